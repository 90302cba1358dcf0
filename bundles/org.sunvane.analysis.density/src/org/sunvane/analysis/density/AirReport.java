package org.sunvane.analysis.density;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.analysis.report.Months;
import org.sunvane.atmosphere.Air;
import org.sunvane.atmosphere.AirColumn;
import org.sunvane.atmosphere.Atmosphere;
import org.sunvane.atmosphere.DensityFormula;
import org.sunvane.atmosphere.Geopotential;
import org.sunvane.atmosphere.Humidity;
import org.sunvane.atmosphere.LatitudeClimate;
import org.sunvane.atmosphere.StandardAtmosphere;
import org.sunvane.atmosphere.wind.MonthlyMean;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Settings;

/** Presents the air at each level. */
record AirReport(Settings settings, AirSource source, List<LevelResult> results, Findings findings) {
    private static final int CHARTED_LEVELS = 6;
    private static final int PROFILE_STEPS = 200;
    private static final double MIN_PROFILE_METRES = 300;

    private record MonthRow(LevelResult result, int month) {}

    /** "2.1 % above", or "about the same as". */
    static String against(double value, double reference) {
        String share = Numbers.fixed(100 * Math.abs(value / reference - 1), 1);
        return share.equals("0.0") ? "about the same as" : share + " % " + (value > reference ? "above" : "below");
    }

    void headline() {
        LevelResult first = results.get(0);
        String sentence = "The air density " + where(first.level()) + " is " + density(first.density()) + ", "
                + against(first.density(), Air.STANDARD_DENSITY) + " the standard 1.225 kg/m³.";
        DoubleSummaryStatistics all =
                results.stream().mapToDouble(LevelResult::density).summaryStatistics();
        if (all.getMin() < all.getMax()) {
            sentence += " Over the " + results.size() + " heights it ranges from " + digits(all.getMin()) + " to "
                    + density(all.getMax()) + ".";
        }
        findings.say(sentence);
        findings.add(Figure.of("air_density", "Air density", first.density(), "kg/m3")
                .withNote(where(first.level())));
        source.typical().ifPresent(atmosphere -> {
            boolean hasTurbine = first.turbine().isPresent();
            findings.add(Figure.of(
                            "temperature",
                            "Temperature",
                            first.air().temperature().year(),
                            "degC")
                    .withDigits(3)
                    .hiddenIf(hasTurbine));
            findings.add(
                    Figure.of("pressure", "Pressure", first.air().pressure().year(), "hPa")
                            .withDigits(5)
                            .hiddenIf(hasTurbine));
            double ratio = HumidityCharts.moistRatio(atmosphere, first.level().altitude());
            findings.add(Figure.of("moist_ratio", "Moist over dry density", ratio, "%")
                    .hiddenIf(hasTurbine || first.air().vapour().year() == 0));
        });
        MonthlyMean months = first.air().density();
        List<Integer> sorted = IntStream.range(0, MonthlyMean.MONTHS)
                .filter(month -> !Double.isNaN(months.month(month)))
                .boxed()
                .sorted(Comparator.comparingDouble(months::month))
                .toList();
        if (source.hasMonths() && sorted.size() > 1) {
            int thinnest = sorted.get(0);
            int densest = sorted.get(sorted.size() - 1);
            findings.say("It is thinnest in " + Months.fullName(Month.of(thinnest + 1)) + " ("
                    + density(months.month(thinnest))
                    + ") and densest in " + Months.fullName(Month.of(densest + 1)) + " ("
                    + density(months.month(densest))
                    + ").");
        }
        findings.say(source.description());
    }

    void details() {
        Table.Builder<LevelResult> table = Table.of("density", "The air at each height", results)
                .note(
                        "Yearly means. Height is above the ground, and altitude above sea level; geopotential is that altitude at constant gravity.")
                .text("name", result -> result.level().name())
                .number("height", "m", 6, result -> result.level().height())
                .number("altitude", "m", 6, result -> result.level().altitude())
                .number(
                        "temperature",
                        "degC",
                        4,
                        result -> result.air().temperature().year())
                .number("pressure", "hPa", 6, result -> result.air().pressure().year())
                .number(
                        "vapour_pressure",
                        "hPa",
                        4,
                        result -> result.air().vapour().year())
                .number("density", "kg/m3", 6, LevelResult::density)
                .number(
                        "geopotential",
                        "m",
                        6,
                        result -> Geopotential.fromGeometric(result.level().altitude()))
                .heading("Geopotential height");
        if (results.stream().anyMatch(result -> !Double.isNaN(result.wind()))) {
            table.number("wind", "m/s", 3, LevelResult::wind);
        }
        findings.add(table.build());
        if (source.hasMonths()) {
            addMonths();
        }
        source.typical().ifPresent(this::addProfiles);
        source.typical().ifPresent(this::addHumidity);
        addNotices();
    }

    private void addMonths() {
        List<MonthRow> rows = results.stream()
                .flatMap(
                        result -> IntStream.range(0, MonthlyMean.MONTHS).mapToObj(month -> new MonthRow(result, month)))
                .toList();
        findings.add(Table.of("months", "The air by month", rows)
                .text("name", row -> row.result().level().name())
                .text("month", row -> Months.SHORT_NAMES.get(row.month()))
                .number(
                        "temperature",
                        "degC",
                        3,
                        row -> row.result().air().temperature().month(row.month()))
                .number(
                        "pressure",
                        "hPa",
                        5,
                        row -> row.result().air().pressure().month(row.month()))
                .number(
                        "density",
                        "kg/m3",
                        5,
                        row -> row.result().air().density().month(row.month()))
                .build());
        findings.add(new Chart.Categories(
                "Density by month",
                results.size() > CHARTED_LEVELS
                        ? "The first " + CHARTED_LEVELS + " heights; the table has them all."
                        : "",
                Chart.Categories.Layout.LINES,
                Months.SHORT_NAMES,
                Axis.linear("Density", "kg/m3"),
                results.stream()
                        .limit(CHARTED_LEVELS)
                        .map(result -> new Chart.Values(
                                result.level().name(), result.air().density().months()))
                        .toList()));
    }

    private void addProfiles(Atmosphere atmosphere) {
        double low = results.stream()
                .mapToDouble(result -> result.level().ground())
                .min()
                .orElseThrow();
        double top = results.stream()
                .mapToDouble(result -> result.level().altitude())
                .max()
                .orElseThrow();
        double high = Math.min(atmosphere.ceiling(), low + Math.max(MIN_PROFILE_METRES, 1.2 * (top - low)));
        double[] altitudes = ChartPoints.grid(low, high, PROFILE_STEPS);
        boolean isDry = atmosphere.at(low).vapourPressure() == 0;
        List<Air> dry = Arrays.stream(altitudes)
                .mapToObj(atmosphere.with(Humidity.DRY)::at)
                .toList();
        List<Air> moist = Arrays.stream(altitudes)
                .mapToObj((isDry ? atmosphere.with(Humidity.SATURATED) : atmosphere)::at)
                .toList();
        String note = isDry
                ? "The results are for dry air. The dashed line shows the most that vapour could change."
                : "The results are for the moist air.";
        Series.Style dryStyle = isDry ? Series.Style.LINE : Series.Style.DASHED;
        Series.Style moistStyle = isDry ? Series.Style.DASHED : Series.Style.LINE;
        String moistName = isDry ? "saturated air" : "moist air";
        addProfile(
                Axis.linear("Density", "kg/m3"),
                note,
                Air::density,
                new Series("dry air", dryStyle, values(dry, Air::density), altitudes),
                new Series(moistName, moistStyle, values(moist, Air::density), altitudes));
        addProfile(
                Axis.linear("Pressure", "hPa"),
                note,
                Air::pressure,
                new Series("dry air", dryStyle, values(dry, Air::pressure), altitudes),
                new Series(moistName, moistStyle, values(moist, Air::pressure), altitudes));
        addProfile(
                Axis.linear("Temperature", "degC"),
                "",
                Air::temperature,
                Series.line("dry or moist air", values(dry, Air::temperature), altitudes));
    }

    /** For dry air they would only repeat the dashed line of the profiles, but the paper draws them for the standard. */
    private void addHumidity(Atmosphere atmosphere) {
        LevelResult first = results.get(0);
        if (first.air().vapour().year() > 0 || atmosphere instanceof StandardAtmosphere) {
            findings.add(HumidityCharts.saturation(
                    settings.get(AirKeys.FORMULA), first.air().year()));
            findings.add(HumidityCharts.ratio(atmosphere, first.level()));
        }
    }

    private void addProfile(Axis axis, String note, ToDoubleFunction<Air> quantity, Series... lines) {
        List<Series> series = new ArrayList<>(List.of(lines));
        series.add(new Series(
                "results",
                results.size() > CHARTED_LEVELS ? Series.Style.POINTS : Series.Style.HIGHLIGHT,
                values(results.stream().map(result -> result.air().year()).toList(), quantity),
                results.stream()
                        .mapToDouble(result -> result.level().altitude())
                        .toArray()));
        findings.add(new Chart.Xy(
                axis.label() + " against altitude", note, axis, Axis.linear("Altitude above sea level", "m"), series));
    }

    private void addNotices() {
        DensityFormula formula = settings.get(AirKeys.FORMULA);
        AirKeys.humidityKey(settings)
                .ifPresent(
                        key -> results.stream()
                                .filter(result -> result.air().vapour().year()
                                        > 1.05
                                                * formula.saturation(
                                                        result.air()
                                                                .temperature()
                                                                .year(),
                                                        result.air().pressure().year()))
                                .findFirst()
                                .ifPresent(
                                        result -> findings.add(
                                                Problem.info(
                                                        DensityCodes.CONDENSATION,
                                                        result.level().place(),
                                                        "The model keeps the share of vapour at every height, but "
                                                                + where(result.level())
                                                                + " some would condense. The true density lies between the dry and the moist line."))));
        results.stream()
                .filter(result -> result.air().temperature().year() < AirColumn.COLDEST
                        || result.air().temperature().year() > AirColumn.HOTTEST)
                .findFirst()
                .ifPresent(result -> findings.add(Problem.warning(
                        DensityCodes.UNEARTHLY_TEMPERATURE,
                        result.level().place(),
                        "The lapse rate leads to "
                                + Numbers.fixed(result.air().temperature().year(), 0) + " degC "
                                + where(result.level()) + ". Check it, and the altitude of the temperature.")));
        if (Origin.of(settings) == Origin.LATITUDE) {
            boolean polar = Math.abs(AirRules.site(settings).orElseThrow().latitude()) > LatitudeClimate.LAST_LATITUDE;
            findings.add(
                    Problem.info(
                            DensityCodes.TEMPERATURE_FROM_LATITUDE,
                            settings.place(),
                            "The temperature is estimated from latitude"
                                    + (polar ? " (that of 80 deg, where the relation ends)" : "")
                                    + ", which typically leaves the density 1 % out. source = nearest_station is usually closer, and has months."));
        }
    }

    private String where(Level level) {
        boolean named = settings.sections(Level.TURBINE).stream()
                .anyMatch(turbine -> turbine.label().equals(level.name()));
        return named
                ? "at the hub of " + level.name()
                : level.height() == 0 ? "at the ground" : "at " + level.name() + " above the ground";
    }

    private static double[] values(List<Air> airs, ToDoubleFunction<Air> quantity) {
        return airs.stream().mapToDouble(quantity).toArray();
    }

    private static String density(double value) {
        return digits(value) + " kg/m³";
    }

    private static String digits(double density) {
        return density < 0.1 ? Numbers.significant(density, 4) : Numbers.fixed(density, 3);
    }
}
