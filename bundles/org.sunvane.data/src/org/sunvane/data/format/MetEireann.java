package org.sunvane.data.format;

import java.io.IOException;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.data.Contents;
import org.sunvane.data.DataFormat;
import org.sunvane.data.series.Convention;
import org.sunvane.data.series.Provider;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.StatedSite;
import org.sunvane.data.table.TextTable;

/** Met Éireann's station files. */
@Component(service = DataFormat.class)
public final class MetEireann extends HeadedFormat {
    private static final Pattern MARK = start("Station Height:");
    private static final Pattern HEADER = cells("date", "ind|maxtp", "maxtp?|mintp?|wetb|wdsp");

    public MetEireann() {
        super("met_eireann", "Daily (dly) and hourly (hly) station files of Met Éireann, Ireland.", HEADER, MARK);
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        String name = found(table, "Station Name:\\s*([^,;\\t\"]+)")
                .orElse(Sites.stem(table.source().file()));
        return new Convention(table)
                .of(Provider.named(name()))
                .site(StatedSite.above(table, name))
                .selfDescribed()
                .read();
    }
}
