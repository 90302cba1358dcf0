package org.sunvane.data.format;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.geo.Site;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.series.Convention;
import org.sunvane.data.series.Provider;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Rows;
import org.sunvane.data.time.Timing;

/** NREL's second set of typical meteorological years, whose fields have fixed places and no separator. */
@Component(service = DataFormat.class)
public final class Tmy2 extends TabularFormat {
    private static final Pattern STATION = Pattern.compile(
            "\\s*\\d{1,6}\\s+(.{1,40}?)\\s+(-?\\d{1,2})\\s+([NS])\\s*(\\d{1,2})\\s+(\\d{1,2})\\s+([EW])\\s*(\\d{1,3})\\s+(\\d{1,2})\\s+(-?\\d{1,4})\\s*");
    private static final Pattern RECORD = Pattern.compile(" ?[ \\d]{20}\\S.{76,}");

    /** @param first and {@code last} count characters from 1 */
    private record Position(String name, int first, int last) {}

    private static final List<Position> FIELDS = List.of(
            new Position("year", 2, 3),
            new Position("month", 4, 5),
            new Position("day", 6, 7),
            new Position("hour", 8, 9),
            new Position("GHI", 18, 21),
            new Position("DNI", 24, 27),
            new Position("DHI", 30, 33),
            new Position("dry bulb", 68, 71),
            new Position("dew point", 74, 77),
            new Position("relative humidity", 80, 82),
            new Position("pressure", 85, 88),
            new Position("wind direction", 91, 93),
            new Position("wind speed", 96, 98));

    public Tmy2() {
        super("tmy2", "NREL's TMY2 files (.tm2).");
    }

    @Override
    public boolean recognises(List<String> opening) {
        List<String> lines =
                opening.stream().filter(line -> !line.isBlank()).limit(2).toList();
        return lines.size() == 2
                && line(opening, STATION) > 0
                && RECORD.matcher(lines.get(1)).matches();
    }

    @Override
    public TextTable table(Source source) throws IOException {
        int first = required(source, STATION) + 1;
        return TextTable.of(
                source,
                "fixed positions",
                FIELDS.stream().map(Position::name).toList(),
                visitor -> Rows.lines(source, first, (line, number) -> {
                    if (!RECORD.matcher(line).matches()) {
                        throw source.error(
                                DataCodes.BAD_ROW,
                                number,
                                "This line is no TMY2 record: it is cut short, or its fields have moved. Correct it, or download the file again.");
                    }
                    // An editor may have taken away the space that opens each record.
                    int lead = line.startsWith(" ") ? 1 : 2;
                    return visitor.test(Cells.of(
                            number,
                            FIELDS.stream()
                                    .map(field -> line.substring(field.first - lead, field.last + 1 - lead))
                                    .toList()));
                }));
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        MatchResult station = STATION.matcher(table.source()
                        .opening()
                        .get(required(table.source(), STATION) - 1)
                        .replace("\"", "")
                        .replace('\u00A0', ' '))
                .results()
                .findFirst()
                .orElseThrow();
        Optional<ZoneOffset> zone = Sites.offset(Integer.parseInt(station.group(2)));
        Optional<Site> site = Sites.of(
                station.group(1).replaceFirst("\\s+[A-Z]{2}$", ""),
                degrees(station, 3),
                degrees(station, 6),
                Integer.parseInt(station.group(9)));
        return new Convention(table)
                .timing(new Timing(zone, Optional.of(Stamp.END), 0, true))
                .site(site, zone)
                .selfDescribed()
                .of(Provider.named(name()))
                .read();
    }

    private static double degrees(MatchResult station, int group) {
        return ("SW".contains(station.group(group)) ? -1 : 1)
                * (Integer.parseInt(station.group(group + 1)) + Integer.parseInt(station.group(group + 2)) / 60.0);
    }
}
