package org.sunvane.analysis.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Percentiles;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.Tone;
import org.sunvane.plant.dispatch.Flows;
import org.sunvane.plant.sizing.Assessment;
import org.sunvane.plant.sizing.Limit;
import org.sunvane.plant.sizing.Limits;

/** How the winner fares in the good and the bad years of a record, real or drawn, and what a confidence costs. */
final class RecordYears {
    private final SizingResult result;
    private final Limits limits;

    /** Empty for a record of one year. */
    private final List<Flows> years;

    RecordYears(SizingResult result, WinnerOperation operation) {
        this.result = result;
        limits = result.limits();
        Inputs inputs = result.inputs();
        if (inputs.conditions().yearCount() == 1) {
            years = List.of();
        } else if (result.performance().years().isEmpty() || result.onScenarios()) {
            years = Period.years(operation.trajectory(), inputs.frame()).stream()
                    .map(Period::flows)
                    .toList();
        } else {
            years = result.performance().years();
        }
    }

    /** The year of the record that is furthest from the limits, or else hardest on the plant; counted from 0. */
    int worst() {
        return years.isEmpty() ? 0 : worstIndex() % result.inputs().conditions().yearCount();
    }

    private int worstIndex() {
        Comparator<Flows> strain = Comparator.<Flows>comparingDouble(limits::excess)
                .thenComparingDouble(Flows::unmetShare)
                .thenComparingDouble(year -> -year.renewableFraction());
        return IntStream.range(0, years.size())
                .boxed()
                .max(Comparator.comparing(years::get, strain))
                .orElseThrow();
    }

    /** The limit whose values are shown: one that the study sets for each year, or else the one that varies. */
    private Limit measure() {
        return limits.bounds().keySet().stream()
                .filter(Limit::isYearly)
                .filter(this::varies)
                .findFirst()
                .orElse(varies(Limit.UNMET) ? Limit.UNMET : Limit.RENEWABLE_FRACTION);
    }

    private boolean varies(Limit limit) {
        return years.stream().mapToDouble(limit::in).distinct().count() > 1;
    }

    private boolean hasYearlyLimits() {
        return limits.bounds().keySet().stream().anyMatch(Limit::isYearly);
    }

    Optional<String> describe() {
        if (years.isEmpty()) {
            return Optional.empty();
        }
        Limit measure = measure();
        Percentiles spread =
                Percentiles.of(years.stream().mapToDouble(measure::in).toArray());
        Flows worst = years.get(worstIndex());
        String record = years.size() + (result.inputs().isDrawn() ? " drawn" : "") + " years";
        String opening = hasYearlyLimits()
                ? "It keeps the yearly limits in " + limits.yearsKept(years) + " of the " + record + ". Over them, "
                : "Over the " + record + ", ";
        String range = !varies(measure)
                ? "every year is served alike."
                : name(measure).toLowerCase(Locale.ROOT) + " runs from " + text(measure, spread.at(0)) + " to "
                        + text(measure, spread.at(1)) + ", with a median of " + text(measure, spread.median())
                        + ". The worst is " + name(worstIndex())
                        + (worst.unmet() > 0
                                ? ", with " + Words.amount(worst.unmet(), "kWh") + " unmet in "
                                        + Words.amount(worst.unmetHours(), "h")
                                : "")
                        + ".";
        return Optional.of(opening + range + costOfConfidence());
    }

    private String costOfConfidence() {
        Assessment winner = result.winner();
        if (limits.confidence().isEmpty()) {
            boolean often = limits.yearsKept(years) < years.size() && winner.feasible() && !result.onScenarios();
            return often
                    ? " The limits hold for the mean of the years; confidence = 90 % would size for nine years in ten."
                    : "";
        }
        return result.search()
                .ranking()
                .bestOnAverage()
                .filter(any -> winner.feasible() && result.search().compares())
                .map(mean -> mean.design().equals(winner.design())
                        ? " The confidence costs nothing: sized for the mean of the years, the plant would be the same."
                        : " Sized for the mean of the years, the plant would have " + result.describe(mean.design())
                                + ". With the confidence it costs "
                                + result.money()
                                        .amount(Math.abs(winner.money().npc()
                                                - mean.money().npc())) + ", or "
                                + result.money()
                                        .moreOrLess(
                                                winner.money().npc(),
                                                mean.money().npc()) + ".")
                .orElse("");
    }

    Optional<Table> table() {
        return Optional.of(years)
                .filter(any -> !years.isEmpty())
                .map(any -> Table.of("reliability", "The winner's reliability in each year", years.size())
                        .note(
                                result.ages() && !result.onScenarios()
                                        ? "The years of the record in turn, as the plant ages."
                                        : "")
                        .text("year", this::name)
                        .number("unmet_share", "%", 3, i -> 100 * years.get(i).unmetShare())
                        .heading("Unmet load (LPSP)")
                        .number("unmet_hours", "h", 4, i -> years.get(i).unmetHours())
                        .number(
                                "renewable_fraction",
                                "%",
                                3,
                                i -> 100 * years.get(i).renewableFraction())
                        .hiddenIf(!varies(Limit.RENEWABLE_FRACTION))
                        .text("keeps_limits", i -> Words.yesOrNo(limits.excess(years.get(i)) == 0))
                        .hiddenIf(!hasYearlyLimits())
                        .build());
    }

    Optional<Chart> chart() {
        Limit measure = measure();
        if (!varies(measure)) {
            return Optional.empty();
        }
        double scale = measure == Limit.UNMET_HOURS ? 1 : 100;
        double sign = measure == Limit.RENEWABLE_FRACTION ? -1 : 1;
        double[] values = years.stream()
                .mapToDouble(year -> sign * measure.in(year))
                .sorted()
                .map(value -> sign * scale * value)
                .toArray();
        double[] shares = IntStream.rangeClosed(1, values.length)
                .mapToDouble(rank -> 100.0 * rank / values.length)
                .toArray();
        List<Series> series = new ArrayList<>(
                List.of(new Series("years", Series.Style.LINE_AND_POINTS, shares, values, Tone.REFERENCE)));
        Optional.ofNullable(limits.bounds().get(measure))
                .ifPresent(bound -> series.add(
                        Series.dashed("limit", new double[] {0, 100}, new double[] {scale * bound, scale * bound})
                                .in(Tone.ALARM)));
        limits.confidence()
                .ifPresent(share ->
                        series.add(Series.dashed("confidence", new double[] {100 * share, 100 * share}, new double[] {
                                    values[0], values[values.length - 1]
                                })
                                .in(Tone.QUIET)));
        return Optional.of(new Chart.Xy(
                "Good years and bad",
                "The winner in each year, from the best to the worst.",
                Axis.linear("Share of the years", "%"),
                Axis.linear(name(measure), measure == Limit.UNMET_HOURS ? "h" : "%"),
                series));
    }

    private String name(int index) {
        return result.inputs().yearName(index % result.inputs().conditions().yearCount());
    }

    private static String name(Limit measure) {
        return measure == Limit.UNMET
                ? "Unmet load"
                : measure == Limit.UNMET_HOURS ? "The time with unmet load" : "The renewable fraction";
    }

    private static String text(Limit measure, double value) {
        return measure == Limit.UNMET_HOURS ? Words.amount(value, "h") : Words.share(value);
    }
}
