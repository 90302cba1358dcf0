package org.sunvane.data.format;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.settings.Value;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Pick;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Rows;

/** The German standard load profiles of 2025: a Saturday, a Sunday or holiday, and a working day for each month. */
@Component(service = DataFormat.class)
public final class Bdew25 extends HeadedFormat {
    private static final List<String> DAY_TYPES = List.of("SA", "FT", "WT");
    private static final Pattern HEADER = start(".{0,60}?(~(SA|FT|WT)){36}");
    private static final Pattern PROFILE = Pattern.compile("(?i)(?<![a-z])[HGLPS]25(?!\\d)");
    private static final Pattern QUARTER = Pattern.compile("([01]?\\d|2[0-3]):(00|15|30|45)(?::00)?\\s*-.*");
    private static final int DAYS = 36;

    public Bdew25() {
        super(
                "bdew_2025",
                "One of the BDEW standard load profiles of 2025 (H25, G25, L25, P25, S25), built into a year of 1000 kWh.",
                HEADER);
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        Source source = table.source();
        List<String> names = Stream.of(Separator.values())
                .map(separator -> Rows.split(source.opening().get(table.line() - 1), table.line(), separator)
                        .texts())
                .max(Comparator.comparingLong(
                        cells -> cells.stream().filter(DAY_TYPES::contains).count()))
                .orElseThrow();
        int[] cells = IntStream.range(0, names.size())
                .filter(cell -> DAY_TYPES.contains(names.get(cell)))
                .limit(DAYS)
                .toArray();
        StandardYear year = new StandardYear(DAYS);
        table.scan(row -> {
            Matcher time = QUARTER.matcher(cells.length == DAYS ? row.text(Math.max(0, cells[0] - 1)) : "");
            for (int i = 0; i < DAYS && time.matches(); i++) {
                double value = table.numbers().read(row, cells[i]);
                if (Double.isNaN(value)) {
                    throw source.error(
                            DataCodes.BAD_NUMBER,
                            row.line(),
                            Cells.quote(row.text(cells[i])) + " in column " + (cells[i] + 1)
                                    + " is not a number. Correct it.");
                }
                year.set(i - i % 3 + DAY_TYPES.indexOf(names.get(cells[i])), time, value, row.line());
            }
            return true;
        });
        String profile = profile(table);
        return year.build(table, profile, Bdew25::typicalDay, !profile.matches("[GL]25"));
    }

    /** The table does not say which it is, and only those of households are dynamised. */
    private static String profile(TextTable table) {
        Source source = table.source();
        Optional<String> named = Stream.of(
                        source.settings().find(DataKeys.column(Variable.LOAD)).map(Pick::name).stream(),
                        source.settings().find(DataKeys.SHEET).stream(),
                        source.opening().stream().limit(table.line()),
                        Stream.of(Sites.stem(source.file())))
                .flatMap(texts -> texts)
                .flatMap(text -> PROFILE.matcher(text).results())
                .map(match -> match.group().toUpperCase(Locale.ROOT))
                .findFirst();
        if (named.isEmpty()) {
            List<Fix> fixes = Stream.of("H25", "G25", "L25", "P25", "S25")
                    .map(name -> Fixes.column(Variable.LOAD, Value.Text.quote(name)))
                    .toList();
            table.warn(
                    DataCodes.ASSUMED,
                    "The file does not name its profile, and is read as that of households, whose level changes through the year. State "
                            + Fixes.either(fixes) + ".",
                    fixes);
        }
        return named.orElse("H25");
    }

    private static int typicalDay(LocalDate date) {
        return 3 * (date.getMonthValue() - 1)
                + switch (date.getDayOfWeek()) {
                    case SATURDAY -> 0;
                    case SUNDAY -> 1;
                    default -> 2;
                };
    }
}
