package org.sunvane.analysis.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Figure;
import org.sunvane.core.service.Alternatives;
import org.sunvane.core.service.NestedResult;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Located;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.unit.Unit;

/**
 * The analysis as the study writes it, which settles what the cases report.
 *
 * @param figures those that the sweep keeps
 * @param chosen whether the study names them
 * @param warnings the wording of each of its warnings, which its own section of the report shows
 * @param costs those of its alternatives, if it chooses among some
 */
record BaseCase(
        Block block,
        List<Figure> figures,
        boolean chosen,
        List<CaseResult.Remark> warnings,
        Optional<Alternatives.Costs> costs,
        String costUnit,
        Optional<Alternatives.Baseline> baseline) {
    static BaseCase of(Settings sweep, NestedResult base) {
        Block block = sweep.get(SweepKeys.OF).block();
        AnalysisResult result = base.result();
        List<Figure> figures = sweep.find(SweepKeys.FIGURES)
                .map(ids -> ids.stream().map(id -> figure(block, result, id)).toList())
                .orElse(result.figures().stream()
                        .map(one -> result.findFigure(one.id()).orElseThrow())
                        .toList());
        Optional<Alternatives.Costs> costs = costsOf(base);
        return new BaseCase(
                block,
                figures.stream().distinct().toList(),
                sweep.has(SweepKeys.FIGURES),
                warnings(result.notices()).map(CaseResult.Remark::wording).toList(),
                costs,
                costs.flatMap(some -> result.findFigure(some.figure()))
                        .map(Figure::unit)
                        .orElse(""),
                base.product() instanceof Alternatives alternatives ? alternatives.baseline() : Optional.empty());
    }

    static Optional<Alternatives.Costs> costsOf(NestedResult result) {
        return result.product() instanceof Alternatives alternatives ? alternatives.costs() : Optional.empty();
    }

    /** A case's figures, in the units that they have here. */
    CaseResult.Figures figuresIn(AnalysisResult result) {
        double[] values = new double[figures.size()];
        BitSet shown = new BitSet();
        BitSet otherNotes = new BitSet();
        for (int i = 0; i < values.length; i++) {
            Figure model = figures.get(i);
            Optional<Figure> own = result.findFigure(model.id());
            values[i] = own.map(figure -> converted(figure, model)).orElse(Double.NaN);
            shown.set(i, own.filter(Figure::isShown).isPresent());
            otherNotes.set(
                    i, own.filter(figure -> !figure.note().equals(model.note())).isPresent());
        }
        return new CaseResult.Figures(values, shown, otherNotes);
    }

    /** A case's warnings, less one for each of the same wording here. */
    List<CaseResult.Remark> newWarnings(List<Problem> notices) {
        List<CaseResult.Remark> known = new ArrayList<>(warnings);
        List<CaseResult.Remark> added = new ArrayList<>();
        for (CaseResult.Remark remark : warnings(notices).toList()) {
            if (!known.remove(remark.wording())) {
                added.add(remark);
            }
        }
        return List.copyOf(added);
    }

    private static Stream<CaseResult.Remark> warnings(List<Problem> notices) {
        return notices.stream()
                .filter(notice -> notice.severity() == Severity.WARNING)
                .distinct()
                .map(CaseResult.Remark::of);
    }

    private static double converted(Figure figure, Figure model) {
        if (figure.unit().equals(model.unit())) {
            return figure.value();
        }
        Optional<Unit> to = Unit.parse(model.unit());
        return Unit.parse(figure.unit())
                .filter(from -> to.filter(from::convertsTo).isPresent())
                .map(from -> from.convert(figure.value(), to.orElseThrow()))
                .orElse(Double.NaN);
    }

    private static Figure figure(Block block, AnalysisResult result, Located<String> id) {
        return result.findFigure(id.value())
                .orElseThrow(() -> Names.unknown(
                                SweepCodes.UNKNOWN_FIGURE,
                                id.place(),
                                block.title() + " has no figure '" + id.value() + "'.",
                                id.value(),
                                result.figures().stream().map(Figure::id).toList())
                        .stop());
    }
}
