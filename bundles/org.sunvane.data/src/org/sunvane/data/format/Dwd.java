package org.sunvane.data.format;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.geo.Site;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Pick;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.check.SolarGeometry;
import org.sunvane.data.series.Convention;
import org.sunvane.data.series.Provider;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Rows;
import org.sunvane.data.time.Timing;

/** The German Weather Service's station products. */
@Component(service = DataFormat.class)
public final class Dwd extends HeadedFormat {
    private static final Pattern MARK = cells("MESS_DATUM");
    private static final Pattern HEADER = cells(
            "MESS_DATUM",
            "F[GD]_(STRAHL|LBERG)|SD_(STRAHL|LBERG|SO)|SDK|T[XNM]K|SONNENSCHEINDAUER|LUFTTEMPERATUR_M(AX|IN)IMUM|TT_TU|RF_TU|F|P0|V_N|R1|[A-Z]{2,3}_10|GLOBAL_KW_J|STUNDENSUMME_SONNENSCHEIN");
    private static final String SOLAR_TIME = "MESS_DATUM_WOZ";
    private static final String SOLAR_PATTERN = "yyyyMMddHH:mm";

    public Dwd() {
        super(
                "dwd",
                "Daily, hourly and 10-minute station products of the Deutscher Wetterdienst."
                        + " The site comes from the Metadaten_Geographie file beside them.",
                HEADER,
                MARK);
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        Convention convention = new Convention(table).site(site(table));
        if (table.column(SOLAR_TIME).isEmpty()) {
            return convention.of(Provider.named(name())).read();
        }
        return convention
                .of(Provider.named("dwd solar hours"))
                .of(Provider.named(name()))
                .dates(Pick.named(SOLAR_TIME).as(SOLAR_PATTERN))
                .timing(solarHours(table))
                .read();
    }

    /**
     * Radiation is summed over hours of true solar time, whose ends in UTC drift through the year. They are put on the
     * nearest clock of whole hours, and the rest of the difference shifts the sun.
     */
    private static Timing solarHours(TextTable table) {
        LocalDateTime solar = firstTime(table, SOLAR_TIME);
        double ahead = Duration.between(firstTime(table, "MESS_DATUM"), solar).toSeconds()
                - SolarGeometry.equationOfTime(solar.toLocalDate());
        double hours = Math.rint(ahead / 3600);
        table.note(
                DataCodes.PROVIDER_NOTE,
                "The hours are those of true solar time (" + SOLAR_TIME
                        + "), each put on the nearest hour of the clock."
                        + " The sun is placed by mean solar time, which is within 17 minutes of it.");
        return new Timing(Sites.offset(hours), Optional.of(Stamp.END), (int) Math.round(3600 * hours - ahead), false);
    }

    private static LocalDateTime firstTime(TextTable table, String column) {
        Cells row = table.sample().get(0);
        String text =
                table.column(column).map(heading -> row.text(heading.index())).orElse("");
        try {
            return LocalDateTime.parse(text, DateTimeFormatter.ofPattern(SOLAR_PATTERN, Locale.ROOT));
        } catch (DateTimeParseException e) {
            throw table.source()
                    .error(
                            DataCodes.BAD_DATE,
                            row.line(),
                            Cells.quote(text) + " in column " + column
                                    + " is not a time such as 2020060112:09. Download the file again.");
        }
    }

    /** The metadata has a row for each move of the station, the present place last. */
    private static Optional<Site> site(TextTable table) throws IOException {
        Source source = table.source();
        String station = station(table);
        if (!station.matches("\\d{1,5}")) {
            return Optional.empty();
        }
        String name = "Metadaten_Geographie_" + "0".repeat(5 - station.length()) + station + ".txt";
        Optional<Source> metadata = source.sibling(name);
        metadata.ifPresent(found -> source.describe("site from", name));
        return metadata.stream()
                .flatMap(found -> found.opening().stream())
                .map(line -> Rows.split(line, 0, Separator.SEMICOLON))
                .flatMap(row -> Sites.of(row.text(6), number(row, 2), number(row, 3), number(row, 1)).stream())
                .reduce((earlier, later) -> later);
    }
}
