package org.sunvane.data.format;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.data.Contents;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Source;
import org.sunvane.data.Variable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.table.Preamble;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.time.Timing;

/** Met Éireann's station files. */
@Component(service = DataFormat.class)
public final class MetEireann extends TabularFormat {
    private static final Pattern MARK = start("Station Height:");
    private static final Pattern HEADER = cells("date", "ind|maxtp", "maxtp?|mintp?");

    public MetEireann() {
        super("met_eireann", "Daily (dly) station files of Met Éireann, Ireland.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return line(opening, HEADER) > 0;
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
        String name = found(table, "Station Name:\\s*([^,;\\t\"]+)")
                .orElse(Sites.stem(table.source().file()));
        return new Convention(table)
                .timing(Timing.UTC)
                .site(new Preamble(table).site(name))
                .selfDescribed()
                .column("glorad", Variable.GHI, "J/cm2")
                .column("g_rad", Variable.GHI, "J/cm2")
                .column("sun", Variable.SUNSHINE, "h")
                .column("maxtp", Variable.TMAX, "degC")
                .column("maxt", Variable.TMAX, "degC")
                .column("mintp", Variable.TMIN, "degC")
                .column("mint", Variable.TMIN, "degC")
                .column("cbl", Variable.PRESSURE, "hPa")
                .column("wdsp", Variable.WIND_SPEED, "knots")
                .column("rain", Variable.RAIN, "mm")
                .read();
    }
}
