package org.sunvane.data.format;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Limits;
import org.sunvane.data.Source;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.NumberReader;

/** The same downloads as {@link Pvgis}, as JSON. */
@Component(service = DataFormat.class)
public final class PvgisJson extends TabularFormat {
    private static final Set<String> SERIES = Set.of("tmy_hourly", "hourly", "horizon_profile");
    private static final Set<String> INPUTS =
            Set.of("latitude", "longitude", "elevation", "irradiance_time_offset", "peak_power", "value");

    public PvgisJson() {
        super("pvgis_json", "Typical meteorological years and hourly radiation or PV output of PVGIS, as JSON.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return firstLine(opening).startsWith("{")
                && Stream.of("\"inputs\"", "\"location\"", "\"outputs\"")
                        .allMatch(key -> opening.stream().anyMatch(line -> line.contains(key)));
    }

    @Override
    public TextTable table(Source source) throws IOException {
        List<String> names = new ArrayList<>();
        scan(source, (line, record) -> {
            names.addAll(record.keySet());
            return false;
        });
        if (names.isEmpty()) {
            throw source.error(
                    DataCodes.NO_DATA, 0, "This answer of PVGIS has no hours. Download a typical year or hourly data.");
        }
        return TextTable.of(
                source,
                "JSON",
                names,
                visitor -> scan(
                        source,
                        (line, record) -> visitor.test(Cells.of(
                                line,
                                names.stream()
                                        .map(name -> record.getOrDefault(name, ""))
                                        .toList()))));
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        if (table.column("H_hor").isPresent()) {
            throw PvgisHorizon.misused(table.source());
        }
        Map<String, Double> inputs = new HashMap<>();
        Json.read(table.source(), json -> {
            if (enter(json, Set.of("inputs"))) {
                collect(json, inputs);
            }
        });
        ToDoubleFunction<String> input = path -> inputs.getOrDefault("$.inputs." + path, Double.NaN);
        return Pvgis.read(
                table,
                new Pvgis.Request(
                        input.applyAsDouble("location.latitude"),
                        input.applyAsDouble("location.longitude"),
                        input.applyAsDouble("location.elevation"),
                        input.applyAsDouble("location.irradiance_time_offset"),
                        input.applyAsDouble("mounting_system.fixed.slope.value"),
                        input.applyAsDouble("pv_module.peak_power")));
    }

    private static void scan(Source source, BiPredicate<Integer, Map<String, String>> visitor) throws IOException {
        Json.read(source, json -> {
            boolean more = enter(json, Set.of("outputs")) && enter(json, SERIES);
            if (more) {
                json.beginArray();
            }
            while (more && json.hasNext()) {
                json.beginObject();
                int line = Json.line(json);
                Map<String, String> record = new LinkedHashMap<>();
                while (json.hasNext() && record.size() < Limits.COLUMNS) {
                    record.put(json.nextName(), Json.text(json));
                }
                json.endObject();
                more = visitor.test(line, record);
            }
        });
    }

    /** Opens an object, and moves to the value of the first of these names. */
    private static boolean enter(JsonReader json, Set<String> names) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            if (names.contains(json.nextName())) {
                return true;
            }
            json.skipValue();
        }
        return false;
    }

    /** The numbers of an object and of those within it, by their paths. */
    private static void collect(JsonReader json, Map<String, Double> numbers) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            boolean wanted = INPUTS.contains(json.nextName());
            if (json.peek() == JsonToken.BEGIN_OBJECT) {
                collect(json, numbers);
            } else if (wanted && (json.peek() == JsonToken.NUMBER || json.peek() == JsonToken.STRING)) {
                numbers.put(json.getPath(), NumberReader.loose(json.nextString()));
            } else {
                json.skipValue();
            }
        }
        json.endObject();
    }
}
