package org.sunvane.analysis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.unit.Unit;

/** Charts of a sweep over lists, ranges or a table, chosen by how many settings it varies. */
final class SweepCharts {
    private static final int MAX_BARS = 40;
    private static final int MAX_LINES = 10;
    private static final int MIN_HEAT_MAP_LEVELS = 3;
    private static final double EVEN = 1e-9;

    private final SweepResult sweep;
    private final Design design;

    /** The settings that take more than one value. */
    private final List<InputColumn> inputs;

    SweepCharts(SweepResult sweep) {
        this.sweep = sweep;
        this.design = sweep.design();
        this.inputs =
                design.columns().stream().filter(input -> input.levels() > 1).toList();
    }

    void addTo(Findings findings, List<FigureColumn> charted) {
        boolean grid = !design.has(Factor.Kind.TABLE);
        if (grid
                && inputs.size() == 2
                && sweep.wins().size() > 1
                && inputs.stream().allMatch(input -> input.levels() <= MAX_BARS)) {
            findings.add(winners(inputs.get(0), inputs.get(1)));
        }
        for (FigureColumn figure : charted) {
            if (design.oneAtATime()) {
                findings.add(tornado(
                        figure,
                        figure.base().value(),
                        "Each setting at its first and its last value, with the others as written."));
            } else if (grid && inputs.size() == 1 && inputs.get(0).isNumeric()) {
                findings.add(lines(figure, inputs.get(0), sweep.withBaseline(figure)));
            } else if (grid && inputs.size() == 2) {
                findings.add(ofTwo(figure, inputs.get(0), inputs.get(1)));
            } else {
                findings.add(byCase(figure));
            }
        }
        if (grid && inputs.size() > 1 && !charted.isEmpty()) {
            FigureColumn figure = charted.get(0);
            findings.add(tornado(
                    figure,
                    figure.mean(any -> true),
                    "The mean of the cases that have a setting's first value, and of those that have its last."));
        }
    }

    private Chart byCase(FigureColumn figure) {
        String title = figure.base().label() + " by case";
        if (design.size() > MAX_BARS || inputs.size() > 2 && !design.has(Factor.Kind.TABLE)) {
            return new Chart.Histogram(title, figure.caption(), figure.axis(), figure.sample());
        }
        List<String> names = IntStream.range(0, design.size())
                .mapToObj(index -> inputs.size() == 1 && !design.hasNames()
                        ? inputs.get(0).textAt(inputs.get(0).level(index))
                        : sweep.describe(index))
                .toList();
        return new Chart.Categories(
                title,
                figure.caption(),
                Chart.Categories.Layout.ROWS,
                names,
                figure.axis(),
                sweep.withBaseline(figure));
    }

    private Chart ofTwo(FigureColumn figure, InputColumn first, InputColumn second) {
        if (isEvenlySpaced(first) && isEvenlySpaced(second)) {
            return new Chart.HeatMap(
                    figure.base().label() + " against " + first.path() + " and " + second.path(),
                    figure.caption(),
                    first.axis(),
                    second.axis(),
                    figure.axis(),
                    numbers(first),
                    numbers(second),
                    cells(figure, first, second));
        }
        boolean alongFirst =
                first.isNumeric() == second.isNumeric() ? first.levels() >= second.levels() : first.isNumeric();
        InputColumn along = alongFirst ? first : second;
        InputColumn across = alongFirst ? second : first;
        if (across.levels() > MAX_LINES || !along.isNumeric() && design.size() > MAX_BARS) {
            return byCase(figure);
        }
        double[][] cells = cells(figure, across, along);
        List<Chart.Values> series = IntStream.range(0, across.levels())
                .mapToObj(level ->
                        new Chart.Values(across.path() + " = " + Unit.typeset(across.textAt(level)), cells[level]))
                .toList();
        return along.isNumeric()
                ? lines(figure, along, series)
                : new Chart.Categories(
                        title(figure, along),
                        figure.caption(),
                        Chart.Categories.Layout.BARS,
                        texts(along),
                        figure.axis(),
                        series);
    }

    private static Chart lines(FigureColumn figure, InputColumn input, List<Chart.Values> lines) {
        double[] x = numbers(input);
        int[] order = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(level -> x[level]))
                .mapToInt(Integer::intValue)
                .toArray();
        Series.Style style = x.length > MAX_BARS ? Series.Style.LINE : Series.Style.LINE_AND_POINTS;
        return new Chart.Xy(
                title(figure, input),
                figure.caption(),
                input.axis(),
                figure.axis(),
                lines.stream()
                        .map(line -> new Series(line.name(), style, inOrder(x, order), inOrder(line.values(), order)))
                        .toList());
    }

    private Chart winners(InputColumn x, InputColumn y) {
        List<Chart.CategoryMap.Cell> cells = IntStream.range(0, design.size())
                .filter(index -> !sweep.cases().get(index).kind().isEmpty())
                .mapToObj(index -> new Chart.CategoryMap.Cell(
                        x.level(index), y.level(index), sweep.cases().get(index).kind(), ""))
                .toList();
        return new Chart.CategoryMap("Which kind wins", "", x.axis(), y.axis(), ticks(x), ticks(y), cells);
    }

    private Chart tornado(FigureColumn figure, double base, String note) {
        List<Chart.Tornado.Swing> swings = new ArrayList<>();
        for (InputColumn input : inputs) {
            int[] set = IntStream.range(0, input.levels())
                    .filter(level -> input.input().levels().get(level).isPresent())
                    .toArray();
            int first = set[0];
            int last = set[set.length - 1];
            swings.add(new Chart.Tornado.Swing(
                    input.path(),
                    Unit.typeset(input.textAt(first)),
                    figure.mean(index -> input.level(index) == first),
                    Unit.typeset(input.textAt(last)),
                    figure.mean(index -> input.level(index) == last)));
        }
        return new Chart.Tornado("What moves " + figure.phrase(), note, figure.axis(), base, swings);
    }

    /** {@code cells[level of outer][level of inner]}. */
    private double[][] cells(FigureColumn figure, InputColumn outer, InputColumn inner) {
        double[][] cells = new double[outer.levels()][inner.levels()];
        for (int index = 0; index < design.size(); index++) {
            cells[outer.level(index)][inner.level(index)] = figure.values()[index];
        }
        return cells;
    }

    private static boolean isEvenlySpaced(InputColumn input) {
        double[] values = numbers(input);
        double step = values[1] - values[0];
        return values.length >= MIN_HEAT_MAP_LEVELS
                && step > 0
                && IntStream.range(1, values.length)
                        .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) < EVEN * step);
    }

    private static String title(FigureColumn figure, InputColumn input) {
        return figure.base().label() + " against " + input.path();
    }

    private static double[] numbers(InputColumn input) {
        return IntStream.range(0, input.levels()).mapToDouble(input::numberAt).toArray();
    }

    private static List<String> texts(InputColumn input) {
        return IntStream.range(0, input.levels()).mapToObj(input::textAt).toList();
    }

    private static List<String> ticks(InputColumn input) {
        return input.isNumeric()
                ? Arrays.stream(numbers(input)).mapToObj(Numbers::show).toList()
                : texts(input);
    }

    private static double[] inOrder(double[] values, int[] order) {
        return Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
    }
}
