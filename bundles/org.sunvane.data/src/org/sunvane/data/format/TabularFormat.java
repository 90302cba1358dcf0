package org.sunvane.data.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Role;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.NumberReader;

/** A format whose file is one table below some lines of its own. */
public abstract class TabularFormat implements DataFormat {
    private static final int MAX_HEADER_LENGTH = 1500;

    private final String name;
    private final String help;

    TabularFormat(String name, String help) {
        this.name = name;
        this.help = help;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String help() {
        return help;
    }

    @Override
    public final Contents read(Source source) throws IOException {
        return read(table(source));
    }

    /** Finds the table from the opening lines alone. */
    public abstract TextTable table(Source source) throws IOException;

    protected abstract Contents read(TextTable table) throws IOException;

    /** The number of the first line that starts with a pattern, whatever its case and quotes; 0 if there is none. */
    static int line(List<String> opening, Pattern start) {
        for (int i = 0; i < opening.size(); i++) {
            String line = opening.get(i);
            if (start.matcher(line.substring(0, Math.min(line.length(), MAX_HEADER_LENGTH))
                            .replace("\"", "")
                            .replace('\u00A0', ' ')
                            .strip())
                    .lookingAt()) {
                return i + 1;
            }
        }
        return 0;
    }

    /** The first line that is not blank, without the spaces around it; empty if there is none. */
    static String firstLine(List<String> opening) {
        return opening.stream()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("")
                .strip();
    }

    /** What parts the cells of one of the format's own lines, which a spreadsheet may have saved with another sign. */
    static Separator separatorOf(String line) {
        return line.contains("\t") ? Separator.TAB : line.contains(";") ? Separator.SEMICOLON : Separator.COMMA;
    }

    /** In the pattern, ~ stands for any separator with the spaces around it. */
    static Pattern start(String pattern) {
        return Pattern.compile(pattern.replace("~", " *[,;\\t] *"), Pattern.CASE_INSENSITIVE);
    }

    /** The start of a header that has a cell for each of these patterns, in any order. */
    static Pattern cells(String... names) {
        return start(Stream.of(names)
                .map(name -> "(?=(.*[,;\\t])?[# ]*+(" + name.replace("_", "[_ ]") + ") *([,;\\t]|$))")
                .collect(Collectors.joining("", "(?![-\\d])", "")));
    }

    /** The station that the data block chooses, or else that of the first row. */
    static String station(TextTable table) {
        return table.source()
                .settings()
                .find(DataKeys.STATION)
                .or(() -> table.headings().stream()
                        .filter(heading -> heading.holds(Role.STATION_ID))
                        .findFirst()
                        .map(heading -> table.sample().get(0).text(heading.index())))
                .orElse("");
    }

    /** The value under one of these names, in a line of names above the table; empty if there is none. */
    static String under(TextTable table, Pattern start, String... names) {
        int line = line(table.source().opening(), start);
        Cells keys = above(table, line);
        return IntStream.range(0, keys.size())
                .filter(cell -> Stream.of(names).anyMatch(keys.text(cell)::equalsIgnoreCase))
                .mapToObj(after(table, line)::text)
                .findFirst()
                .orElse("");
    }

    /** The line that a pattern starts, which the format cannot do without. */
    final int required(Source source, Pattern start) {
        int line = line(source.opening(), start);
        if (line == 0) {
            throw source.error(
                    DataCodes.WRONG_CONTENTS,
                    0,
                    "The file lacks the header of the format " + name
                            + ". Remove the key format, or state format = table.");
        }
        return line;
    }

    /** The cells of a line above the table; none if there is no such line. */
    static Cells above(TextTable table, int line) {
        return table.above().stream()
                .filter(row -> row.line() == line)
                .findFirst()
                .orElseGet(Cells::new);
    }

    /** The cells of the first line with text below another, and above the table; none if there is no such line. */
    static Cells after(TextTable table, int line) {
        return table.above().stream()
                .filter(row -> row.line() > line && row.width() > 0)
                .findFirst()
                .orElseGet(Cells::new);
    }

    static double number(Cells row, int cell) {
        return cell < 0 ? Double.NaN : NumberReader.loose(row.text(cell));
    }

    /** The first group of a pattern, wherever it is first found above the table. */
    static Optional<String> found(TextTable table, String pattern) {
        Pattern compiled = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
        return table.source().opening().stream()
                .limit(table.line())
                .map(line -> compiled.matcher(line.replace('\u00A0', ' ')))
                .filter(Matcher::find)
                .map(matcher -> matcher.group(1))
                .findFirst();
    }

    static double numberAfter(TextTable table, String label) {
        return found(table, label + "\\s*([-+]?\\d+(?:\\.\\d+)?)")
                .map(NumberReader::loose)
                .orElse(Double.NaN);
    }
}
