package org.sunvane.data.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.geo.Site;
import org.sunvane.data.Contents;
import org.sunvane.data.DataFormat;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;
import org.sunvane.data.Variable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Rows;
import org.sunvane.data.time.Timing;

/** The German Weather Service's daily solar and climate products. */
@Component(service = DataFormat.class)
public final class Dwd extends TabularFormat {
    private static final Pattern HEADER =
            start("STATIONS_ID~MESS_DATUM.*\\b(FG_STRAHL|SDK|TXK|SONNENSCHEINDAUER|LUFTTEMPERATUR_MAXIMUM)\\b");
    private static final DoubleUnaryOperator MEASURED = without(-999);

    public Dwd() {
        super(
                "dwd",
                "Daily solar and climate products of the Deutscher Wetterdienst, in the old and the current layout."
                        + " The site comes from the Metadaten_Geographie file beside them.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return line(opening, HEADER) > 0;
    }

    @Override
    public TextTable table(Source source) {
        return TextTable.below(source, required(source, HEADER));
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        Convention convention = new Convention(table).timing(Timing.UTC).site(site(table));
        define(convention, Variable.GHI, "J/cm2", "FG_STRAHL");
        define(convention, Variable.DHI, "J/cm2", "FD_STRAHL");
        define(convention, Variable.SUNSHINE, "h", "SD_STRAHL", "SDK", "SONNENSCHEINDAUER");
        define(convention, Variable.TEMPERATURE, "degC", "TMK", "LUFTTEMPERATUR");
        define(convention, Variable.TMAX, "degC", "TXK", "LUFTTEMPERATUR_MAXIMUM");
        define(convention, Variable.TMIN, "degC", "TNK", "LUFTTEMPERATUR_MINIMUM");
        define(convention, Variable.HUMIDITY, "%", "UPM", "REL_FEUCHTE");
        define(convention, Variable.PRESSURE, "hPa", "PM", "LUFTDRUCK_STATIONSHOEHE");
        define(convention, Variable.WIND_SPEED, "m/s", "FM", "WINDGESCHWINDIGKEIT");
        define(convention, Variable.CLOUD_COVER, "oktas", "NM", "BEDECKUNGSGRAD");
        define(convention, Variable.RAIN, "mm", "RSK", "NIEDERSCHLAGSHOEHE");
        return convention.read();
    }

    private static void define(Convention convention, Variable variable, String unit, String... names) {
        for (String name : names) {
            convention.column(name, variable, unit, MEASURED);
        }
    }

    /** The metadata has a row for each move of the station, the present place last. */
    private static Optional<Site> site(TextTable table) throws IOException {
        Source source = table.source();
        String station = source.settings()
                .find(DataKeys.STATION)
                .orElse(table.sample().get(0).text(0));
        if (!station.matches("\\d{1,5}")) {
            return Optional.empty();
        }
        Path file = source.file()
                .resolveSibling("Metadaten_Geographie_" + "0".repeat(5 - station.length()) + station + ".txt");
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        source.describe("site from", String.valueOf(file.getFileName()));
        return source.companion(file).opening().stream()
                .map(line -> Rows.split(line, 0, Separator.SEMICOLON))
                .flatMap(row -> Sites.of(row.text(6), number(row, 2), number(row, 3), number(row, 1)).stream())
                .reduce((earlier, later) -> later);
    }
}
