package org.sunvane.analysis.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.settings.Value;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataProduct;
import org.sunvane.data.DataTable;

/** Reads a table of cases: a column for each setting, and a row for each case. */
final class CaseRows {
    /** The heading of the column that labels the cases. */
    private static final String NAME = "name";

    private CaseRows() {}

    /**
     * A cell that its setting refuses fails that case alone.
     *
     * @throws ProblemException if a heading is not the path of a setting
     */
    static Factor read(DataProduct data, SweptBlock swept) {
        DataTable table = data.table();
        Design.checkSize(table.size(), data.place());
        List<Factor.Input> inputs = new ArrayList<>();
        List<String> names = List.of();
        for (DataTable.Column column : table.columns()) {
            if (column.name().equalsIgnoreCase(NAME)) {
                names = IntStream.range(0, table.size())
                        .mapToObj(row -> column.texts().get(row).isEmpty()
                                ? "row " + (row + 1)
                                : column.texts().get(row))
                        .toList();
            } else {
                VariedSetting setting = setting(column, data, swept);
                inputs.add(new Factor.Input(
                        setting,
                        IntStream.range(0, table.size())
                                .mapToObj(row ->
                                        cell(setting, column, row, table.rows().get(row)))
                                .toList()));
            }
        }
        if (inputs.isEmpty() || table.size() == 0) {
            String message = "The table '" + data.name()
                    + "' sets nothing. Head its columns with the paths of settings, and give a case in each row.";
            throw Problem.error(SweepCodes.FACTORS, data.place(), message).stop();
        }
        return new Factor(Factor.Kind.TABLE, table.size(), inputs, names);
    }

    private static VariedSetting setting(DataTable.Column column, DataProduct data, SweptBlock swept) {
        try {
            return swept.setting(column.header().replaceFirst("\\s*[\\[(].*", ""), data.place());
        } catch (ProblemException e) {
            String subject = "column " + column.number() + " of '" + data.name() + "'";
            throw e.map(problem -> problem.within(subject));
        }
    }

    private static Optional<Value> cell(VariedSetting setting, DataTable.Column column, int row, Place place) {
        String text = column.texts().get(row);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        if (!Double.isFinite(column.numbers()[row])) {
            return Optional.of(setting.interpret(text, place));
        }
        Value.Amount model = new Value.Amount(0, column.unit().map(Unit::symbol).orElse(""), place, place, "");
        return Optional.of(Amounts.like(model, column.numbers()[row]));
    }
}
