package org.sunvane.data.curve;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.data.DataCodes;
import org.sunvane.data.MeasuredCurve;
import org.sunvane.data.Role;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.time.TimeReader;

/** Tells I-V curves from other tables of two numbers, such as an inverter's log or a turbine's power curve. */
public final class CurveEvidence {
    /** A tracer takes its points within seconds of one another, and a logger minutes apart. */
    private static final Duration MIN_LOGGING_INTERVAL = Duration.ofSeconds(55);

    private static final int MIN_POINTS = 5;
    private static final int COARSE = 16;
    private static final int MAX_UNNAMED_COLUMNS = 6;

    /** Beyond the largest strings and cells, even in mA. */
    private static final double MAX_VOLTAGE = 2500;

    private static final double MAX_CURRENT = 50_000;

    private CurveEvidence() {}

    /** Whether each row has a time of its own, a minute or more after the last, and one voltage and current for it. */
    public static boolean isLog(TextTable table) {
        Columns columns = new Columns(table);
        if (!RowTable.byVoltage(table).isEmpty()
                || RowTable.runsAlongRows(table, Pairs.find(table, columns))
                || Pairs.holdsKeyPoints(table)
                || columns.pick(Role.VOLTAGE).isPresent()) {
            return false;
        }
        TimeReader times = new TimeReader(columns, Optional.empty());
        List<LocalDateTime> stamps = table.sample().stream()
                .flatMap(row -> (times.read(row) ? times.time() : Optional.<LocalDateTime>empty()).stream())
                .toList();

        return 2
                        * IntStream.range(1, stamps.size())
                                .filter(row -> Duration.between(stamps.get(row - 1), stamps.get(row))
                                                .abs()
                                                .compareTo(MIN_LOGGING_INTERVAL)
                                        >= 0)
                                .count()
                > stamps.size();
    }

    /**
     * Whether the table reads as curves, and those have a diode's shape. A fault in a table whose columns are named as a
     * voltage and a current is left for the real reading to report.
     */
    public static boolean holds(TextTable table) throws IOException {
        boolean named = table.hasNames() && RowTable.byVoltage(table).isEmpty();
        if (!table.hasNames() && table.headings().size() > MAX_UNNAMED_COLUMNS) {
            return false;
        }
        try {
            List<MeasuredCurve> all = CurveTable.read(table).curves();
            if (all.size() >= MIN_POINTS && all.stream().allMatch(curve -> curve.size() <= 1)) {
                // A list of products, each with its rated voltage and current.
                return false;
            }
            List<MeasuredCurve> curves =
                    all.stream().filter(curve -> curve.size() >= MIN_POINTS).toList();
            long shaped =
                    curves.stream().filter(curve -> hasShape(curve, named)).count();
            return curves.isEmpty()
                    ? named || table.headings().size() == 2
                    : shaped > 0 && 10 * shaped >= curves.size();
        } catch (ProblemException e) {
            return named
                    || !Set.of(DataCodes.NO_DATA, DataCodes.IMPLAUSIBLE_VALUE)
                            .contains(e.problem().code());
        }
    }

    /** The current falls steadily as the voltage rises, and faster at the end than at the start. */
    private static boolean hasShape(MeasuredCurve curve, boolean named) {
        double[] voltage = curve.voltage();
        double[] current = curve.current();
        int last = curve.size() - 1;
        DoubleSummaryStatistics range = Arrays.stream(current).summaryStatistics();
        double span = range.getMax() - range.getMin();
        double path = IntStream.range(0, last)
                .mapToDouble(i -> Math.abs(current[i + 1] - current[i]))
                .sum();
        boolean steady = path <= Math.max(2.5, 0.05 * last) * span;
        if (named) {
            return steady || span < 0.2 * range.getMax();
        }
        double middle = (voltage[0] + voltage[last]) / 2;
        double halfway = current[
                IntStream.rangeClosed(0, last)
                        .filter(i -> voltage[i] >= middle)
                        .findFirst()
                        .orElse(last)];
        double late = current[
                IntStream.rangeClosed(0, last)
                        .filter(i -> voltage[i] >= (middle + voltage[last]) / 2)
                        .findFirst()
                        .orElse(last)];
        boolean knee = current[0] - halfway < 0.4 * span
                && current[0] - current[last] > 0.7 * span
                && (late - current[last] > 0.25 * span || late == current[last] && last < COARSE);
        return steady
                && knee
                && voltage[0] < 0.5 * voltage[last]
                && voltage[last] <= MAX_VOLTAGE
                && span <= MAX_CURRENT;
    }
}
