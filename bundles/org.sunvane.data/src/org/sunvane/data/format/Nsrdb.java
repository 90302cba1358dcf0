package org.sunvane.data.format;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.geo.Site;
import org.sunvane.data.Contents;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Stamp;
import org.sunvane.data.series.Convention;
import org.sunvane.data.series.Provider;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.time.Timing;

/** The CSV layout of NREL's National Solar Radiation Database and its System Advisor Model. */
@Component(service = DataFormat.class)
public final class Nsrdb extends HeadedFormat {
    private static final Pattern MARK = start("Source~Location ID~");
    private static final Pattern NAMES = cells("Lat(itude)?", "(Local )?Time ?Zone|tz");

    private static final Pattern HEADER = cells("Month");

    public Nsrdb() {
        super(
                "nsrdb",
                "CSV files of the NSRDB and of SAM: two lines about the site, and then the table.",
                HEADER,
                MARK);
    }

    @Override
    public boolean recognises(List<String> opening) {
        return line(opening, NAMES) > 0 && line(opening, HEADER) > line(opening, NAMES);
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        Optional<ZoneOffset> rows = Sites.offset(NumberReader.loose(detail(table, "Time Zone", "TimeZone", "tz")));
        Optional<ZoneOffset> local = Sites.offset(NumberReader.loose(detail(table, "Local Time Zone")))
                .or(() -> rows);
        String city = detail(table, "City");
        Optional<Site> site = Sites.of(
                city.length() > 1 ? city : Sites.stem(table.source().file()),
                NumberReader.loose(detail(table, "Latitude", "Lat")),
                NumberReader.loose(detail(table, "Longitude", "Lon", "Long", "Lng")),
                NumberReader.loose(detail(table, "Elevation", "Elev", "Altitude", "El")));
        Convention convention = new Convention(table)
                .timing(new Timing(
                        rows, Optional.of(table.column("Minute").isPresent() ? Stamp.MIDDLE : Stamp.START), 0, true))
                .site(site, local)
                .selfDescribed()
                .windHeight(detail(table, "Source").matches("(?i)NSRDB.*") ? 2 : Double.NaN);
        for (Provider.Column column : Provider.named(name()).columns()) {
            String stated = detail(table, column.names().get(0) + " Units");
            convention.column(
                    column,
                    HeaderUnits.parse(stated)
                                    .flatMap(unit -> FieldUnits.fit(column.variable(), unit))
                                    .isPresent()
                            ? stated
                            : column.unit());
        }
        return convention.read();
    }

    private static String detail(TextTable table, String... names) {
        return under(table, NAMES, names);
    }
}
