package org.sunvane.engine.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.problem.Numbers;
import org.sunvane.data.Contents;
import org.sunvane.data.MeasuredCurve;
import org.sunvane.data.ReadLog;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.quality.Gap;

/** Describes what reading a file found, in aligned lines for a terminal. */
record InspectionText(Optional<Contents> contents, ReadLog log) {
    private static final int MAX_USED = 28;
    private static final int MAX_UNUSED = 40;
    private static final int MAX_NAMED = 8;

    List<String> lines() {
        List<List<String>> facts = new ArrayList<>();
        log.facts().forEach(fact -> facts.add(List.of(fact.label(), fact.text())));
        Contents found = contents.orElse(null);
        if (found instanceof Contents.Records records) {
            describe(records.series(), facts);
        } else if (found instanceof Contents.Curves curves) {
            describe(curves.curves(), facts);
        } else if (found instanceof Contents.Turbine turbine) {
            facts.add(List.of(
                    "holds", "a power curve of " + Numbers.count(turbine.table().speed().length, "point")));
            facts.add(List.of("wind speed", range(Arrays.stream(turbine.table().speed()), "m/s")));
            facts.add(List.of("power", range(Arrays.stream(turbine.table().power()), "kW")));
        }
        List<String> lines = aligned(facts);
        lines.addAll(columns());
        return lines;
    }

    private static void describe(TimeSeries series, List<List<String>> facts) {
        Timeline timeline = series.timeline();
        facts.add(List.of(
                "holds",
                Numbers.count(series.size(), "step") + " of " + series.step().describe()));
        facts.add(List.of(
                "period",
                timeline.label(0) + " to " + timeline.label(series.size() - 1)
                        + (timeline.typical() ? " of a typical year" : "")));
        if (series.step().isSubDaily() || timeline.offset().isPresent()) {
            facts.add(List.of("clock", timeline.offset().map(Zones::describe).orElse("not stated")));
        }
        facts.add(List.of("gaps", gaps(series)));
        total(series, Variable.GHI, 1e-3, "kWh/m2").ifPresent(sum -> facts.add(List.of("radiation", sum)));
        total(series, Variable.LOAD, 1, "kWh").ifPresent(sum -> facts.add(List.of("load", sum)));
        series.site().ifPresent(site -> facts.add(List.of("site", site.name() + ", " + site.coordinates())));
        if (series.has(Variable.WIND_SPEED)) {
            facts.add(List.of(
                    "wind height",
                    series.windHeight().isPresent()
                            ? Numbers.show(series.windHeight().getAsDouble(), "m")
                            : "not stated"));
        }
    }

    private static void describe(List<MeasuredCurve> curves, List<List<String>> facts) {
        long dark = curves.stream().filter(MeasuredCurve::dark).count();
        long empty = curves.stream().filter(curve -> curve.size() == 0).count();
        facts.add(List.of(
                "holds",
                Numbers.count(curves.size(), "I-V curve")
                        + (dark > 0 ? ", " + dark + " dark" : "")
                        + (empty > 0 ? ", " + empty + " empty" : "")));
        if (curves.size() > 1) {
            facts.add(List.of(
                    "names",
                    curves.stream().limit(MAX_NAMED).map(MeasuredCurve::name).collect(Collectors.joining(", "))
                            + (curves.size() > MAX_NAMED ? ", ..." : "")));
        }
        facts.add(List.of("points", range(curves.stream().mapToDouble(MeasuredCurve::size), "")));
        facts.add(List.of(
                "voltage", range(curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.voltage())), "V")));
        facts.add(List.of(
                "current",
                range(
                        curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.current())),
                        curves.stream().anyMatch(MeasuredCurve::perSquareCentimetre) ? "A for 1 cm2" : "A")));
        facts.add(List.of(
                "temperature",
                range(curves.stream().flatMapToDouble(curve -> curve.conditions().temperature().stream()), "degC")));
        facts.add(List.of(
                "irradiance",
                range(curves.stream().flatMapToDouble(curve -> curve.conditions().irradiance().stream()), "W/m2")));
        facts.add(List.of(
                "cell area",
                range(
                        curves.stream()
                                .flatMapToDouble(curve -> curve.conditions().area().stream())
                                .map(area -> 1e4 * area),
                        "cm2")));
    }

    private List<String> columns() {
        List<List<String>> rows = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        Set<Map.Entry<Variable, TimeSeries>> shown = new HashSet<>();
        Optional<TimeSeries> series =
                contents.filter(Contents.Records.class::isInstance).map(found -> ((Contents.Records) found).series());
        for (ReadLog.ColumnUse column : log.columns()) {
            if (column.field().isEmpty()) {
                unused.add(column.header().isEmpty() ? "column " + column.number() : column.header());
            } else {
                List<String> row = new ArrayList<>(List.of(
                        String.valueOf(column.number()),
                        column.header(),
                        column.field().get().key(),
                        column.unit()));
                if (column.field().get() instanceof Variable variable) {
                    // The parts of a load, and the components of a wind, share one row of figures.
                    series.map(records -> level(records, variable, column))
                            .filter(records -> shown.add(Map.entry(variable, records)))
                            .ifPresent(records -> row.addAll(statistics(records, variable)));
                }
                rows.add(row);
            }
        }
        List<String> lines = new ArrayList<>();
        if (!rows.isEmpty()) {
            int more = rows.size() - MAX_USED;
            rows.add(
                    0,
                    List.of("column", "header", "read as", "unit", "missing", "mean", "range")
                            .subList(0, series.isPresent() ? 7 : 4));
            lines.add("");
            lines.addAll(aligned(rows.subList(0, more > 0 ? MAX_NAMED + 1 : rows.size())));
            if (more > 0) {
                lines.add("  and " + Numbers.count(rows.size() - 1L - MAX_NAMED, "more column"));
            }
        }
        if (!unused.isEmpty()) {
            lines.add("");
            lines.add("  not read: " + unused.stream().limit(MAX_UNUSED).collect(Collectors.joining(", "))
                    + (unused.size() > MAX_UNUSED ? ", ..." : ""));
        }
        return lines;
    }

    /** The level of a mast that a column gives, or else the series itself. */
    private static TimeSeries level(TimeSeries series, Variable variable, ReadLog.ColumnUse column) {
        return series.levels(variable).stream()
                .map(TimeSeries.Level::series)
                .filter(level -> level.origins().column(variable, 0).endsWith('"' + column.header() + '"'))
                .findFirst()
                .orElse(series);
    }

    private static List<String> statistics(TimeSeries series, Variable variable) {
        if (!series.has(variable)) {
            return List.of("all");
        }
        String unit = variable.isRadiation() && !series.step().isSubDaily() ? "MJ/m2/d" : variable.unit();
        double[] values = unit.equals(variable.unit()) ? series.values(variable) : series.values(variable, unit);
        DoubleSummaryStatistics present =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return List.of(
                Numbers.grouped(series.size() - present.getCount()),
                Numbers.significant(present.getAverage(), 4),
                range(Arrays.stream(values), unit));
    }

    /** The energy of all rows, which is the figure that people can hold against a bill or an atlas. */
    private static Optional<String> total(TimeSeries series, Variable variable, double scale, String unit) {
        return series.find(variable).map(values -> {
            double energy = 0;
            double hours = 0;
            for (int row = 0; row < values.length; row++) {
                if (!Double.isNaN(values[row])) {
                    double length = series.timeline().seconds(row) / 3600.0;
                    energy += scale * values[row] * length;
                    hours += length;
                }
            }
            return Numbers.withUnit(Numbers.significant(energy, 5), unit) + " in " + Numbers.significant(hours / 24, 4)
                    + " d with values";
        });
    }

    private static String gaps(TimeSeries series) {
        List<double[]> columns = series.variables().stream().map(series::values).toList();
        List<Gap> gaps = Gap.find(series.size(), row -> columns.stream().allMatch(values -> Double.isNaN(values[row])));
        if (gaps.isEmpty()) {
            return "none";
        }
        Gap longest = Gap.longest(gaps);
        return Numbers.count(gaps.stream().mapToInt(Gap::rows).sum(), "step") + " without any value"
                + (gaps.size() > 1 ? ", in " + Numbers.count(gaps.size(), "gap") + "; the longest is " : ": ")
                + series.timeline().label(longest.first())
                + (longest.rows() > 1 ? " to " + series.timeline().label(longest.end() - 1) : "");
    }

    private static String range(DoubleStream values, String unit) {
        DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
        if (all.getCount() == 0) {
            return "not stated";
        }
        String low = Numbers.significant(all.getMin(), 4);
        String high = Numbers.significant(all.getMax(), 4);
        return Numbers.withUnit(low.equals(high) ? low : low + " to " + high, unit);
    }

    private static List<String> aligned(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add(IntStream.range(0, row.size())
                    .mapToObj(i -> "  " + row.get(i)
                            + " ".repeat(widths[i] - row.get(i).length()))
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
        return lines;
    }
}
