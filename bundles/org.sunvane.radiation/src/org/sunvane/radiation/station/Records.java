package org.sunvane.radiation.station;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.sunvane.core.problem.Require;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.Step;

/**
 * A station's values, with a row for every day or month from the first to the last, and NaN where there is no value.
 * The arrays are shared, not copied, and must not change.
 *
 * @param step daily, monthly, or climatology for twelve means from January
 * @param columns in the units of their elements
 */
public record Records(Step step, LocalDate first, int size, Map<Element, double[]> columns) {
    public Records {
        Require.that(step != Step.TEN_DAY, "Records are daily or monthly");
        Require.that(step == Step.DAILY || first.getDayOfMonth() == 1, "A month starts on its first day");
        Require.that(step != Step.CLIMATOLOGY || size <= 12, "There are twelve long-term means");
        Require.positive("year", first.getYear(), "");
        Require.that(columns.values().stream().allMatch(column -> column.length == size), "Columns differ in length");
        columns = Map.copyOf(columns);
    }

    public LocalDate start(int row) {
        return step == Step.DAILY ? first.plusDays(row) : first.plusMonths(row);
    }

    /** The row that holds a date; it may lie before the first row or after the last. */
    public int row(LocalDate date) {
        return Math.toIntExact(
                step == Step.DAILY
                        ? ChronoUnit.DAYS.between(first, date)
                        : ChronoUnit.MONTHS.between(first, date.withDayOfMonth(1)));
    }

    /** Whether any row has a value of the element. */
    public boolean has(Element element) {
        return columns.containsKey(element)
                && Arrays.stream(columns.get(element)).anyMatch(Double::isFinite);
    }

    public double[] values(Element element) {
        return columns.containsKey(element) ? columns.get(element) : blank(size);
    }

    public Records with(Element element, double[] values) {
        Map<Element, double[]> changed = new HashMap<>(columns);
        changed.put(element, values);
        return new Records(step, first, size, changed);
    }

    /** The rows of some calendar years; there may be none. */
    public Records years(int from, int to) {
        int begin = Math.max(0, Math.min(size, row(LocalDate.of(from, 1, 1))));
        int end = Math.max(begin, Math.min(size, row(LocalDate.of(to + 1, 1, 1))));
        Map<Element, double[]> kept = new EnumMap<>(Element.class);
        columns.forEach((element, column) -> kept.put(element, Arrays.copyOfRange(column, begin, end)));
        return new Records(step, start(begin), end - begin, kept);
    }

    static double[] blank(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
