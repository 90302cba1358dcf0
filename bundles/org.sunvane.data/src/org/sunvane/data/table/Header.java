package org.sunvane.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Field;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.NumberReader;

/**
 * The names of a table's columns.
 *
 * @param row the line that holds them, if there is one
 * @param units the line of units below it, if there is one
 */
record Header(Optional<Cells> row, Optional<Cells> units, List<Heading> headings) {
    private static final int MAX_ROWS_ABOVE = 5;
    private static final int MAX_NAMES_TRIED = 200;
    private static final Pattern CHANNEL = Pattern.compile("[VUIJ]\\d+");
    private static final Pattern MARKER = Pattern.compile("^(#+|%|//|@|!)\\s*");

    /** Of the lines just above the data, the one with most known names; failing that, the nearest of the right width. */
    static Header find(Body body) {
        List<Cells> above = new ArrayList<>();
        for (int i = body.first() - 1; i >= 0 && above.size() < MAX_ROWS_ABOVE; i--) {
            if (body.rows().get(i).texts().stream()
                    .anyMatch(text -> text.chars().anyMatch(Character::isLetterOrDigit))) {
                above.add(body.rows().get(i));
            }
        }
        int width = body.sample().stream().mapToInt(Cells::width).max().orElseThrow();
        Cells best = null;
        long most = 0;
        for (Cells row : above) {
            List<String> names = names(row, body);
            long filled = names.stream().filter(name -> !name.isEmpty()).count();
            long known = known(names);
            boolean fits = fits(names, filled, width, body) || known >= 2 && namesOnlyTheFirst(names.size(), body);
            boolean title =
                    width > 1 && filled == 1 && (known == 0 && !names.get(0).isEmpty() || names.size() == 1);
            // A row of units such as "V,A" has known names too, so one further up wins a tie with it.
            boolean better = known > most || fits && (best == null || isUnits(names(best, body)) && !isUnits(names));
            if (better && !title && isHeader(row, known, filled, fits)) {
                best = row;
                most = known;
            }
        }
        return best == null ? none(body.size()) : at(best, body);
    }

    /** A line of the wrong width counts only if it is mostly known names, which a sentence is not. */
    private static boolean isHeader(Cells row, long known, long filled, boolean fits) {
        return fits ? known > 0 || !row.isComment() : 2 * known >= filled && (known >= 2 || known == filled);
    }

    private static boolean fits(List<String> names, long filled, int width, Body body) {
        return body.separator() == Separator.SPACES
                ? names.size() == body.size()
                : names.size() >= Math.min(body.size(), width) && 2 * filled >= width;
    }

    /**
     * Whether the rows have further columns beyond so many names. One further cell may be a row's label on the left, and
     * between commas the rows must have decimal points, or the further cells may be the decimals.
     */
    private static boolean namesOnlyTheFirst(int names, Body body) {
        return body.separator() != Separator.SPACES
                && body.sample().stream().allMatch(row -> row.size() == body.size() && row.width() > names + 1)
                && (body.separator() != Separator.COMMA
                        || body.sample().get(0).texts().stream()
                                .anyMatch(text -> text.contains(".") && NumberReader.looksNumeric(text)));
    }

    static Header at(Cells row, Body body) {
        List<String> names = withSecondRow(row, body);
        Optional<Cells> units = body.rows().subList(0, body.first()).stream()
                .filter(below -> below.line() > row.line() && isUnits(names(below, body)))
                .findFirst();
        List<String> symbols = units.map(below -> names(below, body)).orElse(List.of());
        boolean placed = body.separator() != Separator.SPACES || symbols.size() == names.size();
        if (!placed && units.isPresent() && units.get().alignTo(row)) {
            symbols = units.get().texts();
            placed = true;
        }
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Heading heading = Heading.of(i, names.get(i));
            headings.add(placed && i < symbols.size() ? heading.above(symbols.get(i)) : heading);
        }
        return new Header(Optional.of(row), units.filter(below -> below.size() > 0), headings);
    }

    /** With a nameless column for each further one that the rows have, where those cannot be a fault of the rows. */
    Header widened(Source source, Body body) {
        if (row.isPresent() && !source.isWorkbook()) {
            if (!namesOnlyTheFirst(headings.size(), body)) {
                return this;
            }
            source.warn(
                    DataCodes.BAD_ROW,
                    row.get().line(),
                    "The header has " + Numbers.count(headings.size(), "name") + ", but the rows have " + body.size()
                            + " cells. The names are taken for the first columns; if they belong to others, complete the header.");
        }
        int width = body.sample().stream().mapToInt(Cells::width).max().orElse(0);
        Stream<Heading> further = IntStream.range(headings.size(), width).mapToObj(index -> Heading.of(index, ""));
        return new Header(row, units, Stream.concat(headings.stream(), further).toList());
    }

    /** The headings, with the units that the cells, a column of units or a legend give, and each repeated name marked. */
    List<Heading> completed(List<Cells> above, List<Cells> sample, UnitColumns unitColumns) {
        Legend legend = new Legend(above);
        Map<String, Long> counts =
                headings.stream().collect(Collectors.groupingBy(Heading::text, Collectors.counting()));
        return headings.stream()
                .map(heading -> {
                    OptionalInt cell = unitColumns.of(heading);
                    Heading full = heading.orIn(unitInCells(heading.index(), sample))
                            .orIn(cell.isPresent() ? UnitColumns.unit(cell.getAsInt(), sample) : Optional.empty());
                    full = full.unit().isPresent() ? full : full.orIn(legend.unitOf(heading));
                    return counts.get(heading.text()) > 1 ? full.asRepeated() : full;
                })
                .toList();
    }

    private static Optional<Unit> unitInCells(int column, List<Cells> sample) {
        return sample.stream()
                .filter(row -> !row.isEmpty(column))
                .findFirst()
                .flatMap(row -> CellKind.amount(row.text(column)))
                .map(CellKind.Amount::unit);
    }

    /** A header may take two lines, as where "Temperature" stands over "Max" and "Min". They count if they name more. */
    private static List<String> withSecondRow(Cells row, Body body) {
        List<String> names = names(row, body);
        int at = body.rows().indexOf(row);
        for (int upper = at; upper >= Math.max(0, at - 1) && body.separator() != Separator.SPACES; upper--) {
            if (upper + 1 < body.first()) {
                List<String> lower = names(body.rows().get(upper + 1), body);
                List<String> both = stacked(names(body.rows().get(upper), body), lower);
                if (!isUnits(lower) && fields(both).size() > fields(names).size()) {
                    return both;
                }
            }
        }
        return names;
    }

    /** A merged cell of a spreadsheet has its text only above the first of its columns. */
    private static List<String> stacked(List<String> upper, List<String> lower) {
        List<String> both = new ArrayList<>();
        String group = "";
        for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
            boolean own = i < upper.size() && !upper.get(i).isEmpty();
            group = own ? upper.get(i) : group;
            String name = i < lower.size() ? lower.get(i) : "";
            String joined = (group + " " + name).strip();
            both.add(own || !name.isEmpty() && i < MAX_NAMES_TRIED && isKnown(joined) ? joined : name);
        }
        return both;
    }

    private static Set<Field> fields(List<String> names) {
        return names.stream()
                .limit(MAX_NAMES_TRIED)
                .flatMap(name -> Heading.of(0, name).fields().stream().limit(1))
                .collect(Collectors.toSet());
    }

    static Header none(int columns) {
        return named(Collections.nCopies(columns, ""));
    }

    static Header named(List<String> names) {
        return new Header(
                Optional.empty(),
                Optional.empty(),
                IntStream.range(0, names.size())
                        .mapToObj(i -> Heading.of(i, names.get(i)))
                        .toList());
    }

    static long known(List<String> names) {
        return names.stream().limit(MAX_NAMES_TRIED).filter(Header::isKnown).count();
    }

    private static boolean isKnown(String name) {
        return !name.isEmpty()
                && (CHANNEL.matcher(name).matches()
                        || !Heading.of(0, name).fields().isEmpty());
    }

    static boolean isUnits(List<String> cells) {
        List<String> filled = cells.stream()
                .filter(cell -> !cell.isEmpty() && !"-".equals(cell))
                .toList();
        long units = filled.stream()
                .filter(cell -> cell.matches("[\\[(].*[\\])]")
                        || HeaderUnits.parse(cell).isPresent())
                .count();
        // "V" beside "I", "y" beside "x", and "Min" beside "Max", are names.
        return units > 0
                && 2 * units >= filled.size()
                && filled.stream().noneMatch(cell -> cell.matches("[Ixy]|(?i)max"));
    }

    /** A line's cells without a comment sign. Between spaces, a name may be several words. */
    private static List<String> names(Cells row, Body body) {
        List<String> names = new ArrayList<>(row.texts());
        if (!names.isEmpty() && !"%".equals(names.get(0)) || names.size() > body.size()) {
            names.set(0, MARKER.matcher(names.get(0)).replaceFirst(""));
        }
        if (body.separator() != Separator.SPACES) {
            return names;
        }
        names.removeIf(String::isEmpty);
        if (names.size() == body.size() + 1 && names.get(0).endsWith(":")) {
            // A label such as "Data:" opens the line, and names no column.
            names.remove(0);
        }
        if (names.size() > body.size()) {
            return joined(row, names, body.size());
        }
        Cells first = body.sample().get(0);
        for (int i = 1; i <= names.size() && names.size() == body.size() - 1; i++) {
            if (first.text(i).contains(":") && CellKind.of(first.text(i - 1)) == CellKind.DATE) {
                names.add(i, "time");
            }
        }
        return names;
    }

    private static List<String> joined(Cells row, List<String> words, int columns) {
        String line = MARKER.matcher(new String(row.chars(), row.from(0), row.to(row.size() - 1) - row.from(0)))
                .replaceFirst("");
        for (String gap : List.of("\\s{2,}|\\t", "\\s+(?![\\[(\\s])", "(?<=[\\])])\\s+")) {
            List<String> names = List.of(line.split(gap));
            if (names.size() == columns) {
                return names;
            }
        }
        return columns == 1 ? List.of(line) : words;
    }
}
