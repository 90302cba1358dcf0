package org.sunvane.analysis.density;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunvane.analysis.wind.MeasuredWind;
import org.sunvane.analysis.wind.UnusedSettings;
import org.sunvane.atmosphere.wind.MetMast;
import org.sunvane.atmosphere.wind.WindClimate;
import org.sunvane.atmosphere.wind.WindSeries;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataProduct;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;

/** Wind from a time series with one height or several. Each level takes that of the anemometer which suits it. */
final class RecordedWind implements SiteWind {
    private static final double LOW_ANEMOMETER = 3;

    /** Longer means hide so much of the wind's spread that a power curve would lose much of the energy [s]. */
    private static final int MAX_SAMPLE_STEP = 3 * 3600;

    private final Settings settings;
    private final String name;
    private final Timeline timeline;
    private final Place place;
    private final Findings findings;
    private final MeasuredWind measured;

    /** By the anemometer's height. */
    private final Map<Double, Channel> channels = new HashMap<>();

    RecordedWind(Settings settings, DataProduct data, Place place, Findings findings) {
        TimeSeries series = data.series(Variable.WIND_SPEED);
        this.settings = settings;
        this.name = data.name();
        this.timeline = series.timeline();
        this.place = place;
        this.findings = findings;
        MetMast mast = MeasuredWind.mast(
                        series,
                        settings,
                        level -> Channel.screen(level, Variable.WIND_SPEED, findings)
                                .map(Channel::values),
                        place,
                        findings::add)
                .orElseGet(() -> {
                    WindSeries wind = new WindSeries(Channel.require(series, Variable.WIND_SPEED, findings)
                            .values());
                    return new MetMast(List.of(new MetMast.Anemometer(
                            SiteWind.height(settings, series.windHeight(), place, findings), wind)));
                });
        measured = new MeasuredWind(settings, mast, place, findings::add);
        checkStep();
    }

    @Override
    public Carried at(Level level) {
        double height = measured.referenceHeight(level.height());
        Channel wind = channel(height);
        if (level.machine().isPresent()) {
            measured.checkHub(level.height(), level.place());
        }
        return new Carried(
                isSampled()
                        ? new WindClimate.Sampled(
                                new WindSeries(wind.values()),
                                wind.months(),
                                timeline.step().seconds(),
                                wind.mean())
                        : new WindClimate.Distributed(wind.mean(), shape()),
                height,
                measured.reaches(level.height()) ? measured.profile().factor(height, level.height()) : Double.NaN,
                Optional.of(timeline));
    }

    @Override
    public String description(Level level) {
        Carried wind = at(level);
        return SiteWind.describe(
                "from the data '" + name + "' (" + channel(wind.height()).extent() + ")", wind, measured.describe());
    }

    private Channel channel(double anemometer) {
        return channels.computeIfAbsent(anemometer, height -> {
            Channel wind = Channel.of(timeline, measured.completed(height).speeds());
            wind.reportCoverage("wind", place, findings);
            if (height <= LOW_ANEMOMETER) {
                findings.add(
                        Problem.warning(
                                DataCodes.LOW_ANEMOMETER,
                                place,
                                "The wind was measured " + Numbers.show(height, "m")
                                        + " above the ground, among the obstacles, so it says little about a hub. Use wind from 10 m or higher."));
            }
            return wind;
        });
    }

    private void checkStep() {
        if (isSampled()) {
            UnusedSettings.refuse(
                    settings,
                    List.of(WindKeys.SHAPE),
                    "on a wind series this fine, which has its own spread. Remove it.",
                    problem -> {
                        throw problem.stop();
                    });
        } else {
            findings.add(Problem.info(
                    DensityCodes.WIND_SPREAD_ASSUMED,
                    place,
                    "Means over " + timeline.step().describe()
                            + " hide the strong winds that carry most of the energy, so each month's wind is taken as a Weibull distribution with k = "
                            + Numbers.show(shape()) + ". Set weibull_shape, or give hourly data."));
        }
    }

    private boolean isSampled() {
        return !timeline.step().isMonthly() && timeline.step().seconds() <= MAX_SAMPLE_STEP;
    }

    private double shape() {
        return settings.find(WindKeys.SHAPE).orElse(RAYLEIGH);
    }
}
