package org.sunvane.analysis.weather;

import static org.sunvane.core.unit.Constants.MEGASECONDS_PER_DAY;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.radiation.SolarDay;

/** Holds radiation means against what reaches the top of the atmosphere, which shows a wrong unit or latitude. */
final class ClearnessCheck {
    /** What twilight and refraction may add around the polar night [W/m²]. */
    private static final double TWILIGHT = 4;

    private static final double MIN_CLEARNESS = 0.15;
    private static final double MAX_FAULTY_DAYS = 0.02;

    private ClearnessCheck() {}

    /** The means [W/m²], with NaN for the odd day that has more than can be. Such a month, or many days, is an error. */
    static double[] checked(Sources.Rows rows, double[] values, Site site, Consumer<Problem> notices) {
        int[] known = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .toArray();
        double[] above = IntStream.range(0, values.length)
                .mapToDouble(row -> extraterrestrial(rows, row, site))
                .toArray();
        int[] over = Arrays.stream(known)
                .filter(row -> values[row] > above[row] + TWILIGHT)
                .toArray();
        double[] checked = values.clone();
        if (over.length > 0) {
            int row = over[0];
            String message = "The radiation of " + rows.label(row) + ", " + show(values[row]) + ", is more than the "
                    + show(above[row])
                    + " that reach the top of the atmosphere at latitude " + Numbers.show(site.latitude()) + "."
                    + (over.length > 1
                            ? " So is that of "
                                    + Numbers.count(over.length - 1, rows.daily() ? "other day" : "other month") + "."
                            : "");
            if (!rows.daily() || over.length > MAX_FAULTY_DAYS * known.length) {
                throw Problem.error(
                                WeatherCodes.CLEARNESS,
                                rows.places().apply(row),
                                message + " Check the value, its unit and the sign of the latitude.")
                        .stop();
            }
            notices.accept(Problem.warning(
                    WeatherCodes.CLEARNESS, rows.places().apply(row), message + " Such days count as missing."));
            Arrays.stream(over).forEach(faulty -> checked[faulty] = Double.NaN);
        }
        double clearness = Arrays.stream(known).mapToDouble(row -> values[row]).sum()
                / Arrays.stream(known).mapToDouble(row -> above[row]).sum();
        if (clearness < MIN_CLEARNESS) {
            notices.accept(Problem.warning(
                    WeatherCodes.CLEARNESS,
                    rows.places().apply(known[0]),
                    "The radiation is only " + Numbers.percent(clearness)
                            + " of that above the atmosphere, where dull climates have 30 %. Check its unit."));
        }
        return checked;
    }

    private static double extraterrestrial(Sources.Rows rows, int row, Site site) {
        LocalDate start = rows.start(row);
        return start.datesUntil(rows.start(row + 1))
                        .mapToDouble(day -> SolarDay.of(site.latitude(), day).extraterrestrial())
                        .average()
                        .orElseThrow()
                / MEGASECONDS_PER_DAY;
    }

    private static String show(double watts) {
        return Numbers.significant(watts * MEGASECONDS_PER_DAY, 3) + " MJ/m² a day";
    }
}
