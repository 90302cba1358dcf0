package org.sunvane.ui.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.sunvane.core.result.Table;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Field;
import org.sunvane.data.ReadLog;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;

/** The table of a file's columns: what each was read as, and the range of its values. */
final class ColumnSummary {
    private ColumnSummary() {}

    static Table of(List<ReadLog.ColumnUse> uses, Optional<TimeSeries> series) {
        Map<Variable, DoubleSummaryStatistics> known = new EnumMap<>(Variable.class);
        series.ifPresent(records -> records.variables()
                .forEach(variable -> known.put(
                        variable,
                        Arrays.stream(records.values(variable))
                                .filter(Double::isFinite)
                                .summaryStatistics())));
        BiFunction<ReadLog.ColumnUse, ToDoubleFunction<DoubleSummaryStatistics>, Double> statistic = (use, which) ->
                use.field().map(known::get).map(which::applyAsDouble).orElse(Double.NaN);
        int rows = series.map(TimeSeries::size).orElse(0);
        return Table.of(
                        "columns",
                        "Columns",
                        uses.stream()
                                .sorted(Comparator.comparing(use -> use.field().isEmpty()))
                                .toList())
                .number("column", "", ReadLog.ColumnUse::number)
                .heading("Column")
                .text("header", ReadLog.ColumnUse::header)
                .heading("Header")
                .text("read_as", use -> use.field().map(ColumnSummary::meaning).orElse("not read"))
                .heading("Read as")
                .text("file_unit", use -> Unit.typeset(use.unit()))
                .heading("Unit in the file")
                .number("missing", "", use -> statistic.apply(use, found -> rows - found.getCount()))
                .heading("Missing")
                .number("minimum", "", 4, use -> statistic.apply(use, DoubleSummaryStatistics::getMin))
                .heading("Minimum")
                .number("mean", "", 4, use -> statistic.apply(use, DoubleSummaryStatistics::getAverage))
                .heading("Mean")
                .number("maximum", "", 4, use -> statistic.apply(use, DoubleSummaryStatistics::getMax))
                .heading("Maximum")
                .text(
                        "unit",
                        use -> use.field().orElse(null) instanceof Variable variable
                                ? Unit.typeset(variable.unit())
                                : "")
                .heading("Unit")
                .build();
    }

    private static String meaning(Field field) {
        return field instanceof Variable variable ? variable.key() + ": " + variable.meaning() : field.key();
    }
}
