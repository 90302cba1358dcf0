package org.sunvane.analysis.weather;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sunvane.analysis.report.Months;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.plant.weather.History;
import org.sunvane.plant.weather.Years;

/** What becomes of months that a record lacks. */
final class MissingMonths {
    /** The greatest share of the months that take their long-term mean. */
    private static final double MAX_FILLED = 0.25;

    private static final int MAX_NAMED = 6;

    private MissingMonths() {}

    /**
     * Checks that a dated record has some years, and warns of the months within it that their long-term mean must fill.
     *
     * @return false if the hours must do without this quantity
     */
    static boolean check(Source source, Years years, Consumer<Problem> notices) {
        History history = source.history();
        List<YearMonth> held = history.months();
        List<YearMonth> missing = IntStream.range(0, years.months())
                .mapToObj(years::month)
                .filter(month -> !history.has(month))
                .toList();
        Optional<YearMonth> unfilled = missing.stream()
                .filter(month -> missing.size() > MAX_FILLED * years.months()
                        || history.months(month.getMonth()).isEmpty()
                        || month.getYear() < held.get(0).getYear()
                        || month.getYear() > held.get(held.size() - 1).getYear())
                .findFirst();
        if (unfilled.isPresent()) {
            refuse(source, name(unfilled.get()), true, notices);
            return false;
        }
        if (!missing.isEmpty()) {
            List<String> names =
                    missing.stream().limit(MAX_NAMED).map(MissingMonths::name).toList();
            notices.accept(
                    Problem.warning(
                            WeatherCodes.MONTH_FILLED,
                            source.place(),
                            "There is no mean " + source.quantity().noun() + " for "
                                    + (missing.size() > MAX_NAMED
                                            ? String.join(", ", names) + " and "
                                                    + Numbers.count(missing.size() - MAX_NAMED, "more month")
                                            : Names.and(names))
                                    + " in " + source.origin() + ". Such a month takes its mean over the other years"
                                    + (history.isDaily() ? ", and the days of the most typical one" : "")
                                    + ", so it is neither a good nor a bad one. To leave it out, choose other years with year = ..."));
        }
        return true;
    }

    /**
     * Stops the run for radiation or wind, and warns that any other quantity is left out.
     *
     * @param when the month that is missing, in words
     * @param byDate whether the study chose the years
     */
    static void refuse(Source source, String when, boolean byDate, Consumer<Problem> notices) {
        List<YearMonth> held = source.history().months();
        String message =
                "There is no mean " + source.quantity().noun() + " for " + when + " in " + source.origin() + "."
                        + (held.isEmpty() || !source.history().isDated()
                                ? ""
                                : " Its means run from " + held.get(0) + " to " + held.get(held.size() - 1) + ".")
                        + (source.history().thinMonths() > 0 ? " A month needs two thirds of its days." : "");
        if (source.quantity().isEnergy()) {
            throw Problem.error(
                            WeatherCodes.MONTH_MISSING,
                            source.place(),
                            message + " Use a record with all twelve months" + (byDate ? ", choose another year," : ",")
                                    + " or write the means here: "
                                    + source.quantity().noun() + " = ...")
                    .stop();
        }
        notices.accept(Problem.warning(
                WeatherCodes.MONTH_MISSING,
                source.place(),
                message + " The hours are made without " + source.quantity().noun() + "."));
    }

    private static String name(YearMonth month) {
        return Months.fullName(month.getMonth()) + " " + month.getYear();
    }
}
