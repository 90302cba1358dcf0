package org.sunvane.data.format;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.Variable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.time.Timing;

/** Typical years and hourly PV output from the European Commission's PVGIS. */
@Component(service = DataFormat.class)
public final class Pvgis extends TabularFormat {
    private static final Pattern MARK = start("Latitude \\(decimal degrees\\):");
    private static final Pattern HEADER = cells("time(\\(UTC\\))?", "G\\(h\\)|G[bd]\\([nh]\\)|IR\\(h\\)|H_sun");

    public Pvgis() {
        super("pvgis", "Typical meteorological years and hourly PV output of PVGIS, as CSV.");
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
        return TextTable.below(source, required(source, HEADER)).withLegend();
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        double hours = numberAfter(table, "Irradiance Time Offset \\(h\\):");
        double peak = numberAfter(table, "Nominal power.*\\(kWp\\):");
        if (table.column("P").isPresent() && !(peak > 0)) {
            throw table.source()
                    .error(
                            DataCodes.AMBIGUOUS_UNIT,
                            table.line(),
                            "The lines above the table lack the nominal power (kWp) that P is for. Download the file again.");
        }
        if (!(Math.abs(hours) <= 1) && table.column("time(UTC)").isPresent()) {
            table.source()
                    .note(
                            DataCodes.ASSUMED,
                            table.line(),
                            "The file gives no time offset for its radiation, which is taken to be that of the stamp itself.");
        }
        return new Convention(table)
                .timing(new Timing(
                        Optional.of(ZoneOffset.UTC),
                        Optional.of(Stamp.MIDDLE),
                        Math.abs(hours) <= 1 ? (int) Math.round(3600 * hours) : 0,
                        table.column("time(UTC)").isPresent()))
                .site(Sites.of(
                        Sites.stem(table.source().file()),
                        numberAfter(table, "Latitude.*:"),
                        numberAfter(table, "Longitude.*:"),
                        numberAfter(table, "Elevation.*:")))
                .selfDescribed()
                .column("G(h)", Variable.GHI, "W/m2")
                .column("Gb(n)", Variable.DNI, "W/m2")
                .column("Gd(h)", Variable.DHI, "W/m2")
                .column("P", Variable.PV_YIELD, "W/kW", watts -> watts / peak)
                .column("T2m", Variable.TEMPERATURE, "degC")
                .column("RH", Variable.HUMIDITY, "%")
                .column("SP", Variable.PRESSURE, "Pa")
                .column("WS10m", Variable.WIND_SPEED, "m/s")
                .column("WD10m", Variable.WIND_DIRECTION, "deg")
                .read();
    }
}
