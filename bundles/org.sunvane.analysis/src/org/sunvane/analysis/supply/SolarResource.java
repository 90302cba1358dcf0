package org.sunvane.analysis.supply;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.core.geo.Site;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Context;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.quality.Gap;
import org.sunvane.radiation.sun.IrradianceSeries;
import org.sunvane.radiation.sun.SunClock;
import org.sunvane.radiation.sun.SunPath;
import org.sunvane.radiation.sun.SunTrack;

/**
 * A record's irradiance with no gaps, on a clock that is settled and checked against the sun.
 *
 * @param timeline with its offset
 */
record SolarResource(Timeline timeline, IrradianceSeries light) {
    /** From here on a missing value is taken for darkness [deg]. */
    private static final double NIGHT_ZENITH = 85;

    private static final double MAX_EXCESS = 0.02;
    private static final double MIN_CLEARNESS = 0.05;

    /** Clouds that favour mornings or afternoons move the light's centre by less than this [h]. */
    private static final double DOUBTFUL_LAG = 0.7;

    private static final double IMPOSSIBLE_LAG = 3;
    private static final int DAYS_FOR_CLOUDS_TO_EVEN_OUT = 28;

    /** Global radiation, or failing that both its parts. */
    static List<Variable> needs(TimeSeries series) {
        boolean parts = !series.has(Variable.GHI) && series.has(Variable.DNI) && series.has(Variable.DHI);
        return parts ? List.of(Variable.DHI, Variable.DNI) : List.of(Variable.GHI);
    }

    /** @param rows of the series */
    static SolarResource of(
            TimeSeries series,
            GapFilledSeries rows,
            Site site,
            SunTrack.Sampling sampling,
            Place place,
            Context context,
            Consumer<Problem> notices) {
        record LagKey(TimeSeries series, Timeline time, Site site) {}
        record PathKey(Timeline time, Site site, SunTrack.Sampling sampling) {}
        List<Variable> needs = needs(series);
        double[] recorded = column(rows, Variable.GHI, needs);
        double[] direct = column(rows, Variable.DNI, needs);
        double[] diffuse = column(rows, Variable.DHI, needs);
        Timeline read = rows.timeline();
        Optional<ZoneOffset> stated =
                read.offset().or(() -> site.zone().map(zone -> Zones.standard(zone, read.first())));
        Timeline assumed = read.in(stated.orElse(Zones.nautical(site.longitude().orElseThrow())));
        int step = read.step().seconds();
        double lag = context.reuse(
                new LagKey(series, assumed, site),
                Double.class,
                () -> SunClock.lag(
                        track(site, SunTrack.Sampling.SPARSE),
                        firstSun(assumed),
                        step,
                        needs.contains(Variable.GHI) ? recorded : diffuse,
                        context.progress()));
        Timeline time = stated.isPresent()
                ? checked(assumed, read.offset().isPresent(), lag, place, notices)
                : guessed(assumed, lag, place, notices);
        SunPath sun = context.reuse(
                new PathKey(time, site, sampling),
                SunPath.class,
                () -> new SunPath(track(site, sampling), firstSun(time), step, time.size(), context.progress()));

        double[] global = IrradianceSeries.completedGlobal(sun, recorded, direct, diffuse);
        fillNightGaps(global, sun, place, notices);
        IrradianceSeries light = new IrradianceSeries(sun, rows.filled(needs.get(0), global), direct, diffuse);
        checkClearness(light, site, place, notices);
        return new SolarResource(time, light);
    }

    private static SunTrack track(Site site, SunTrack.Sampling sampling) {
        return new SunTrack(
                site.latitude(),
                site.longitude().orElseThrow(),
                site.elevation().orElse(0),
                sampling);
    }

    private static long firstSun(Timeline time) {
        return time.sunSecond(0) - time.offset().orElseThrow().getTotalSeconds();
    }

    private static double[] column(GapFilledSeries rows, Variable variable, List<Variable> needs) {
        return needs.contains(variable)
                ? rows.require(variable)
                : rows.read(variable)
                        .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
                                .limit(rows.timeline().size())
                                .toArray());
    }

    private static Timeline guessed(Timeline assumed, double lag, Place place, Consumer<Problem> notices) {
        ZoneOffset shown = SunClock.corrected(assumed.offset().orElseThrow(), lag);
        notices.accept(
                Problem.warning(
                        WeatherCodes.CLOCK,
                        place,
                        "Neither the weather nor its site has a time zone. Its times are taken as "
                                + Zones.describe(shown)
                                + ", which puts its light nearest to solar noon. To be sure, add time_zone = ... to the data block."));
        return assumed.in(shown);
    }

    /** @param own whether the clock is the record's, and not the site's */
    private static Timeline checked(Timeline time, boolean own, double lag, Place place, Consumer<Problem> notices) {
        String clock = Zones.describe(time.offset().orElseThrow());
        double days = (double) time.size() * time.step().seconds() / SECONDS_PER_DAY;
        String message = "With its times on " + clock + ", the weather's light is centred "
                + Numbers.fixed(Math.abs(lag), 1) + " h " + (lag > 0 ? "after" : "before")
                + " solar noon. Check the data's time zone, whether its times mark the start or the end of a row, "
                + "and the site's longitude (east is positive).";
        if (Math.abs(lag) > IMPOSSIBLE_LAG && days >= 2) {
            throw Problem.error(WeatherCodes.CLOCK, place, message).stop();
        }
        if (Math.abs(lag) > DOUBTFUL_LAG && days >= DAYS_FOR_CLOUDS_TO_EVEN_OUT) {
            notices.accept(Problem.warning(WeatherCodes.CLOCK, place, message));
        } else if (!own) {
            notices.accept(Problem.info(
                    WeatherCodes.CLOCK,
                    place,
                    "The weather has no time zone, so its times are taken as the site's standard time, " + clock
                            + "."));
        }
        return time;
    }

    /** Sets to 0, in place, the gaps that lie within one night. Nights within a longer gap stay part of it. */
    private static void fillNightGaps(double[] global, SunPath sun, Place place, Consumer<Problem> notices) {
        int dark = 0;
        for (Gap gap : Gap.find(global)) {
            if (IntStream.range(gap.first(), gap.end())
                    .allMatch(row -> sun.at(row).zenith() > NIGHT_ZENITH)) {
                Arrays.fill(global, gap.first(), gap.end(), 0);
                dark += gap.rows();
            }
        }
        if (dark > 0) {
            notices.accept(Problem.info(
                    SupplyCodes.FILLED,
                    place,
                    "Radiation is missing in " + Numbers.count(dark, "row")
                            + " from dusk to dawn, where it counts as 0."));
        }
    }

    private static void checkClearness(IrradianceSeries light, Site site, Place place, Consumer<Problem> notices) {
        if (light.excessShare() > MAX_EXCESS) {
            notices.accept(Problem.warning(
                    WeatherCodes.CLEARNESS,
                    place,
                    "Of the weather's radiation, " + Numbers.percent(light.excessShare())
                            + " is more than reaches the top of the atmosphere at latitude "
                            + Numbers.show(site.latitude())
                            + ". Check its unit, its time zone and the sign of the latitude."));
        } else if (light.clearnessIndex() < MIN_CLEARNESS) {
            notices.accept(Problem.warning(
                    WeatherCodes.CLEARNESS,
                    place,
                    "The weather's radiation is only " + Numbers.percent(light.clearnessIndex())
                            + " of that above the atmosphere, where dull climates have 30 %. Check its unit."));
        }
    }
}
