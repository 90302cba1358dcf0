package org.sunvane.data.format;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.geo.Site;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.Variable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.time.Timing;

/** EnergyPlus weather files. */
@Component(service = DataFormat.class)
public final class Epw extends TabularFormat {
    private static final Pattern MARK = start("DESIGN CONDITIONS~|DATA PERIODS~");
    private static final Pattern LOCATION = start("LOCATION~");
    private static final Pattern PERIODS = start("DATA PERIODS~");
    private static final String FIELDS =
            "year,month,day,hour,minutes past,sources,dry bulb,dew point,relative humidity,station pressure,"
                    + "extraterrestrial horizontal,extraterrestrial normal,infrared,global horizontal,direct normal,diffuse horizontal,"
                    + "global illuminance,direct illuminance,diffuse illuminance,zenith luminance,wind direction,wind speed,total sky cover,"
                    + "opaque sky cover,visibility,ceiling,weather observed,weather codes,precipitable water,aerosol depth,snow depth,"
                    + "days since snow,albedo,liquid depth,liquid period";

    public Epw() {
        super(
                "epw",
                "EnergyPlus weather files, including those of PVGIS, whose hours are in UTC whatever their header says.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return line(opening, PERIODS) > 0 && line(opening, LOCATION) > 0;
    }

    @Override
    public boolean resembles(List<String> opening) {
        return line(opening, MARK) > 0;
    }

    @Override
    public TextTable table(Source source) {
        return TextTable.named(source, required(source, PERIODS) + 1, List.of(FIELDS.split(",")));
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        Source source = table.source();
        if (number(above(table, required(source, PERIODS)), 2) > 1) {
            throw source.error(
                    DataCodes.IRREGULAR_STEP,
                    required(source, PERIODS),
                    "This EPW file has several records an hour, and only hourly ones are read. Export it by the hour, or as CSV.");
        }
        Cells location = above(table, required(source, LOCATION));
        // A name may hold a comma, so the numbers are counted from the end.
        int last = location.width() - 1;
        Optional<ZoneOffset> zone = Sites.offset(number(location, last - 1));
        Optional<Site> site = Sites.of(
                "unknown".equals(location.text(1)) ? Sites.stem(source.file()) : location.text(1),
                number(location, last - 3),
                number(location, last - 2),
                number(location, last));
        return new Convention(table)
                .timing(timing(table, zone))
                .site(site.map(place -> zone.map(place::in).orElse(place)))
                .selfDescribed()
                .windHeight(10)
                .column("global horizontal", Variable.GHI, "W/m2", below(9999))
                .column("direct normal", Variable.DNI, "W/m2", below(9999))
                .column("diffuse horizontal", Variable.DHI, "W/m2", below(9999))
                .column("dry bulb", Variable.TEMPERATURE, "degC", below(99.9))
                .column("dew point", Variable.DEW_POINT, "degC", below(99.9))
                .column("relative humidity", Variable.HUMIDITY, "%", below(999))
                .column("station pressure", Variable.PRESSURE, "Pa", below(999_999))
                .column("wind speed", Variable.WIND_SPEED, "m/s", below(999))
                .column("wind direction", Variable.WIND_DIRECTION, "deg", below(999))
                .column("albedo", Variable.ALBEDO, "", below(999).andThen(without(0)))
                .read();
    }

    /** PVGIS gives the moment of its radiation as hours from the stamp, which closes the hour. */
    private static Timing timing(TextTable table, Optional<ZoneOffset> zone) {
        double hours = numberAfter(table, "Irradiance Time Offset \\(h\\):");
        if (!(Math.abs(hours) <= 1)) {
            return new Timing(zone, Optional.of(Stamp.END), 0, true);
        }
        table.source()
                .note(
                        DataCodes.PROVIDER_NOTE,
                        1,
                        "This file is from PVGIS, whose hours are read as UTC although its header names the local zone.");
        return new Timing(
                Optional.of(ZoneOffset.UTC), Optional.of(Stamp.END), (int) Math.round(3600 * (hours + 0.5)), true);
    }

    private static DoubleUnaryOperator below(double code) {
        return value -> value >= code ? Double.NaN : value;
    }
}
