package org.sunvane.data.format;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Numbers;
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
import org.sunvane.data.time.Timing;

/** EnergyPlus weather files. */
@Component(service = DataFormat.class)
public final class Epw extends TabularFormat {
    private static final Pattern MARK = start("DESIGN CONDITIONS~|DATA PERIODS~");
    private static final Pattern LOCATION = start("LOCATION~");
    private static final Pattern PERIODS = start("DATA PERIODS~");
    private static final int HOUR = 3;
    private static final int MINUTE = 4;
    private static final int ELEVATION = 9;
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
        Cells location = above(table, required(source, LOCATION));
        // A name may hold a comma, and some programs add fields after the elevation.
        int last = IntStream.range(ELEVATION, location.width())
                .filter(cell -> Math.abs(number(location, cell - 3)) <= 90
                        && Math.abs(number(location, cell - 1)) <= 14
                        && !Double.isNaN(number(location, cell - 2) + number(location, cell)))
                .findFirst()
                .orElse(location.width() - 1);
        Optional<ZoneOffset> zone = Sites.offset(number(location, last - 1));
        Optional<Site> site = Sites.of(
                "unknown".equals(location.text(1)) ? Sites.stem(source.file()) : location.text(1),
                number(location, last - 3),
                number(location, last - 2),
                number(location, last));
        return new Convention(number(above(table, required(source, PERIODS)), 2) > 1 ? subHourly(table) : table)
                .timing(timing(table, location, zone))
                .site(site, zone)
                .selfDescribed()
                .of(Provider.named(name()))
                .read();
    }

    /** With several records an hour, the minute is the end of each within its hour: hour 1, minute 15 ends at 00:15. */
    private static TextTable subHourly(TextTable table) throws IOException {
        double shift = table.sample().stream().anyMatch(row -> number(row, MINUTE) == 0)
                ? 60 / number(above(table, line(table.source().opening(), PERIODS)), 2)
                : 0;
        return table.reshaped(
                "several records an hour",
                List.of(FIELDS.replace("minutes past", "minute").split(",")),
                visitor -> table.scan(row -> {
                    List<String> cells = new ArrayList<>(row.texts());
                    if (!Double.isNaN(number(row, HOUR) + number(row, MINUTE))) {
                        cells.set(HOUR, Numbers.show(number(row, HOUR) - 1));
                        cells.set(MINUTE, Numbers.show(number(row, MINUTE) + shift));
                    }
                    return visitor.test(Cells.of(row.line(), cells));
                }));
    }

    /** PVGIS gives the moment of its radiation as hours from the stamp, which closes the hour. Its older files do not. */
    private static Timing timing(TextTable table, Cells location, Optional<ZoneOffset> zone) {
        double stated = numberAfter(table, "Irradiance Time Offset \\(h\\):");
        if (!(Math.abs(stated) <= 1) && !(location.is(1, "unknown") && location.is(4, "ECMWF/ERA"))) {
            return new Timing(zone, Optional.of(Stamp.END), 0, true);
        }
        table.source()
                .note(
                        DataCodes.PROVIDER_NOTE,
                        1,
                        "This file is from PVGIS, whose hours are read as UTC although its header names the local zone.");
        double hours = Math.abs(stated) <= 1 ? stated : -1;
        return new Timing(
                Optional.of(ZoneOffset.UTC), Optional.of(Stamp.END), (int) Math.round(3600 * (hours + 0.5)), true);
    }
}
