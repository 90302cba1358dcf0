package org.sunvane.data.curve;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Role;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Doubles;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Quantiles;

/** Tells how a table lays out its I-V curves, and reads them. */
public final class CurveTable {
    private CurveTable() {}

    /** Whether the table's names, or failing those its shape, show I-V curves or their key points. */
    public static boolean fits(TextTable table) {
        return !RowTable.byVoltage(table).isEmpty()
                || Pairs.holdsKeyPoints(table)
                || !Pairs.find(table, new Columns(table)).isEmpty();
    }

    /** Whether a table of two columns names one of them as a voltage, and the other as nothing known. */
    public static boolean lacksCurrent(TextTable table) {
        return table.headings().size() == 2
                && table.headings().get(0).holds(Role.VOLTAGE)
                && table.headings().get(1).fields().isEmpty();
    }

    public static Contents.Curves read(TextTable table) throws IOException {
        List<Heading> byVoltage = RowTable.byVoltage(table);
        Columns columns = byVoltage.isEmpty() ? new Columns(table) : new Columns(table, Role.CURRENT);
        try {
            return Sweeps.settle(
                    byVoltage.isEmpty() ? inPairs(table, columns) : RowTable.readByVoltage(table, columns, byVoltage),
                    table.source());
        } finally {
            columns.describe();
        }
    }

    private static List<IvScan> inPairs(TextTable table, Columns columns) throws IOException {
        List<Pairs.Pair> pairs = Pairs.find(table, columns);
        if (pairs.isEmpty()) {
            pairs = List.of(unnamed(table, columns));
        }
        return RowTable.runsAlongRows(table, pairs)
                ? RowTable.readPairs(table, columns, pairs)
                : new PointTable(table, columns, pairs).read();
    }

    private static Pairs.Pair unnamed(TextTable table, Columns columns) throws IOException {
        if (Pairs.holdsKeyPoints(table)) {
            throw table.error(
                    DataCodes.NO_DATA,
                    "The file holds no curves or records, but key points such as Isc and Voc."
                            + " Add matrix { } to a pvfit to fit them all, or put those of standard conditions in a module block.");
        }
        List<Heading> free = table.headings().stream()
                .filter(heading -> columns.isFree(heading) && table.kind(heading) == CellKind.NUMBER)
                .toList();
        Optional<Heading> voltage = columns.stated(Role.VOLTAGE).stream().findFirst();
        Optional<Heading> current = columns.stated(Role.CURRENT).stream().findFirst();
        if (table.hasNames() || free.size() < (voltage.isPresent() || current.isPresent() ? 1 : 2)) {
            throw missing(table, columns, free);
        }
        if (voltage.isPresent() || current.isPresent()) {
            return new Pairs.Pair(voltage.orElse(free.get(0)), current.orElse(free.get(0)), "");
        }
        if (free.size() > 2 && countsRows(table, free.get(0))) {
            List<Fix> fixes = List.of(naming(free.get(1), free.get(2)), naming(free.get(0), free.get(1)));
            throw table.error(
                    DataCodes.MISSING_COLUMN,
                    "The file has no header, and " + free.get(0).describe()
                            + " may be the voltage or only count the rows."
                            + " Name the columns in the data block, as in "
                            + fixes.get(0).replacement() + ".",
                    fixes);
        }
        boolean swapped = isCurrentFirst(table, free.get(0), free.get(1));
        Pairs.Pair pair = new Pairs.Pair(free.get(swapped ? 1 : 0), free.get(swapped ? 0 : 1), "");
        Fix confirm = naming(pair.voltage(), pair.current());
        table.warn(
                DataCodes.ASSUMED,
                "The file has no header. From the curve's shape, "
                        + pair.voltage().describe()
                        + " is read as the voltage and "
                        + pair.current().describe() + " as the current. Confirm it with "
                        + confirm.replacement() + ".",
                List.of(confirm));
        return pair;
    }

    private static ProblemException missing(TextTable table, Columns columns, List<Heading> free) {
        Optional<Heading> voltage = columns.first(Role.VOLTAGE);
        List<Heading> others = free.stream()
                .filter(heading ->
                        voltage.map(found -> found.index() != heading.index()).orElse(true))
                .toList();
        List<String> units = List.of("A", "mA", "mA/cm2");
        List<Fix> fixes = voltage.isPresent() && !others.isEmpty()
                ? Fixes.column(Role.CURRENT, String.valueOf(others.get(0).index() + 1), units)
                : others.size() > 1 ? List.of(naming(others.get(0), others.get(1))) : List.of();
        String remedy = fixes.isEmpty()
                ? " with the keys voltage and current."
                : ", as in "
                        + (voltage.isPresent()
                                ? Fixes.inUnits(fixes, units)
                                : fixes.get(0).replacement()) + ".";
        return table.error(
                DataCodes.MISSING_COLUMN,
                "I-V curves need a voltage and a current, and not both were found. " + table.listColumns()
                        + " Name them in the data block" + remedy,
                fixes);
    }

    private static Fix naming(Heading voltage, Heading current) {
        return Fixes.both(
                Fixes.column(Role.VOLTAGE, voltage.reference(), "V"),
                Fixes.column(Role.CURRENT, current.reference(), "A"));
    }

    private static boolean countsRows(TextTable table, Heading column) {
        List<Cells> rows = table.sample();
        double first = table.numbers().read(rows.get(0), column.index());
        return (first == 0 || first == 1)
                && IntStream.range(0, rows.size())
                        .allMatch(row -> table.numbers().read(rows.get(row), column.index()) == first + row);
    }

    /** At maximum power the current is nearer to Isc, about 0.9, than the voltage is to Voc, about 0.8. */
    private static boolean isCurrentFirst(TextTable table, Heading first, Heading second) throws IOException {
        Doubles left = new Doubles();
        Doubles right = new Doubles();
        table.scan(row -> {
            double a = table.numbers().read(row, first.index());
            double b = table.numbers().read(row, second.index());
            if (!Double.isNaN(a + b)) {
                left.add(a);
                right.add(b);
            }
            return left.size() < 10_000;
        });
        double[] a = left.take();
        double[] b = right.take();
        boolean firstNegative = Quantiles.of(a, 0.5) < 0;
        if (a.length == 0 || firstNegative != Quantiles.of(b, 0.5) < 0) {
            return firstNegative;
        }
        int[] lit =
                IntStream.range(0, a.length).filter(i -> a[i] >= 0 && b[i] >= 0).toArray();
        int knee = IntStream.of(lit)
                .boxed()
                .max(Comparator.comparingDouble(i -> a[i] * b[i]))
                .orElse(0);
        return a[knee] / IntStream.of(lit).mapToDouble(i -> a[i]).max().orElse(Double.NaN)
                > b[knee] / IntStream.of(lit).mapToDouble(i -> b[i]).max().orElse(Double.NaN) + 0.02;
    }
}
