package org.sunvane.analysis.radiation;

import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sunvane.core.geo.Site;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.radiation.station.DailyTotals;
import org.sunvane.radiation.station.DailyTotals.Reading;
import org.sunvane.radiation.station.Records;

/** Gathers rows shorter than a day into local days, and says how. */
final class SubDailyRows {

    /** A clock further than this from the site's solar time is not a local one [h]. */
    private static final double LOCAL = 2;

    private SubDailyRows() {}

    /** The days, and the rows that they were made from. */
    record Days(Records records, DailyTotals.Rows rows) {
        double[] means(Variable variable, double[] values) {
            return variable == Variable.WIND_DIRECTION ? rows.dailyDirections(values) : rows.dailyMeans(values);
        }
    }

    static Days byDay(TimeSeries series, Map<Variable, double[]> columns, Site site, Place place, Findings findings) {
        Timeline timeline = series.timeline();
        OptionalDouble longitude = site.longitude().isPresent()
                ? site.longitude()
                : series.site().map(Site::longitude).orElse(OptionalDouble.empty());
        Optional<ZoneOffset> clock = timeline.offset().map(written -> localClock(written, timeline, site, longitude));
        long shift = clock.map(local -> local.getTotalSeconds()
                        - timeline.offset().orElseThrow().getTotalSeconds())
                .orElse(0);
        double noon = 12
                + (clock.isPresent() && longitude.isPresent()
                        ? Zones.solarLead(clock.get(), longitude.getAsDouble())
                        : 0);
        Map<Reading, double[]> readings = new EnumMap<>(Reading.class);
        for (Reading reading : Reading.values()) {
            variables(reading).stream()
                    .filter(columns::containsKey)
                    .findFirst()
                    .ifPresent(variable -> readings.put(reading, columns.get(variable)));
        }
        DailyTotals.Rows rows = new DailyTotals.Rows(
                timeline.startSecond(0) + shift, timeline.step().seconds(), timeline.size(), noon, readings);
        DailyTotals totals = DailyTotals.of(rows, site.latitude());
        String days = clock.map(Zones::describe).orElse("the file's own clock");
        findings.add(
                Problem.info(RadiationCodes.DAILY_TOTALS, place, account(totals, readings.keySet(), timeline, days)));
        return new Days(totals.records(), rows);
    }

    private static List<Variable> variables(Reading reading) {
        return switch (reading) {
            case GLOBAL -> List.of(Variable.GHI);
            case DIRECT_NORMAL -> List.of(Variable.DNI);
            case SUNSHINE -> List.of(Variable.SUNSHINE);
            case HIGH -> List.of(Variable.TMAX, Variable.TEMPERATURE);
            case LOW -> List.of(Variable.TMIN, Variable.TEMPERATURE);
            case CLOUD -> List.of(Variable.CLOUD_COVER);
            case RAIN -> List.of(Variable.RAIN);
        };
    }

    /** The site's standard time; else the file's clock if that is a local one; else the hour nearest to solar time. */
    private static ZoneOffset localClock(ZoneOffset written, Timeline timeline, Site site, OptionalDouble longitude) {
        if (site.zone().isPresent()) {
            return site.zone()
                    .get()
                    .getRules()
                    .getStandardOffset(timeline.first().toInstant(written));
        }
        return longitude.isPresent() && Math.abs(Zones.solarLead(written, longitude.getAsDouble())) > LOCAL
                ? Zones.nautical(longitude.getAsDouble())
                : written;
    }

    private static String account(DailyTotals totals, Set<Reading> readings, Timeline timeline, String clock) {
        StringBuilder text = new StringBuilder(
                "Rows of " + timeline.step().describe() + " are gathered into days on " + clock + ".");
        if (readings.contains(Reading.DIRECT_NORMAL) && !readings.contains(Reading.SUNSHINE)) {
            text.append(" Sunshine is the time with direct normal radiation above "
                    + Numbers.show(DailyTotals.SUNSHINE_THRESHOLD, "W/m2") + ".");
        }
        if (totals.shortened() > 0) {
            text.append(" On " + Numbers.count(totals.shortened(), "day")
                    + " whole rows add up to more sunshine than the day holds, and count as its length.");
        }
        if (totals.negatives() > 0) {
            text.append(" Radiation below zero counts as zero in " + Numbers.count(totals.negatives(), "row") + ".");
        }
        if (totals.incomplete() > 0) {
            text.append(" On " + Numbers.count(totals.incomplete(), "day")
                    + " a value is left out: radiation and sunshine need "
                    + Numbers.percent(DailyTotals.LEAST_OF_DAYLIGHT) + " of the daylight, and the rest "
                    + Numbers.percent(DailyTotals.LEAST_OF_DAY) + " of the day.");
        }
        return text.toString();
    }
}
