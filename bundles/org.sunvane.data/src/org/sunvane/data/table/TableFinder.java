package org.sunvane.data.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.settings.Types;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Limits;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Rows;

/** Finds the separator, the header and the first data row in a file's opening lines. */
final class TableFinder {
    /** Lines tried in turn: most tables show within the first few. */
    private static final int[] WINDOWS = {80, 250, Limits.OPENING_LINES};

    private static final int SUFFICIENT_ROWS = 40;

    /** A body with its header. */
    record Found(Body body, Header header) {
        boolean beats(Found other) {
            return !(body.separator() == Separator.SPACES && other.isSure(body))
                    && (body.score() > other.body.score() || fits() && !other.fits());
        }

        /** Known names between true separators outweigh the digits that splitting the same lines at spaces finds. */
        private boolean isSure(Body rival) {
            return fits()
                    && 2 * body.sample().size() > rival.sample().size()
                    && Header.known(header.headings().stream()
                                    .map(Heading::text)
                                    .toList())
                            >= 2;
        }

        /** Numbered sentences, as in a legend, split at their spaces. */
        boolean isProse() {
            if (body.separator() != Separator.SPACES || header.row().isPresent()) {
                return false;
            }
            List<CellKind> kinds = body.sample().stream()
                    .flatMap(row -> row.texts().stream())
                    .map(CellKind::of)
                    .toList();
            return 2 * Collections.frequency(kinds, CellKind.TEXT) >= kinds.size();
        }

        boolean fits() {
            return header.row().isPresent()
                    && header.headings().size()
                            >= Math.min(body.size(), body.sample().get(0).width())
                    && header.headings().stream()
                            .skip(body.size())
                            .allMatch(heading -> heading.text().isEmpty());
        }
    }

    private TableFinder() {}

    /**
     * @param headerLine counted from 1; 0 for none; empty to search for it
     * @param firstLine the first line that may be data
     */
    static Found find(Source source, OptionalInt headerLine, int firstLine) {
        List<String> lines = source.opening();
        Optional<Found> best = Optional.empty();
        for (int window : WINDOWS) {
            int end = Math.min(lines.size(), firstLine + window);
            best = best(source, end, headerLine, firstLine);
            if (end == lines.size()
                    || best.filter(found -> isSufficient(found, headerLine.isPresent()))
                            .isPresent()) {
                break;
            }
        }
        return best.orElseThrow(() -> source.error(
                DataCodes.NO_DATA,
                0,
                "The file holds no records or curves: "
                        + (lines.size() < Limits.OPENING_LINES ? "it has" : "its first " + lines.size() + " lines have")
                        + " no rows of numbers" + (firstLine > 1 ? " below line " + (firstLine - 1) : "")
                        + ". Check that it is the data file, and whole."));
    }

    /** The rows from a line on, if a true separator gives them a known number of cells. Spaces may split texts too. */
    static Optional<Body> ofWidth(Source source, int firstLine, int width) {
        List<String> lines = source.opening();
        for (Separator separator :
                stated(source).map(List::of).orElse(List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA))) {
            List<Cells> rows = Rows.split(lines, 0, Math.min(lines.size(), firstLine + WINDOWS[0]), separator);
            Optional<Body> body = Body.find(
                    rows,
                    (int) rows.stream().filter(row -> row.line() < firstLine).count(),
                    separator);
            if (body.filter(found -> found.size() == width).isPresent()) {
                return body;
            }
        }
        return Optional.empty();
    }

    /** A first line of distinct names, and rows of its width below it. */
    static Optional<Found> whole(Source source) {
        List<String> lines = source.opening();
        if (source.settings().find(DataKeys.HEADER).orElse(1) != 1) {
            return Optional.empty();
        }
        for (Separator separator :
                stated(source).map(List::of).orElse(List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA))) {
            List<Cells> rows = Rows.split(lines, 0, lines.size(), separator);
            List<Cells> filled = rows.stream().filter(row -> row.width() > 0).toList();
            Cells top = rows.get(0);
            checkColumns(source, top, separator);
            if (filled.size() > 1
                    && top.width() > 1
                    && filled.stream().allMatch(row -> row.size() == top.size())
                    && top.texts().stream().noneMatch(text -> CellKind.of(text).isValue())
                    && !Header.isUnits(filled.get(1).texts())) {
                Body body = new Body(separator, rows, 1, rows.size(), 0);
                return body.sample().isEmpty() ? Optional.empty() : Optional.of(new Found(body, Header.at(top, body)));
            }
        }
        return Optional.empty();
    }

    private static Optional<Separator> stated(Source source) {
        return source.isWorkbook()
                ? Optional.of(Separator.TAB)
                : source.settings().find(DataKeys.SEPARATOR);
    }

    private static boolean isSufficient(Found found, boolean placed) {
        Body body = found.body;
        boolean named = placed
                || found.fits()
                        && found.header.headings().stream()
                                .anyMatch(heading -> !heading.fields().isEmpty());
        return named && body.end() == body.rows().size() && body.end() - body.first() >= SUFFICIENT_ROWS;
    }

    private static Optional<Found> best(Source source, int end, OptionalInt headerLine, int firstLine) {
        List<String> lines = source.opening().subList(0, end);
        Optional<Separator> stated = stated(source);
        Found best = null;
        for (Separator separator : stated.map(List::of).orElse(List.of(Separator.values()))) {
            boolean always = stated.isPresent() || separator == Separator.SPACES;
            if (!always && lines.stream().noneMatch(line -> line.indexOf(separator.sign()) >= 0)) {
                continue;
            }
            List<Cells> rows = Rows.split(lines, 0, end, separator);
            rows.forEach(row -> checkColumns(source, row, separator));
            int from = (int) rows.stream().filter(row -> row.line() < firstLine).count();
            Optional<Body> body = Body.find(rows, from, separator).filter(found -> always || found.size() > 1);
            if (body.isEmpty() || best != null && body.get().score() < best.body.score()) {
                continue;
            }
            Found found = withHeader(body.get(), headerLine);
            if (!found.isProse() && (best == null || found.beats(best))) {
                best = found;
            }
        }
        return Optional.ofNullable(best);
    }

    private static Found withHeader(Body body, OptionalInt line) {
        if (line.isPresent()) {
            return new Found(body, header(body, line));
        }
        Header header = Header.find(body);
        return header.row().isEmpty() && body.opensWithScale()
                ? new Found(body.withoutFirst(), Header.at(body.sample().get(0), body.withoutFirst()))
                : new Found(body, header);
    }

    private static Header header(Body body, OptionalInt line) {
        return body.rows().stream()
                .filter(row -> row.line() == line.getAsInt())
                .findFirst()
                .map(row -> Header.at(row, body))
                .orElseGet(() -> Header.none(body.size()));
    }

    private static void checkColumns(Source source, Cells row, Separator separator) {
        if (row.size() > Limits.COLUMNS) {
            throw source.error(
                    DataCodes.TOO_LARGE,
                    row.line(),
                    "This line has " + Numbers.grouped(row.size()) + " cells between " + Types.word(separator)
                            + " signs; the limit is " + Numbers.grouped(Limits.COLUMNS)
                            + ". Save the data with one row on each line.");
        }
    }
}
