package org.sunvane.analysis.weather;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunvane.analysis.report.Months;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Range;
import org.sunvane.data.Step;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.plant.weather.History;
import org.sunvane.plant.weather.Means;
import org.sunvane.plant.weather.TypicalMonth;
import org.sunvane.plant.weather.Years;

/**
 * The years to make, and the means that they are to keep.
 *
 * @param typical whether the one year stands for all those of the records
 * @param sources those that have means
 */
record Plan(Years years, boolean typical, List<Source> sources, Map<Quantity, Means> means) {
    /** @param asked the years that the study names */
    static Plan of(List<Source> sources, Optional<Range> asked, Consumer<Problem> notices) {
        List<History> leading = sources.stream()
                .filter(source -> source.quantity().isEnergy())
                .map(Source::history)
                .toList();
        Optional<Years> real = asked.map(range -> new Years((int) range.low(), (int) (range.high() - range.low()) + 1))
                .or(() -> onlyYear(leading));
        Years years = real.orElse(new Years(Timeline.TYPICAL_YEAR, 1));
        List<History> daily = leading.stream().filter(History::isDaily).toList();
        List<Optional<YearMonth>> patterns = real.isPresent()
                ? List.of()
                : Arrays.stream(Month.values())
                        .map(month -> TypicalMonth.of(month, daily))
                        .toList();
        Map<Quantity, Means> means = new EnumMap<>(Quantity.class);
        for (Source source : sources) {
            boolean byDate = real.isPresent() && source.history().isDated();
            if (byDate && !MissingMonths.check(source, years, notices)) {
                continue;
            }
            History history = source.history();
            List<Optional<YearMonth>> picks = IntStream.range(0, years.months())
                    .mapToObj(month -> byDate && history.has(years.month(month))
                            ? Optional.of(years.month(month))
                            : pick(
                                    history,
                                    years.month(month).getMonth(),
                                    real.isPresent() ? Optional.empty() : patterns.get(month)))
                    .toList();
            int hole = picks.indexOf(Optional.empty());
            if (hole < 0) {
                List<YearMonth> picked =
                        picks.stream().flatMap(Optional::stream).toList();
                means.put(source.quantity(), means(history, years, picked, byDate));
                noteMissingDays(source, byDate ? picked : history.months(), byDate, notices);
            } else {
                MissingMonths.refuse(
                        source, "any " + Months.fullName(years.month(hole).getMonth()), false, notices);
            }
        }
        return new Plan(
                years,
                real.isEmpty(),
                sources.stream()
                        .filter(source -> means.containsKey(source.quantity()))
                        .toList(),
                means);
    }

    /** A day, counted from the first, as a report names it. */
    String label(int day) {
        return new Timeline(years.start().atStartOfDay(), Step.DAY, years.days(), Optional.empty(), typical, 0)
                .label(day);
    }

    Optional<Means> of(Quantity quantity) {
        return Optional.ofNullable(means.get(quantity));
    }

    /** The variables that have a mean for each day. */
    Set<Variable> daily() {
        return means.keySet().stream()
                .filter(quantity -> means.get(quantity).days().isPresent())
                .map(Quantity::variable)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The calendar year that dated records fill, if they hold nothing else. */
    private static Optional<Years> onlyYear(List<History> records) {
        List<History> dated = records.stream().filter(History::isDated).toList();
        int[] years = dated.stream()
                .flatMap(history -> history.months().stream())
                .mapToInt(YearMonth::getYear)
                .distinct()
                .toArray();
        return years.length == 1 && years[0] >= 1 && years[0] <= 3000
                ? Optional.of(new Years(years[0], 1))
                : Optional.empty();
    }

    /** The month that lends its days: the one shared with the other quantities, if this record has it. */
    private static Optional<YearMonth> pick(History history, Month month, Optional<YearMonth> shared) {
        List<YearMonth> held = history.months(month);
        return shared.filter(held::contains)
                .or(() -> history.isDaily()
                        ? TypicalMonth.of(month, List.of(history))
                        : held.stream().findFirst());
    }

    private static Means means(History history, Years years, List<YearMonth> picked, boolean byDate) {
        double[] months = IntStream.range(0, years.months())
                .mapToObj(years::month)
                .mapToDouble(month ->
                        byDate && history.has(month) ? history.mean(month) : history.longTermMean(month.getMonth()))
                .toArray();
        return history.isDaily()
                ? new Means(
                        months,
                        Optional.of(IntStream.range(0, years.months())
                                .mapToObj(month -> history.days(
                                        picked.get(month), years.month(month).lengthOfMonth()))
                                .flatMapToDouble(Arrays::stream)
                                .toArray()))
                : Means.monthly(months);
    }

    static void noteMissingDays(Source source, List<YearMonth> used, boolean byDate, Consumer<Problem> notices) {
        int days = used.stream().mapToInt(source.history()::missingDays).sum();
        int months = byDate ? 0 : source.history().thinMonths();
        List<String> parts = new ArrayList<>();
        if (days > 0) {
            parts.add("its month's mean stands in for " + Numbers.count(days, "missing day"));
        }
        if (months > 0) {
            parts.add("the means leave out " + Numbers.count(months, "month") + " with under two thirds of the days");
        }
        if (!parts.isEmpty()) {
            notices.accept(Problem.info(
                    WeatherCodes.DAYS_MISSING,
                    source.place(),
                    "The " + source.quantity().noun() + " has gaps: " + String.join(", and ", parts) + "."));
        }
    }
}
