package org.sunvane.data.format;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;
import org.sunvane.data.Variable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Rows;

/** Weather files of the DSSAT crop models. */
@Component(service = DataFormat.class)
public final class Dssat extends TabularFormat {
    private static final Pattern MARK = start("@ *(INSI|DATE)\\s");
    private static final Pattern HEADER = start("@ *DATE\\s");
    private static final Pattern STATION = start("@ *INSI\\s");
    private static final DoubleUnaryOperator MEASURED = without(-99);

    public Dssat() {
        super("dssat", "Daily weather files (.WTH) of the DSSAT crop models.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return line(opening, HEADER) > 0 && line(opening, STATION) > 0;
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
        double elevation = station(table, "ELEV");
        if (elevation == 0) {
            table.source()
                    .note(
                            DataCodes.PROVIDER_NOTE,
                            line(table.source().opening(), STATION) + 1,
                            "ELEV is 0, which these files often write for an unknown elevation, so it is not used. Give it in a site block.");
        }
        String name = found(table, "^[*$]\\s*WEATHER[^:]*:\\s*(\\S.*)")
                .orElse(Sites.stem(table.source().file()));
        return new Convention(table)
                .ordinalDates()
                .selfDescribed()
                .site(Sites.of(
                        name, station(table, "LAT"), station(table, "LONG"), elevation == 0 ? Double.NaN : elevation))
                .windHeight(station(table, "WNDHT"))
                .column("SRAD", Variable.GHI, "MJ/m2", MEASURED)
                .column("SUNH", Variable.SUNSHINE, "h", MEASURED)
                .column("TMAX", Variable.TMAX, "degC", MEASURED)
                .column("TMIN", Variable.TMIN, "degC", MEASURED)
                .column("DEWP", Variable.DEW_POINT, "degC", MEASURED)
                .column("RHUM", Variable.HUMIDITY, "%", MEASURED)
                .column("WIND", Variable.WIND_SPEED, "km/d", MEASURED)
                .column("RAIN", Variable.RAIN, "mm", MEASURED)
                .read();
    }

    /** A value of the station's line, which may have gaps. */
    private static double station(TextTable table, String name) {
        List<String> lines = table.source().opening();
        int line = line(lines, STATION);
        if (line == 0 || line == lines.size()) {
            return Double.NaN;
        }
        Cells names = Rows.split(lines.get(line - 1).replace('@', ' '), line, Separator.SPACES);
        Cells values = Rows.split(lines.get(line), line + 1, Separator.SPACES);
        if (values.size() < names.size()) {
            values.alignTo(names);
        }
        return MEASURED.applyAsDouble(number(values, names.texts().indexOf(name)));
    }
}
