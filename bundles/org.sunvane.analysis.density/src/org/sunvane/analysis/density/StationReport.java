package org.sunvane.analysis.density;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.analysis.report.Months;
import org.sunvane.atmosphere.Station;
import org.sunvane.atmosphere.Stations;
import org.sunvane.atmosphere.wind.MonthlyMean;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.Tone;

/** The stations near a site, with their monthly profiles. */
final class StationReport {
    private static final int CHARTED = 5;

    private record Row(Station station, int month) {
        Station.Means means() {
            return station.months().get(month);
        }
    }

    private StationReport() {}

    static void add(StationAir stations, Findings findings) {
        findings.add(Table.of("stations", "The nearest climate stations", stations.listed())
                .note(
                        "To use another, write station = \"...\" in place of source. The height difference is the station's above the site's. "
                                + Stations.CREDIT)
                .text("station", Station::name)
                .text("id", Station::id)
                .heading("WMO number")
                .text("country", Station::country)
                .number("distance", "km", 3, stations::distance)
                .number("height_difference", "m", 4, stations::rise)
                .number("temperature", "degC", 3, station -> station.year().temperature())
                .number("pressure", "hPa", 5, station -> station.year().pressure())
                .number("vapour_pressure", "hPa", 3, station -> station.year().vapourPressure())
                .text("used", station -> station == stations.used() ? "yes" : "")
                .heading("Used here")
                .build());
        List<Row> rows = stations.listed().stream()
                .flatMap(station -> IntStream.range(0, MonthlyMean.MONTHS).mapToObj(month -> new Row(station, month)))
                .toList();
        findings.add(Table.of("station_months", "The stations by month", rows)
                .note("Pressures are at each station's own elevation. " + Stations.CREDIT)
                .text("station", row -> row.station().name())
                .text("month", row -> Months.SHORT_NAMES.get(row.month()))
                .number("temperature", "degC", 3, row -> row.means().temperature())
                .number("pressure", "hPa", 5, row -> row.means().pressure())
                .number("vapour_pressure", "hPa", 3, row -> row.means().vapourPressure())
                .build());
        findings.add(map(stations));
        findings.add(profile(stations, Axis.linear("Temperature", "degC"), Station.Means::temperature));
        findings.add(profile(stations, Axis.linear("Pressure", "hPa"), Station.Means::pressure));
        findings.add(profile(stations, Axis.linear("Vapour pressure", "hPa"), Station.Means::vapourPressure));
    }

    private static Chart map(StationAir stations) {
        List<Station> others = stations.listed().stream()
                .filter(station -> station != stations.used())
                .toList();
        return new Chart.Xy(
                "Map of the nearest stations",
                "Each lies at its true distance and direction from the site.",
                Axis.linear("East of the site", "km"),
                Axis.linear("North of the site", "km"),
                List.of(
                        places(stations, "other stations", Series.Style.POINTS, others),
                        places(stations, "station used", Series.Style.HIGHLIGHT, List.of(stations.used())),
                        Series.highlight(stations.site().name(), 0, 0).in(Tone.REFERENCE)));
    }

    private static Series places(StationAir stations, String name, Series.Style style, List<Station> shown) {
        return new Series(
                        name,
                        style,
                        shown.stream()
                                .mapToDouble(one -> stations.distance(one) * Math.sin(stations.bearing(one)))
                                .toArray(),
                        shown.stream()
                                .mapToDouble(one -> stations.distance(one) * Math.cos(stations.bearing(one)))
                                .toArray())
                .labelled(shown.stream().map(Station::name).toList());
    }

    private static Chart profile(StationAir stations, Axis axis, ToDoubleFunction<Station.Means> quantity) {
        List<Chart.Values> lines = Stream.concat(Stream.of(stations.used()), stations.listed().stream())
                .distinct()
                .limit(CHARTED)
                .map(station -> new Chart.Values(
                        station.name(),
                        station.months().stream().mapToDouble(quantity).toArray()))
                .toList();
        return new Chart.Categories(
                axis.label() + " at the nearest stations",
                "The first is the one used. Each is at its own elevation.",
                Chart.Categories.Layout.LINES,
                Months.SHORT_NAMES,
                axis,
                lines);
    }
}
