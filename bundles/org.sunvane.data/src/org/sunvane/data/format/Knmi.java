package org.sunvane.data.format;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.geo.Site;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.series.Provider;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.NumberReader;

/** The Royal Netherlands Meteorological Institute's daily and hourly files. */
@Component(service = DataFormat.class)
public final class Knmi extends HeadedFormat {
    private static final Pattern MARK = start("#? *(BRON: KONINKLIJK|SOURCE: ROYAL NETHERLANDS|STN~)");
    private static final Pattern HEADER = cells("YYYYMMDD", "STN|SQ|DDVEC");

    private static final int CALCULATED_SINCE = 1992;

    public Knmi() {
        super("knmi", "Daily (etmgeg) and hourly (uurgeg) station files of the KNMI, the Netherlands.", HEADER, MARK);
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        Contents.Records records = new Convention(table)
                .of(Provider.named(name()))
                .site(site(table))
                .read();
        TimeSeries series = records.series();
        if (series.has(Variable.SUNSHINE)
                && series.has(Variable.GHI)
                && series.timeline().start(series.size() - 1).getYear() >= CALCULATED_SINCE) {
            table.note(
                    DataCodes.PROVIDER_NOTE,
                    "Since " + CALCULATED_SINCE
                            + " the KNMI calculates sunshine from global radiation, so a fit of one to the other in those years is partly circular.");
        }
        return records;
    }

    /** Only files from the download script list their stations, as number, longitude, latitude, elevation and name. */
    private static Optional<Site> site(TextTable table) {
        String station = station(table);
        return found(table, "^#\\s*" + Pattern.quote(station) + ":?\\s+((?:-?[\\d.]+\\s+){3}\\S.*)")
                .map(line -> line.split("\\s+", 4))
                .flatMap(parts -> Sites.of(
                        parts[3],
                        NumberReader.loose(parts[1]),
                        NumberReader.loose(parts[0]),
                        NumberReader.loose(parts[2])));
    }
}
