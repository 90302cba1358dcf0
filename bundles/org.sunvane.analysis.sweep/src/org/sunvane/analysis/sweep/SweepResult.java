package org.sunvane.analysis.sweep;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Figure;
import org.sunvane.core.service.Alternatives;
import org.sunvane.core.unit.Unit;

/** A finished sweep, with a result for each case of its design. */
record SweepResult(Design design, BaseCase base, List<CaseResult> cases, Regret regret) {
    private static final int MAX_CHARTED = 3;

    /** A case that sets more values is called by its name or number. */
    private static final int MAX_DESCRIBED = 3;

    /**
     * Those are shown that the study names, or else those that the analysis shows in some case. If none of these differs
     * between cases, the hidden ones that do are shown too.
     */
    List<FigureColumn> figures() {
        List<FigureColumn> all =
                IntStream.range(0, base.figures().size()).mapToObj(this::column).toList();
        return all.stream().anyMatch(figure -> figure.isShown() && figure.varies())
                ? all
                : all.stream()
                        .map(figure -> figure.varies() ? figure.shown() : figure)
                        .toList();
    }

    private FigureColumn column(int index) {
        Figure figure = base.figures().get(index);
        return new FigureColumn(
                figure,
                cases.stream().mapToDouble(one -> one.figures().values()[index]).toArray(),
                base.chosen()
                        || base.baseline()
                                .filter(baseline -> baseline.figure().equals(figure.id()))
                                .isPresent()
                        || cases.stream().anyMatch(one -> one.figures().shown().get(index)),
                cases.stream().anyMatch(one -> one.figures().otherNotes().get(index)) ? "" : figure.note());
    }

    /** A figure by case, and after it the same figure of what the winner is compared with, if there is one. */
    List<Chart.Values> withBaseline(FigureColumn figure) {
        return base
                .baseline()
                .filter(baseline ->
                        baseline.winnersFigure().equals(figure.base().id()))
                .stream()
                .flatMap(baseline -> figures().stream()
                        .filter(other -> other.base().id().equals(baseline.figure()))
                        .map(other -> List.of(
                                new Chart.Values("the winner", figure.values()),
                                new Chart.Values(baseline.name(), other.values()))))
                .findFirst()
                .orElseGet(() -> List.of(new Chart.Values(figure.base().label(), figure.values())));
    }

    /** The first few shown figures that differ between cases. Unless the user chose their order, a cost comes first. */
    List<FigureColumn> charted() {
        Optional<String> cost = base.costs().filter(any -> !base.chosen()).map(Alternatives.Costs::figure);
        return figures().stream()
                .filter(figure -> figure.isShown()
                        && figure.varies()
                        && figure.known().findAny().isPresent())
                .sorted(Comparator.comparing(
                        figure -> !cost.equals(Optional.of(figure.base().id()))))
                .limit(MAX_CHARTED)
                .toList();
    }

    /** How many cases each sort of alternative wins, the commonest first. */
    List<Map.Entry<String, Long>> wins() {
        return cases.stream()
                .map(CaseResult::kind)
                .filter(kind -> !kind.isEmpty())
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList();
    }

    /** A case in words: by its name, or by the values that it sets. */
    String describe(int index) {
        List<String> values = design.columns().stream()
                .flatMap(column ->
                        column.changed(index).map(value -> column.path() + " = " + Unit.typeset(value.text())).stream())
                .toList();
        return design.hasNames() && design.factors().size() == 1
                        || design.has(Factor.Kind.DRAWS)
                        || values.isEmpty()
                        || values.size() > MAX_DESCRIBED
                ? design.name(index)
                : Names.and(values);
    }
}
