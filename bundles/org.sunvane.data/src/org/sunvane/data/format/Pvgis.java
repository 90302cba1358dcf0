package org.sunvane.data.format;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.Variable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.series.Provider;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.time.Timing;

/** Typical years and hourly PV output from the European Commission's PVGIS. */
@Component(service = DataFormat.class)
public final class Pvgis extends HeadedFormat {
    private static final Pattern MARK = start("Latitude \\(decimal degrees\\):");
    private static final Pattern HEADER = cells("time(\\(UTC\\))?", "G\\(h\\)|G[bd]\\([nh]\\)|IR\\(h\\)|H_sun");

    /**
     * What a download was made for; NaN where the file does not say.
     *
     * @param timeOffset from a stamp to the moment of its radiation [h]
     * @param slope of a fixed plane [deg]
     * @param peakPower [kW]
     */
    record Request(
            double latitude, double longitude, double elevation, double timeOffset, double slope, double peakPower) {}

    public Pvgis() {
        super(
                "pvgis",
                "Typical meteorological years and hourly radiation or PV output of PVGIS, as CSV.",
                HEADER,
                MARK);
    }

    @Override
    public TextTable table(Source source) {
        return super.table(source).withLegend();
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        return read(
                table,
                new Request(
                        numberAfter(table, "Latitude.*:"),
                        numberAfter(table, "Longitude.*:"),
                        numberAfter(table, "Elevation.*:"),
                        numberAfter(table, "Irradiance Time Offset \\(h\\):"),
                        numberAfter(table, "Slope:"),
                        numberAfter(table, "Nominal power.*\\(kWp\\):")));
    }

    static Contents read(TextTable table, Request request) throws IOException {
        Source source = table.source();
        if (table.column("P").isPresent() && !(request.peakPower > 0)) {
            throw table.error(
                    DataCodes.AMBIGUOUS_UNIT,
                    "The lines above the table lack the nominal power (kWp) that P is for. Download the file again.");
        }
        boolean typical = table.column("time(UTC)").isPresent();
        boolean shifted = Math.abs(request.timeOffset) <= 1;
        if (!shifted && typical) {
            table.note(
                    DataCodes.ASSUMED,
                    "The file gives no time offset for its radiation, which is taken to be that of the stamp itself.");
        }
        Convention convention = new Convention(table)
                .of(Provider.named("pvgis"))
                .timing(new Timing(
                        Optional.of(ZoneOffset.UTC),
                        Optional.of(Stamp.MIDDLE),
                        shifted ? (int) Math.round(3600 * request.timeOffset) : 0,
                        typical))
                .site(Sites.of(Sites.stem(source.file()), request.latitude, request.longitude, request.elevation))
                .selfDescribed()
                .rating(request.peakPower);
        if (request.slope == 0) {
            convention.of(Provider.named("pvgis horizontal"));
        } else if (!typical && table.column("P").isEmpty() && !source.settings().has(DataKeys.column(Variable.GHI))) {
            table.warn(
                    DataCodes.UNUSED_COLUMN,
                    "The radiation in this file is on a tilted or tracking plane, and is not read. Download it for a fixed slope of 0.");
        }
        return convention.read();
    }
}
