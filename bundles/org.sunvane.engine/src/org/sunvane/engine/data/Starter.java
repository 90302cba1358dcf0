package org.sunvane.engine.data;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.MeasuredCurve;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;

/** Writes a first study for a data file: the analysis that its contents allow. */
final class Starter {
    private static final String REPLACE = StarterText.REPLACE;

    /** The open-circuit voltage of a silicon cell, roughly [V]. */
    private static final double CELL_VOLTAGE = 0.62;

    private static final int[] COMMON_CELL_COUNTS = {1, 36, 48, 54, 60, 66, 72, 96};
    private final String stem;
    private final StarterText text;

    Starter(Path file, Path folder, List<Problem> notices) {
        stem = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
        text = new StarterText(Place.name(file, folder), notices);
    }

    String write(Contents contents) {
        if (contents instanceof Contents.Curves curves) {
            return fit(curves.curves());
        }
        return contents instanceof Contents.Records records ? records(records.series()) : turbine();
    }

    private String records(TimeSeries series) {
        long days = (series.timeline().startSecond(series.size())
                        - series.timeline().startSecond(0))
                / SECONDS_PER_DAY;
        boolean hourly = series.step().isSubDaily() && series.step().seconds() <= 3600;

        if (series.has(Variable.PV_YIELD)
                || series.has(Variable.WIND_YIELD)
                || series.has(Variable.LOAD) && !series.has(Variable.GHI)) {
            return profiles(series);
        }
        if (series.has(Variable.GHI) && hourly) {
            return solar(series, days >= 365);
        }
        if (series.has(Variable.WIND_SPEED) && hourly && !series.has(Variable.SUNSHINE)) {
            return wind(series);
        }
        return coarse(series);
    }

    /** Days and months, and hours with neither radiation nor wind. */
    private String coarse(TimeSeries series) {
        if (hasPredictors(series)
                && (series.has(Variable.GHI) || !series.step().isSubDaily() || series.has(Variable.SUNSHINE))) {
            String apply = series.has(Variable.GHI)
                    ? ""
                    : "  apply = " + (series.has(Variable.SUNSHINE) ? "fao56" : "fao56_inland")
                            + (text.mayHold(Variable.GHI)
                                    ? "  // to calibrate instead, name the column of radiation: see above\n"
                                    : "  // the file has no radiation to calibrate on\n");
            return text.opening("Solar radiation at " + name(series), "records") + StarterText.site(series)
                    + "radiation "
                    + (series.has(Variable.GHI) ? "calibration" : "estimate") + " {\n  site = place\n  data = records\n"
                    + apply + "}\n";
        }
        if (series.has(Variable.GHI)) {
            requireAllMonths(series);
            return text.opening("An hourly year for " + name(series), "records") + StarterText.site(series)
                    + "weather year {\n  site = place\n  data = records\n}\n";
        }
        return text.opening("Air density at " + name(series), "records") + StarterText.site(series)
                + "density air {\n  site = place\n"
                + (series.has(Variable.TEMPERATURE) ? "  data = records\n" : "") + "  heights = 30 m" + REPLACE
                + "the hub's height\n"
                + (series.has(Variable.WIND_SPEED)
                        ? "  wind = records\n  rated_power = 10 kW" + REPLACE + "your turbine's\n  rated_speed = 11 m/s"
                                + REPLACE + "your turbine's\n"
                        : "")
                + "}\n";
    }

    private static void requireAllMonths(TimeSeries series) {
        double[] radiation = series.values(Variable.GHI);
        long months = IntStream.range(0, radiation.length)
                .filter(row -> !Double.isNaN(radiation[row]))
                .map(row -> series.timeline().start(row).getMonthValue())
                .distinct()
                .count();
        if (months < 12) {
            throw Problem.error(
                            DataCodes.NO_DATA,
                            Place.of(series.place(Variable.GHI, 0).file()),
                            "No study suits this file alone: it has radiation for " + months
                                    + " of the twelve months, and nothing to model it from. Add the other months, or a column of sunshine or of tmax and tmin.")
                    .stop();
        }
    }

    /** Whether radiation can be modelled: from sunshine or the day's range of temperature, measured or derived. */
    private static boolean hasPredictors(TimeSeries series) {
        return series.has(Variable.SUNSHINE)
                || series.has(Variable.TMAX) && series.has(Variable.TMIN)
                || series.step().isSubDaily() && (series.has(Variable.DNI) || series.has(Variable.TEMPERATURE));
    }

    /** A plant is sized only on a whole year, since a part of one lacks its worst season or its best. */
    private String solar(TimeSeries series, boolean wholeYear) {
        String study = text.opening("Solar power at " + name(series), "weather_data") + StarterText.site(series) + """
        yield roof {
          weather = weather_data
          site = place
          pv {
            size = 5 kW  // replace: your array's rated power; add its tilt and azimuth
          }
        }
        """;
        return wholeYear
                ? study + "\n"
                        + sizing(series, "  weather = weather_data\n  site = place\n", "weather_data", "  pv { }\n")
                : study;
    }

    private String wind(TimeSeries series) {
        return text.opening("Wind power at " + name(series), "weather_data")
                + StarterText.site(series)
                + """
        yield turbine {
          weather = weather_data
          site = place
          wind {
            rated_power = 10 kW  // replace: your turbine's, or give its power curve
            rated_speed = 11 m/s  // replace
            hub = %s m  // replace: the hub's height
          }
        }
        """.formatted(Numbers.show(Math.min(
                        300,
                        Math.max(
                                30,
                                series.levels(Variable.WIND_SPEED).stream()
                                        .mapToDouble(TimeSeries.Level::height)
                                        .max()
                                        .orElse(0)))));
    }

    private String profiles(TimeSeries series) {
        String parts = (series.has(Variable.PV_YIELD) ? "  pv { profile = records }\n" : "")
                + (series.has(Variable.WIND_YIELD) ? "  wind { profile = records }\n" : "");
        String advice = parts.isEmpty()
                ? "// To add PV, put in the sizing block: weather = \"weather.epw\"  pv { }  battery { }\n"
                : "";
        return text.opening("A plant for " + stem, "records") + advice + sizing(series, "", "records", parts);
    }

    /** The cheapest plant that serves the load. A generator lets one do so in any climate, and is left out where it does not pay. */
    private static String sizing(TimeSeries series, String source, String data, String parts) {
        String load =
                series.has(Variable.LOAD) ? data : "10 kWh/d" + REPLACE + "your own demand, or a data block with it";
        return "sizing plant {\n" + source + "  load = " + load + "\n" + parts
                + (parts.isEmpty() ? "" : "  battery { }\n") + "  generator { }\n  goal = cost\n  max_unmet = 0 %\n}\n";
    }

    private String fit(List<MeasuredCurve> curves) {
        StringBuilder study = new StringBuilder(text.opening("Diode model of " + stem, "curves"))
                .append("pvfit fit {\n  data = curves\n");
        OptionalInt cells = curves.get(0).conditions().cells();
        if (cells.isPresent()) {
            study.append("  cells = ").append(cells.getAsInt()).append('\n');
        } else {
            study.append("  cells = ")
                    .append(likelyCells(curves))
                    .append(REPLACE)
                    .append("guessed from the voltage, as for silicon\n");
        }
        if (curves.stream().allMatch(curve -> curve.conditions().temperature().isEmpty())) {
            study.append("  temperature = 25 degC").append(REPLACE).append("the file does not give it\n");
        }
        return study.append("}\n").toString();
    }

    private static long likelyCells(List<MeasuredCurve> curves) {
        double open = curves.stream()
                .flatMapToDouble(curve -> IntStream.range(0, curve.size())
                        .filter(i -> curve.current()[i] >= 0)
                        .mapToDouble(i -> curve.voltage()[i]))
                .max()
                .orElse(0);
        double cells = Math.min(1000, Math.max(1, open / CELL_VOLTAGE));
        return IntStream.of(COMMON_CELL_COUNTS)
                .boxed()
                .min(Comparator.comparingDouble(usual -> Math.abs(Math.log(usual / cells))))
                .filter(usual -> cells < 2.5 || Math.abs(usual / cells - 1) < 0.2)
                .orElse((int) Math.round(cells));
    }

    private String turbine() {
        return text.opening("Yearly output of " + stem, "power_curve") + StarterText.PLACEHOLDER_SITE + """


                density output {
                  site = place
                  curve = power_curve
                  heights = 30 m  // replace: the hub's height
                  wind = 6 m/s  // replace: the yearly mean at 10 m, or a data block with a wind series
                }
                """;
    }

    private String name(TimeSeries series) {
        return series.site().map(Site::name).filter(name -> name.length() > 1).orElse(stem);
    }
}
