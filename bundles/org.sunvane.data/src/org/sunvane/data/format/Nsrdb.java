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
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.Variable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.time.Timing;

/** The CSV layout of NREL's National Solar Radiation Database and its System Advisor Model. */
@Component(service = DataFormat.class)
public final class Nsrdb extends TabularFormat {
    private static final Pattern MARK = start("Source~Location ID~");
    private static final Pattern NAMES = cells("Source|Location( ID)?", "Lat(itude)?", "(Local )?Time ?Zone|tz");

    private static final Pattern HEADER = cells("Month");

    public Nsrdb() {
        super("nsrdb", "CSV files of the NSRDB and of SAM: two lines about the site, and then the table.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return line(opening, NAMES) > 0 && line(opening, HEADER) > line(opening, NAMES);
    }

    @Override
    public boolean resembles(List<String> opening) {
        return line(opening, MARK) > 0;
    }

    @Override
    public TextTable table(Source source) {
        return TextTable.below(source, required(source, HEADER));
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
                NumberReader.loose(detail(table, "Longitude", "Lon")),
                NumberReader.loose(detail(table, "Elevation", "Elev")));
        Convention convention = new Convention(table)
                .timing(new Timing(
                        rows, Optional.of(table.column("Minute").isPresent() ? Stamp.MIDDLE : Stamp.START), 0, true))
                .site(site.map(place -> local.map(place::in).orElse(place)))
                .selfDescribed()
                .windHeight(detail(table, "Source").matches("(?i)NSRDB.*") ? 2 : Double.NaN);
        define(convention, table, Variable.GHI, "W/m2", "GHI", "Global", "GH");
        define(convention, table, Variable.DNI, "W/m2", "DNI", "Beam", "DN");
        define(convention, table, Variable.DHI, "W/m2", "DHI", "Diffuse", "DF");
        define(convention, table, Variable.TEMPERATURE, "degC", "Temperature", "Tdry", "Dry Bulb");
        define(convention, table, Variable.DEW_POINT, "degC", "Dew Point", "Tdew");
        define(convention, table, Variable.HUMIDITY, "%", "Relative Humidity", "RH");
        define(convention, table, Variable.PRESSURE, "mbar", "Pressure", "Pres");
        define(convention, table, Variable.WIND_SPEED, "m/s", "Wind Speed", "Wspd");
        define(convention, table, Variable.WIND_DIRECTION, "deg", "Wind Direction", "Wdir");
        define(convention, table, Variable.ALBEDO, "", "Surface Albedo", "Albedo");
        return convention.read();
    }

    private static void define(
            Convention convention, TextTable table, Variable variable, String usual, String... names) {
        for (String name : names) {
            String stated = detail(table, name + " Units");
            boolean fits = HeaderUnits.parse(stated)
                    .flatMap(unit -> FieldUnits.fit(variable, unit))
                    .isPresent();
            convention.column(
                    name, variable, fits ? stated : usual, without(-9999).andThen(without(-999)));
        }
    }

    private static String detail(TextTable table, String... names) {
        return under(table, NAMES, names);
    }
}
