package org.sunvane.analysis.sweep;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.Value;

/** The table {@code cases}: each varied setting by its path, and each figure by its id. */
final class CaseTable {
    private static final int INPUT_DIGITS = 6;

    private CaseTable() {}

    static Table of(SweepResult sweep) {
        Design design = sweep.design();
        List<CaseResult> cases = sweep.cases();
        Table.Builder<Integer> table = Table.of("cases", "Cases", cases.size())
                .settingsOf(sweep.base().block().name())
                .number("case", "", INPUT_DIGITS, index -> index + 1)
                .heading("Case");
        if (design.hasNames()) {
            table.text("name", design::name).heading("Name");
        }
        Set<String> ids = sweep.base().figures().stream().map(Figure::id).collect(Collectors.toSet());
        for (InputColumn input : design.columns()) {
            // A figure may have the name of the setting that it reports.
            String name = ids.contains(input.path()) ? input.path() + " (set)" : input.path();
            if (input.isNumeric()) {
                table.number(name, input.unit(), INPUT_DIGITS, index -> input.numberAt(input.level(index)));
            } else {
                table.text(name, index -> input.textAt(input.level(index)));
            }
            table.heading(input.path())
                    .setting(
                            input.path(),
                            index -> input.changed(index).map(Value::text).orElse(""));
        }
        List<FigureColumn> figures = sweep.figures();
        table.note(note(figures));
        for (FigureColumn figure : figures) {
            table.number(
                            figure.base().id(),
                            figure.base().unit(),
                            figure.base().digits(),
                            index -> figure.values()[index])
                    .heading(figure.base().label())
                    .hiddenIf(!figure.isShown())
                    .hiddenIfZero();
        }
        if (!sweep.wins().isEmpty()) {
            table.text("kind", index -> cases.get(index).kind()).heading("Winner");
        }
        boolean plain = cases.stream().allMatch(one -> one.status() == CaseResult.Status.OK);
        return table.text("status", index -> Types.word(cases.get(index).status()))
                .heading("Status")
                .hiddenIf(plain)
                .text("reason", index -> cases.get(index).reason())
                .heading("Reason")
                .hiddenIf(cases.stream().noneMatch(CaseResult::failed))
                .build();
    }

    private static String note(List<FigureColumn> figures) {
        return Stream.concat(
                        figures.stream().filter(FigureColumn::isShown).map(FigureColumn::caption),
                        Stream.of("The file has more columns; set figures to choose those shown.")
                                .filter(any -> !figures.stream().allMatch(FigureColumn::isShown)))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
