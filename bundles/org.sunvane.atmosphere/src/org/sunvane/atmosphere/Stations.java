package org.sunvane.atmosphere;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The climate database that ships with Sunvane. It is read once, when first used. */
public final class Stations {
    public static final String CREDIT =
            "Means for 2004-2020, computed from the monthly CLIMAT reports of the Deutscher Wetterdienst (DWD). They are not official normals.";

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    // Columns: id, name, latitude, longitude, elevation, country, the year's three means, the flag, then 3 × 12 months.
    private static final int YEAR = 6;
    private static final int SUSPECT = 9;
    private static final int JANUARY = 10;

    // A station's neighbours are the nearest few with a plausible pressure, among so many within this distance.
    private static final int CANDIDATES = 20;
    private static final double NEIGHBOURHOOD_KM = 300;
    private static final int MIN_NEIGHBOURS = 3;
    private static final int MAX_NEIGHBOURS = 5;

    private static final class Loaded {
        static final List<Station> ALL = read();
    }

    private Stations() {}

    public static List<Station> all() {
        return Loaded.ALL;
    }

    /** The nearest first. */
    public static List<Station> nearest(double latitude, double longitude, int count) {
        record Near(Station station, double distance) {}
        return all().stream()
                .map(station -> new Near(station, station.distanceTo(latitude, longitude)))
                .sorted(Comparator.comparingDouble(Near::distance))
                .limit(count)
                .map(Near::station)
                .toList();
    }

    /** The station with that WMO number, or all of that name, whatever its case and accents. */
    public static List<Station> called(String nameOrId) {
        String wanted = plain(nameOrId);
        return all().stream()
                .filter(station ->
                        station.id().equals(wanted) || plain(station.name()).equals(wanted))
                .toList();
    }

    /**
     * How far a station's {@link Station#seaLevelPressure} lies above the median of its neighbours', which shows a wrong
     * elevation [hPa]. Empty if too few neighbours have a plausible pressure.
     */
    public static OptionalDouble pressureAnomaly(Station station) {
        double[] others = nearest(station.latitude(), station.longitude(), CANDIDATES).stream()
                .filter(other -> other != station && other.hasSoundPressure())
                .filter(other -> other.distanceTo(station.latitude(), station.longitude()) < NEIGHBOURHOOD_KM)
                .limit(MAX_NEIGHBOURS)
                .mapToDouble(Station::seaLevelPressure)
                .sorted()
                .toArray();
        return others.length < MIN_NEIGHBOURS
                ? OptionalDouble.empty()
                : OptionalDouble.of(station.seaLevelPressure() - others[others.length / 2]);
    }

    private static String plain(String name) {
        return ACCENTS.matcher(Normalizer.normalize(name.strip(), Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    private static List<Station> read() {
        try (CsvReader<CsvRecord> rows = CsvReader.builder()
                .commentStrategy(CommentStrategy.SKIP)
                .ofCsvRecord(new InputStreamReader(
                        Stations.class.getResourceAsStream("climate-stations.csv"), StandardCharsets.UTF_8))) {
            return rows.stream().skip(1).map(Stations::station).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Station station(CsvRecord row) {
        return new Station(
                row.getField(0),
                row.getField(1),
                row.getField(5),
                number(row, 2),
                number(row, 3),
                number(row, 4),
                number(row, SUSPECT) != 0,
                means(row, YEAR, 1),
                IntStream.range(0, 12)
                        .mapToObj(month -> means(row, JANUARY + month, 12))
                        .toList());
    }

    private static Station.Means means(CsvRecord row, int first, int stride) {
        return new Station.Means(number(row, first), number(row, first + stride), number(row, first + 2 * stride));
    }

    private static double number(CsvRecord row, int column) {
        String text = row.getField(column);
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }
}
