package org.sunvane.analysis.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Percentiles;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;

/** What the draws of a sweep show: the spread of each figure, and the inputs that cause it. */
final class MonteCarloReport {
    private static final int[] PERCENTS = {5, 10, 25, 50, 75, 90, 95};
    private static final int MAX_BOXES = 12;
    private static final int MAX_GROUPS = 1000;
    private static final int MIN_DRAWS_TO_CORRELATE = 3;

    /** The cases that differ only in their draw, which is a design's last factor. */
    private record Group(String name, int from, int to) {
        Percentiles of(FigureColumn figure) {
            return Percentiles.of(sample(figure));
        }

        double[] sample(FigureColumn figure) {
            return Arrays.stream(figure.values(), from, to)
                    .filter(Double::isFinite)
                    .toArray();
        }
    }

    private record Influence(InputColumn input, FigureColumn figure, double correlation) {}

    private final SweepResult sweep;
    private final List<Group> groups;

    MonteCarloReport(SweepResult sweep) {
        this.sweep = sweep;
        List<Factor> factors = sweep.design().factors();
        int draws = factors.get(factors.size() - 1).size();
        int size = sweep.cases().size();
        groups = size == draws || size / draws > MAX_GROUPS
                ? List.of(new Group("all", 0, size))
                : IntStream.range(0, size / draws)
                        .mapToObj(i -> new Group(name(i * draws), i * draws, (i + 1) * draws))
                        .toList();
    }

    static void summarise(Findings findings, String over, FigureColumn figure) {
        Percentiles spread = Percentiles.of(figure.sample());
        findings.say(over + ", " + figure.phrase() + " has a median of " + figure.text(spread.median())
                + ", and lies between " + figure.text(spread.at(0.05)) + " and " + figure.text(spread.at(0.95))
                + " in 90 % of them. As written, it is " + figure.base().text() + ".");
        findings.add(figure.figure("median", "median", spread.median()));
        findings.add(figure.figure("p5", "5th percentile", spread.at(0.05)));
        findings.add(figure.figure("p95", "95th percentile", spread.at(0.95)));
    }

    void addTo(Findings findings, List<FigureColumn> charted) {
        for (FigureColumn figure : charted) {
            findings.add(
                    groups.size() > 1 && groups.size() <= MAX_BOXES
                            ? new Chart.Boxes(
                                    "Spread of " + figure.phrase(),
                                    figure.caption(),
                                    figure.axis(),
                                    groups.stream()
                                            .map(group -> new Chart.Values(group.name(), group.sample(figure)))
                                            .toList())
                            : new Chart.Histogram(
                                    "Spread of " + figure.phrase(), figure.caption(), figure.axis(), figure.sample()));
        }
        charted.stream()
                .findFirst()
                .map(this::influences)
                .filter(ranked -> !ranked.isEmpty())
                .ifPresent(ranked -> addInfluences(findings, ranked));
        findings.add(percentiles());
        findings.add(Table.of(
                        "importance",
                        "Influence of each input",
                        sweep.figures().stream()
                                .filter(FigureColumn::isShown)
                                .flatMap(figure -> influences(figure).stream())
                                .toList())
                .note("Spearman's rank correlation, from -1 to 1. It misses an effect that first rises and then falls.")
                .text("figure", row -> row.figure().base().id())
                .heading("Figure")
                .text("input", row -> row.input().path())
                .heading("Input")
                .number("correlation", "", 2, Influence::correlation)
                .heading("Rank correlation")
                .build());
    }

    private String name(int index) {
        return sweep.design().hasNames() && sweep.design().factors().size() == 2
                ? sweep.design().name(index)
                : sweep.design().columns().stream()
                        .filter(input -> input.kind() != Factor.Kind.DRAWS)
                        .map(input -> input.textAt(input.level(index)))
                        .collect(Collectors.joining(", "));
    }

    private static void addInfluences(Findings findings, List<Influence> ranked) {
        Influence first = ranked.get(0);
        FigureColumn figure = first.figure();
        InputColumn input = first.input();
        if (ranked.size() > 1) {
            findings.say(input.path() + " matters most: its rank correlation with " + figure.phrase() + " is "
                    + Numbers.fixed(first.correlation(), 2) + ".");
            findings.add(new Chart.Categories(
                    "Which inputs matter most to " + figure.phrase(),
                    "A bar to the left means that the figure falls as the input rises.",
                    Chart.Categories.Layout.ROWS,
                    ranked.stream().map(one -> one.input().path()).toList(),
                    Axis.linear("Rank correlation", ""),
                    List.of(new Chart.Values(
                            "Rank correlation",
                            ranked.stream().mapToDouble(Influence::correlation).toArray()))));
        }
        findings.add(new Chart.Xy(
                figure.base().label() + " against " + input.path(),
                "",
                input.axis(),
                figure.axis(),
                List.of(Series.points("Cases", values(input, figure), figure.sample()))));
    }

    /** The strongest first; none for a figure that does not vary. */
    private List<Influence> influences(FigureColumn figure) {
        double[] sample = figure.sample();
        return sweep.design().columns().stream()
                .filter(input ->
                        input.kind() == Factor.Kind.DRAWS && figure.varies() && sample.length >= MIN_DRAWS_TO_CORRELATE)
                .map(input -> new Influence(
                        input, figure, new SpearmansCorrelation().correlation(values(input, figure), sample)))
                .filter(one -> Double.isFinite(one.correlation()))
                .sorted(Comparator.comparingDouble(one -> -Math.abs(one.correlation())))
                .toList();
    }

    private static double[] values(InputColumn input, FigureColumn figure) {
        return figure.known()
                .mapToDouble(index -> input.numberAt(input.level(index)))
                .toArray();
    }

    private Table percentiles() {
        record Row(Group group, FigureColumn figure, Percentiles spread) {}
        List<Row> rows = sweep.figures().stream()
                .filter(FigureColumn::isShown)
                .flatMap(figure -> groups.stream().map(group -> new Row(group, figure, group.of(figure))))
                .toList();
        Table.Builder<Row> table = Table.of("percentiles", "Percentiles", rows)
                .note(
                        "The value below which that share of the cases lies. What a lender calls P90, exceeded in 90 % of them, is the 10 % column.")
                .text("figure", row -> row.figure().base().id())
                .heading("Figure")
                .text("unit", row -> row.figure().base().unit())
                .heading("Unit")
                .text("group", row -> row.group().name())
                .heading("Cases")
                .hiddenIf(groups.size() == 1)
                .number(
                        "mean",
                        "",
                        4,
                        row -> Arrays.stream(row.group().sample(row.figure()))
                                .average()
                                .orElse(Double.NaN))
                .heading("Mean");
        for (int percent : PERCENTS) {
            table.number("p" + percent, "", 4, row -> row.spread().at(percent / 100.0))
                    .heading(percent + " %");
        }
        return table.build();
    }
}
