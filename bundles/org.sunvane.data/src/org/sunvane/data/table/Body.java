package org.sunvane.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunvane.data.Separator;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.NumberReader;

/**
 * Where the data rows lie among a file's opening lines, when those are split by one separator.
 *
 * @param first the index of the first data row
 * @param end the index after the last one of the longest stretch
 * @param score how many digits stand in cells that are wholly a number or a date
 */
record Body(Separator separator, List<Cells> rows, int first, int end, double score) {
    /** Rows that open with a label of their own are more often a summary than the data. */
    private static final double WEIGHT_OF_LABELLED = 0.25;

    private record Shape(Cells row, List<CellKind> kinds, int digits) {
        static Shape of(Cells row) {
            List<CellKind> kinds = new ArrayList<>();
            int digits = 0;
            for (int cell = 0; cell < row.width() && !row.isComment(); cell++) {
                kinds.add(CellKind.of(row.text(cell)));
                if (kinds.get(cell).isValue()) {
                    digits += (int) row.text(cell)
                            .chars()
                            .filter(Character::isLetterOrDigit)
                            .count();
                }
            }
            return new Shape(row, kinds, digits);
        }

        CellKind kind(int cell) {
            return cell < kinds.size() ? kinds.get(cell) : CellKind.BLANK;
        }

        boolean isBlank() {
            return kinds.stream().allMatch(CellKind.BLANK::equals);
        }

        boolean isData() {
            long values = kinds.stream().filter(CellKind::isValue).count();
            return values > 0
                    && (values >= 2 && kinds.contains(CellKind.DATE)
                            || 2 * values >= Collections.frequency(kinds, CellKind.TEXT));
        }
    }

    /** @param from the index of the first row that may be data */
    static Optional<Body> find(List<Cells> rows, int from, Separator separator) {
        List<Shape> shapes = rows.stream().map(Shape::of).toList();
        List<Body> runs = new ArrayList<>();
        int start = -1;
        for (int i = from; i <= shapes.size(); i++) {
            if (i < shapes.size() && shapes.get(i).isData()) {
                start = start < 0 ? i : start;
            } else if (start >= 0 && (i == shapes.size() || !shapes.get(i).isBlank())) {
                runs.add(run(shapes, rows, start, i, separator));
                start = -1;
            }
        }
        return runs.stream().reduce((a, b) -> b.score > a.score ? b : a).map(best -> extended(best, runs, shapes));
    }

    /** The data rows of the opening. */
    List<Cells> sample() {
        return rows.subList(first, end).stream()
                .filter(row -> row.width() > 0 && !row.isComment())
                .toList();
    }

    /** Whether the first row is a label and then rising numbers, unlike the next: the voltages above a row for each curve. */
    boolean opensWithScale() {
        List<Cells> sample = sample();
        return sample.size() > 1
                && !CellKind.of(sample.get(0).text(0)).isValue()
                && rises(sample.get(0))
                && !rises(sample.get(1));
    }

    Body withoutFirst() {
        return new Body(separator, rows, first + 1, end, score);
    }

    private static boolean rises(Cells row) {
        return row.width() > 5
                && IntStream.range(2, row.width())
                        .allMatch(cell -> NumberReader.loose(row.text(cell)) > NumberReader.loose(row.text(cell - 1)));
    }

    /** The usual number of cells in a data row. */
    int size() {
        int[] sizes = sample().stream().mapToInt(Cells::size).sorted().toArray();
        return sizes[sizes.length / 2];
    }

    /** Leaves out leading rows of another shape: details of an export, or a header of numbers. */
    private static Body run(List<Shape> shapes, List<Cells> rows, int start, int end, Separator separator) {
        List<Shape> data =
                shapes.subList(start, end).stream().filter(Shape::isData).toList();
        Shape usual = data.get(data.size() == 2 && data.get(1).kind(0) == CellKind.TEXT ? 0 : data.size() / 2);
        int first = start;
        while (shapes.get(first) != usual && !belongs(shapes.get(first), usual)) {
            first++;
        }
        double score = 0;
        for (int i = first; i < end; i++) {
            Shape shape = shapes.get(i);
            boolean labelled = shape.kind(0) == CellKind.TEXT
                    && (i == 0 || !rows.get(i - 1).is(0, shape.row.text(0)));
            score += shape.digits * (labelled ? WEIGHT_OF_LABELLED : 1);
        }
        return new Body(separator, rows, first, end, score);
    }

    /** A row with one bad cell still belongs, so that the cell is reported and not skipped. */
    private static boolean belongs(Shape shape, Shape usual) {
        if (!shape.isData()) {
            return false;
        }
        boolean labelled = shape.kind(0) == CellKind.TEXT
                && usual.kind(0).isValue()
                && shape.row.text(0).chars().noneMatch(Character::isDigit);
        boolean numbered = shape.kind(0) == CellKind.BLANK
                && usual.kind(0) == CellKind.DATE
                && !shape.kinds.contains(CellKind.DATE);
        boolean lone = shape.row.size() == 1 && usual.row.size() > 1;
        int values = (int) shape.kinds.stream().filter(CellKind::isValue).count();
        int strange = (int) IntStream.range(0, shape.kinds.size())
                .filter(cell -> shape.kind(cell) == CellKind.TEXT
                        && usual.kind(cell) != CellKind.TEXT
                        && cell < usual.kinds.size())
                .count();
        return !labelled && !numbered && !lone && strange <= values;
    }

    /** A remark or a repeated header in the middle of a table must not hide the rows before it. */
    private static Body extended(Body best, List<Body> runs, List<Shape> shapes) {
        Body body = best;
        Shape usual = shapes.get(best.first);
        for (int i = runs.indexOf(best) - 1; i >= 0; i--) {
            Body earlier = runs.get(i);
            Shape shape = shapes.get(earlier.first);
            boolean alike = shape.kind(0) == usual.kind(0) && earlier.size() == best.size() && belongs(shape, usual);
            if (!alike || hasOwnHeader(body, earlier, shapes)) {
                break;
            }
            body = new Body(best.separator, best.rows, earlier.first, best.end, body.score + earlier.score);
        }
        return body;
    }

    private static boolean hasOwnHeader(Body body, Body earlier, List<Shape> shapes) {
        List<List<String>> above =
                body.rows.subList(0, earlier.first).stream().map(Cells::texts).toList();
        return shapes.subList(earlier.end, body.first).stream()
                .map(shape -> shape.row.texts())
                .anyMatch(names -> !above.contains(names) && Header.known(names) >= Math.min(2, body.size()));
    }
}
