package org.sunvane.data.format;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.geo.Zones;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.DataKeys;
import org.sunvane.data.DataTable;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.Variable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.series.Provider;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.time.Timing;

/** Point data from NASA's POWER project. */
@Component(service = DataFormat.class)
public final class NasaPower extends TabularFormat {
    private static final Pattern MARK = start("-BEGIN HEADER-");
    private static final Pattern END = start("-END HEADER-");
    private static final Pattern HEADER = cells("YEAR|PARAMETER");

    private static final int MONTHS = 12;

    public NasaPower() {
        super("nasa_power", "Hourly, daily, monthly and climatological CSV files of NASA POWER, with their header.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return line(opening, END) > 0;
    }

    @Override
    public boolean resembles(List<String> opening) {
        return line(opening, MARK) > 0;
    }

    @Override
    public TextTable table(Source source) throws IOException {
        int end = required(source, END);
        List<String> lines = source.opening();
        TextTable table = TextTable.below(source, end + Math.max(1, line(lines.subList(end, lines.size()), HEADER)));
        return table.column("PARAMETER").isPresent() ? byMonth(table) : table;
    }

    /** Monthly files have a row for each parameter and year, or for each parameter alone in a climatology. */
    private static TextTable byMonth(TextTable table) throws IOException {
        Optional<Heading> year = table.column("YEAR");
        int january = table.column("JAN")
                .orElseThrow(
                        () -> table.error(
                                DataCodes.MISSING_COLUMN,
                                "The table has a column PARAMETER, but none named JAN. Restore the header, or download the file again."))
                .index();
        SortedMap<String, Map<String, Cells>> years = new TreeMap<>();
        Set<String> parameters = new LinkedHashSet<>();
        table.scan(row -> {
            table.checkWidth(row);
            parameters.add(row.text(0));
            Cells earlier = years.computeIfAbsent(
                            year.map(heading -> row.text(heading.index())).orElse(""), any -> new HashMap<>())
                    .put(row.text(0), Cells.of(row.line(), row.texts()));
            if (earlier != null) {
                throw table.source()
                        .error(
                                DataCodes.DUPLICATE_ROWS,
                                row.line(),
                                "This row is for the same parameter and year as line " + earlier.line()
                                        + ". Download the data for a single point.");
            }
            DataTable.checkCells(
                    (long) MONTHS * years.size() * parameters.size(),
                    table.source().place(row.line()));
            return true;
        });
        List<Cells> records = new ArrayList<>();
        years.forEach((number, rows) -> IntStream.range(0, MONTHS)
                .forEach(month -> records.add(Cells.of(
                        rows.values().stream().mapToInt(Cells::line).min().orElseThrow(),
                        Stream.concat(
                                        Stream.of(String.valueOf(month + 1), number),
                                        parameters.stream()
                                                .map(name -> rows.getOrDefault(name, new Cells())
                                                        .text(january + month)))
                                .toList()))));
        return table.reshaped(
                "a row for each parameter",
                Stream.concat(Stream.of("MO", year.isPresent() ? "YEAR" : ""), parameters.stream())
                        .toList(),
                TextTable.RowSource.of(records));
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        double longitude = numberAfter(table, "Longitude");
        Convention convention = new Convention(table)
                .selfDescribed()
                .timing(new Timing(clock(table, longitude), Optional.of(Stamp.START), 0, false))
                .site(Sites.of(
                        Sites.stem(table.source().file()),
                        numberAfter(table, "Latitude"),
                        longitude,
                        numberAfter(table, "Elevation from.*=")));
        Provider.named(name()).columns().forEach(column -> define(convention, table, column));
        return convention.read();
    }

    /** Units differ between POWER's communities, so each comes from the parameter's line in the header. */
    private static void define(Convention convention, TextTable table, Provider.Column column) {
        String name = column.names().get(0);
        Variable variable = column.variable();
        Optional<Heading> heading = table.column(name);
        Optional<String> unit = found(table, "^\\W*" + name + "\\s.*\\(([^()]+)\\)")
                .filter(text -> HeaderUnits.parse(text)
                        .flatMap(parsed -> FieldUnits.fit(variable, parsed))
                        .isPresent());
        boolean stated = table.source().settings().has(DataKeys.column(variable));
        convention.expect(name, variable);
        if (unit.isPresent() && heading.isEmpty() && !stated) {
            table.warn(
                    DataCodes.PROVIDER_LAYOUT,
                    "The header lists " + name + ", but no column has that name. Restore it, or state the key "
                            + variable.key() + ".");
        } else if (unit.isPresent()) {
            convention.column(column, unit.get());
        } else if (heading.isPresent() && !stated) {
            throw new Columns(table)
                    .ambiguous(heading.get(), variable, "has no known unit in the header", variable.units());
        }
    }

    private static Optional<ZoneOffset> clock(TextTable table, double longitude) {
        if (found(table, "Dates.*\\bin (UTC)").isPresent()) {
            return Optional.of(ZoneOffset.UTC);
        }
        Optional<ZoneOffset> solar = Sites.offset(Math.rint(longitude / 15));
        if (solar.isPresent()
                && table.column("HR").isPresent()
                && !table.source().settings().has(DataKeys.TIME_ZONE)) {
            table.note(
                    DataCodes.ASSUMED,
                    "The hours are in local solar time, taken as that of the nearest meridian at a multiple of 15 degrees: "
                            + Zones.describe(solar.get()) + ". Otherwise state the key time_zone.");
        }
        return solar;
    }
}
