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
import org.sunvane.core.service.Alternatives;
import org.sunvane.core.unit.Unit;

/** A finished sweep, with a result for each case of its design. */
record SweepResult(Design design, BaseCase base, List<CaseResult> cases, Regret regret) {
    private static final int MAX_CHARTED = 3;

    /** A case that sets more values is called by its name or number. */
    private static final int MAX_DESCRIBED = 3;

    List<FigureColumn> figures() {
        return IntStream.range(0, base.figures().size())
                .mapToObj(i -> new FigureColumn(
                        base.figures().get(i),
                        cases.stream().mapToDouble(one -> one.figures()[i]).toArray()))
                .toList();
    }

    /** The first few figures that differ between cases. Unless the user chose their order, a cost comes first. */
    List<FigureColumn> charted(boolean chosen) {
        Optional<String> cost = base.costs().filter(any -> !chosen).map(Alternatives.Costs::figure);
        return figures().stream()
                .filter(figure -> figure.varies() && figure.known().findAny().isPresent())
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
