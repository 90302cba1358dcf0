package org.sunvane.analysis.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Subject;
import org.sunvane.core.result.Tone;
import org.sunvane.plant.Component;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.sizing.Assessment;
import org.sunvane.plant.sizing.Limit;
import org.sunvane.plant.sizing.SensitivityCase;
import org.sunvane.plant.sizing.SolarShareSearch;

/** The charts that show why the winner won: the solar-share search, the Pareto front, and its sensitivity. */
final class SearchCharts {
    /** The front is drawn at least up to this unmet share; beyond it lie plants that nobody would build. */
    private static final double MIN_UNMET_SHOWN = 0.1;

    private static final int MAX_LINES = 10;

    private final SizingResult result;
    private final Assessment winner;

    SearchCharts(SizingResult result) {
        this.result = result;
        winner = result.winner();
    }

    void addSearchTo(Findings findings) {
        result.search()
                .winningPoint()
                .filter(any -> Double.isFinite(winner.quality()))
                .map(this::solarShares)
                .ifPresent(findings::add);
        if (result.search().compares() && result.search().ranking().front().size() > 1) {
            findings.add(front());
        }
        if (result.search().compares() && result.isForCost() && result.problem().isOnGrid()) {
            sizes().ifPresent(findings::add);
        }
    }

    void addSensitivityTo(Findings findings, List<SensitivityCase> cases) {
        if (!cases.isEmpty()) {
            sensitivity(cases).forEach(findings::add);
        }
    }

    /** On the grid nothing goes unmet, so the question is how the value changes with the size of the battery. */
    private Optional<Chart> sizes() {
        Map<Double, Assessment> byBattery = new TreeMap<>();
        result.search().ranking().best().stream()
                .filter(one -> one.feasible() && !result.isBaseCase(one.design()))
                .forEach(one -> byBattery.putIfAbsent(one.design().battery(), one));
        Optional<Assessment> existing = result.existing().map(ExistingPlant::alone);
        double reference = existing.orElse(result.base()).money().npc();
        return Optional.of(byBattery.values())
                .filter(best -> best.size() > 2)
                .map(best -> new Chart.Xy(
                        "The value of a battery",
                        "The best design that was kept for each size of the battery, against "
                                + (existing.isPresent() ? "the existing plant." : "the grid alone."),
                        Axis.linear("Battery", "kWh"),
                        Axis.linear("Net present value", result.money().currency()),
                        List.of(
                                new Series(
                                        "best design",
                                        Series.Style.LINE_AND_POINTS,
                                        best.stream()
                                                .mapToDouble(one -> one.design().battery())
                                                .toArray(),
                                        best.stream()
                                                .mapToDouble(one ->
                                                        reference - one.money().npc())
                                                .toArray(),
                                        Tone.STORAGE),
                                Series.highlight(
                                                "winner",
                                                winner.design().battery(),
                                                reference - winner.money().npc())
                                        .in(Tone.REFERENCE))));
    }

    /** The paper's Fig. 5. */
    private Chart solarShares(Search.RoundPoint found) {
        SolarShareSearch.Round round = found.round();
        Map<Double, List<SolarShareSearch.Point>> byAutonomy = round.points().stream()
                .filter(point -> isVariantOfWinner(point.assessment().design()))
                .collect(Collectors.groupingBy(SolarShareSearch.Point::autonomy, TreeMap::new, Collectors.toList()));
        List<Double> days = List.copyOf(byAutonomy.keySet());
        int every = (days.size() + MAX_LINES - 1) / MAX_LINES;
        List<Series> series = new ArrayList<>();
        for (int i = days.indexOf(found.point().autonomy()) % every; i < days.size(); i += every) {
            List<SolarShareSearch.Point> points = byAutonomy.get(days.get(i));
            series.add(new Series(
                    Words.days(days.get(i)),
                    Series.Style.LINE_AND_POINTS,
                    points.stream().mapToDouble(point -> 100 * point.share()).toArray(),
                    points.stream()
                            .mapToDouble(point ->
                                    ChartPoints.finite(point.assessment().quality()))
                            .toArray()));
        }
        series.add(Series.highlight("winner", 100 * found.point().share(), winner.quality())
                .in(Tone.REFERENCE));
        return new Chart.Xy(
                "Quality against solar share, for each autonomy",
                "The designs of round " + round.number() + ", which holds the winner"
                        + (round.points().stream()
                                        .anyMatch(point -> point.assessment().excess() > 0)
                                ? ", whether or not they keep max_unmet."
                                : ".")
                        + (round.points().stream()
                                        .allMatch(point -> Double.isFinite(
                                                point.assessment().quality()))
                                ? ""
                                : " A gap is a plant that never pays back."),
                Axis.linear("PV's share of the rated power", "%"),
                Axis.linear("Quality J", ""),
                series);
    }

    private boolean isVariantOfWinner(Configuration design) {
        Configuration won = winner.design();
        return design.generator() == won.generator()
                && design.converter() == won.converter()
                && design.control().equals(won.control());
    }

    private Chart front() {
        double limit = result.limits().bounds().getOrDefault(Limit.UNMET, 1.0);
        double reach = Math.max(MIN_UNMET_SHOWN, 2 * Math.max(winner.mean().unmetShare(), limit < 1 ? limit : 0));
        List<Assessment> shown = result.search().ranking().front().stream()
                .filter(one -> one.mean().unmetShare() <= reach)
                .toList();
        List<Series> series = new ArrayList<>();
        for (String kind : shown.stream()
                .map(one -> result.components(one.design()))
                .distinct()
                .sorted()
                .toList()) {
            List<Assessment> ofKind = shown.stream()
                    .filter(one -> result.components(one.design()).equals(kind))
                    .toList();
            series.add(Series.points(
                            kind,
                            ofKind.stream()
                                    .mapToDouble(one -> 100 * one.mean().unmetShare())
                                    .toArray(),
                            ofKind.stream()
                                    .mapToDouble(one -> one.money().npc())
                                    .toArray())
                    .in(subject(ofKind.get(0).design())));
        }
        if (limit < 1 && !shown.isEmpty() && result.limits().confidence().isEmpty()) {
            DoubleSummaryStatistics costs =
                    shown.stream().mapToDouble(one -> one.money().npc()).summaryStatistics();
            series.add(Series.dashed("limit", new double[] {100 * limit, 100 * limit}, new double[] {
                        costs.getMin(), costs.getMax()
                    })
                    .in(Tone.ALARM));
        }
        series.add(Series.highlight(
                        winner.feasible() ? "winner" : "nearest",
                        100 * winner.mean().unmetShare(),
                        winner.money().npc())
                .in(Tone.REFERENCE));
        return new Chart.Xy(
                "The price of reliability",
                "The Pareto front: the cheapest design for each share of unmet load, up to "
                        + Numbers.percent(Math.min(1, reach)) + ".",
                Axis.linear("Unmet load", "%"),
                Axis.linear("Net present cost", result.money().currency()),
                series);
    }

    /** PV or wind with a battery, and a generator with none, have their source's colour. */
    private static Subject subject(Configuration design) {
        List<Component> sources = Stream.of(Component.PV, Component.WIND, Component.GENERATOR)
                .filter(design::has)
                .toList();
        return sources.size() == 1 && design.has(Component.BATTERY) != design.has(Component.GENERATOR)
                ? Words.subject(sources.get(0))
                : Tone.ANY;
    }

    private List<Chart> sensitivity(List<SensitivityCase> cases) {
        boolean byQuality = !result.isForCost() && Double.isFinite(winner.quality());
        return Stream.of(
                        byQuality
                                ? tornado(
                                        cases,
                                        "quality",
                                        Axis.linear("Change in J", ""),
                                        one -> ChartPoints.finite(one.quality()))
                                : tornado(
                                        cases,
                                        "cost",
                                        Axis.linear(
                                                "Change in net present cost",
                                                result.money().currency()),
                                        one -> one.money().npc()),
                        tornado(
                                cases,
                                "unmet load",
                                Axis.linear("Change in unmet load", "% of the load"),
                                one -> 100 * one.mean().unmetShare()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The factors that move a value, the strongest first. */
    private Optional<Chart> tornado(
            List<SensitivityCase> cases, String what, Axis axis, ToDoubleFunction<Assessment> value) {
        record Swing(SensitivityCase.Factor factor, double lowered, double raised) {}
        IntToDoubleFunction effect = i -> value.applyAsDouble(cases.get(i).winner()) - value.applyAsDouble(winner);
        List<Swing> swings = IntStream.range(0, cases.size() / 2)
                .mapToObj(i -> new Swing(
                        cases.get(2 * i).factor(), effect.applyAsDouble(2 * i), effect.applyAsDouble(2 * i + 1)))
                .filter(swing -> swing.lowered != 0 || swing.raised != 0)
                .sorted(Comparator.comparingDouble(swing -> -Math.abs(swing.lowered) - Math.abs(swing.raised)))
                .toList();
        List<Chart.Values> series = List.of(
                new Chart.Values(
                        Words.signed(cases.get(0).change()),
                        swings.stream().mapToDouble(Swing::lowered).toArray()),
                new Chart.Values(
                        Words.signed(cases.get(1).change()),
                        swings.stream().mapToDouble(Swing::raised).toArray()));
        return swings.isEmpty()
                ? Optional.empty()
                : Optional.of(new Chart.Categories(
                        "What moves the winner's " + what,
                        "One assumption is varied at a time; the sizes stay.",
                        Chart.Categories.Layout.ROWS,
                        swings.stream().map(swing -> Words.name(swing.factor)).toList(),
                        axis,
                        series));
    }
}
