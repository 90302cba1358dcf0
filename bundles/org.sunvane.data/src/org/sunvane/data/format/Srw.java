package org.sunvane.data.format;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.problem.Names;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;
import org.sunvane.data.Variable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.text.Rows;

/**
 * The wind resource files of NREL's System Advisor Model. Five lines give the site, a description, and each column's
 * quantity, unit and height. The rows have no dates, and the file has no time zone.
 */
@Component(service = DataFormat.class)
public final class Srw extends TabularFormat {
    private static final Map<String, Variable> QUANTITIES = Map.of(
            "speed", Variable.WIND_SPEED,
            "direction", Variable.WIND_DIRECTION,
            "temperature", Variable.TEMPERATURE,
            "pressure", Variable.PRESSURE);

    private static final Pattern NAMES = cells("Speed", "Direction|Temperature|Pressure");

    /** The first line's cells, counted from 0, after the place's id. */
    private static final int CITY = 1;

    private static final int LATITUDE = 5;
    private static final int LONGITUDE = 6;
    private static final int ELEVATION = 7;

    /** [m] */
    private static final double MAX_HEIGHT = 1000;

    /** The five lines above the rows. */
    private record Head(Cells site, Cells names, Cells units, Cells heights) {
        String name(int column) {
            return names.text(column).isEmpty() ? "" : names.text(column) + " " + heights.text(column) + " m";
        }
    }

    public Srw() {
        super("srw", "Wind resource files (.srw) of SAM and the WIND Toolkit, with each of their heights.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        List<Cells> lines = lines(opening);
        return lines.size() == 5
                && line(opening, NAMES) == lines.get(2).line()
                && hasItsNames(lines.get(2))
                && lines.get(3).texts().stream().noneMatch(NumberReader::looksNumeric);
    }

    @Override
    public TextTable table(Source source) {
        Head head = head(source);
        return TextTable.named(
                source,
                head.heights().line() + 1,
                IntStream.range(0, head.names().width()).mapToObj(head::name).toList());
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        Source source = table.source();
        Head head = head(source);
        String city = head.site().text(CITY);
        Convention convention = new Convention(table)
                .site(Sites.of(
                        city.matches("(?i).?|.*\\?\\?|not available") ? Sites.stem(source.file()) : city,
                        number(head.site(), LATITUDE),
                        number(head.site(), LONGITUDE),
                        number(head.site(), ELEVATION)));
        List<Integer> lowestFirst = IntStream.range(0, head.names().width())
                .boxed()
                .sorted(Comparator.comparingDouble(column -> number(head.heights(), column)))
                .toList();
        for (int column : lowestFirst) {
            variable(head.names().text(column))
                    .ifPresent(variable -> convention.column(
                            table.headings().get(column),
                            variable,
                            unit(source, head, column, variable),
                            OptionalDouble.of(height(source, head, column))));
        }
        return convention.read();
    }

    private Head head(Source source) {
        List<Cells> lines = lines(source.opening());
        if (lines.size() < 5 || required(source, NAMES) != lines.get(2).line()) {
            throw source.error(
                    DataCodes.WRONG_CONTENTS,
                    1,
                    "An .srw file opens with five lines: the site, a description, and the columns' quantities, units and heights. Restore them, or state format = table.");
        }
        return new Head(lines.get(0), lines.get(2), lines.get(3), lines.get(4));
    }

    /** The five lines of the head, without any title above them or blank lines among them. */
    private static List<Cells> lines(List<String> opening) {
        int names = line(opening, NAMES);
        if (names < 3) {
            return List.of();
        }
        Separator separator = separatorOf(opening.get(names - 1));
        IntFunction<Cells> split = index -> Rows.split(opening.get(index), index + 1, separator);
        Optional<Cells> site = IntStream.range(0, names - 2)
                .mapToObj(split)
                .filter(row -> row.width() > ELEVATION)
                .reduce((earlier, later) -> later);
        return Stream.of(
                        site.stream(),
                        Stream.of(split.apply(names - 2)),
                        IntStream.range(names - 1, opening.size())
                                .mapToObj(split)
                                .filter(row -> row.width() > 0)
                                .limit(3))
                .flatMap(rows -> rows)
                .toList();
    }

    /** A few other columns may have been added, which would otherwise have the line of heights read as a row. */
    private static boolean hasItsNames(Cells names) {
        long others = names.texts().stream()
                .filter(name -> !name.isEmpty() && variable(name).isEmpty())
                .count();
        return 4 * others < names.width();
    }

    private static Optional<Variable> variable(String name) {
        return Optional.ofNullable(QUANTITIES.get(name.toLowerCase(Locale.ROOT)));
    }

    private static Unit unit(Source source, Head head, int column, Variable variable) {
        String written = head.units().text(column);
        return HeaderUnits.parse(written)
                .flatMap(unit -> FieldUnits.fit(variable, unit))
                .orElseThrow(() -> source.error(
                        DataCodes.AMBIGUOUS_UNIT,
                        head.units().line(),
                        "Column " + (column + 1) + " has " + Cells.quote(written) + " for its unit, which is none of "
                                + variable.meaning() + ". Correct this line, to " + Names.or(variable.units()) + "."));
    }

    private static double height(Source source, Head head, int column) {
        double height = number(head.heights(), column);
        boolean onGround = height == 0 && variable(head.names().text(column)).orElseThrow() != Variable.WIND_SPEED;
        if (!(height > 0 && height <= MAX_HEIGHT || onGround)) {
            throw source.error(
                    DataCodes.BAD_NUMBER,
                    head.heights().line(),
                    "Column " + (column + 1) + " has "
                            + Cells.quote(head.heights().text(column))
                            + " for its height. This line of an .srw file gives each column's height above the ground, in metres. Correct it.");
        }
        return height;
    }
}
