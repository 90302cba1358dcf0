package org.sunvane.data.format;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.geo.Site;
import org.sunvane.data.Contents;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Stamp;
import org.sunvane.data.series.Convention;
import org.sunvane.data.series.Provider;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.time.Timing;

/** NREL's third set of typical meteorological years. */
@Component(service = DataFormat.class)
public final class Tmy3 extends HeadedFormat {
    private static final Pattern MARK = start("\\d{6}~[^,;\\t]+~[A-Z]{2}(~-?[\\d.,]+){4}");
    private static final Pattern HEADER =
            cells("Date \\(MM/DD/YYYY\\)", "Time \\(HH:MM\\)", "ETRN? \\(.{1,9}\\)|GHI source|Dry-bulb \\(C\\)");

    public Tmy3() {
        super("tmy3", "NREL's TMY3 files.", HEADER, MARK);
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        Cells station = table.above().stream()
                .filter(row -> !Double.isNaN(number(row, 4) + number(row, 5)))
                .findFirst()
                .orElseGet(Cells::new);
        Optional<ZoneOffset> zone = Sites.offset(number(station, 3));
        Optional<Site> site = Sites.of(station.text(1), number(station, 4), number(station, 5), number(station, 6));
        return new Convention(table)
                .timing(new Timing(zone, Optional.of(Stamp.END), 0, true))
                .site(site, zone)
                .selfDescribed()
                .fixedColumns()
                .of(Provider.named(name()))
                .read();
    }
}
