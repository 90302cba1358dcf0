package org.sunvane.analysis.wind;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sunvane.atmosphere.WindProfile;
import org.sunvane.atmosphere.wind.MetMast;
import org.sunvane.atmosphere.wind.WindSeries;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;

/**
 * A record's wind at each of its heights, and the profile that carries it to a hub: the one that the study states, or
 * else the power law fitted to several heights, or else the default log law.
 */
public final class MeasuredWind {
    /** Measured means over land and sea have exponents in this range. */
    private static final double MIN_USUAL_SHEAR = 0;

    private static final double MAX_USUAL_SHEAR = 0.5;

    /** The greatest ratio of a hub's height to a mast's that passes without a warning. */
    private static final double MAX_EXTRAPOLATION = 1.5;

    /** The shear changes with the season, so it should rest on at least this share of the record. */
    private static final double MIN_SHARED = 0.5;

    private final Settings keys;
    private final MetMast mast;
    private final Optional<MetMast.ShearFit> fit;
    private final Place place;
    private final Consumer<Problem> notices;

    /**
     * @param keys with the {@link ShearKeys}
     * @param place the key that names the record
     */
    public MeasuredWind(Settings keys, MetMast mast, Place place, Consumer<Problem> notices) {
        this.keys = keys;
        this.mast = mast;
        this.fit = mast.fitShear();
        this.place = place;
        this.notices = notices;
        if (mast.anemometers().size() > 1 && !isProfileStated()) {
            checkFit();
        }
    }

    /**
     * The anemometers of a record that has several. Empty if it has one, or if {@code wind_height} overrules its header.
     *
     * @param speeds gives the usable values of one anemometer's series, if it has any
     */
    public static Optional<MetMast> mast(
            TimeSeries series,
            Settings keys,
            Function<TimeSeries, Optional<double[]>> speeds,
            Place place,
            Consumer<Problem> notices) {
        List<TimeSeries.Level> levels = series.levels(Variable.WIND_SPEED);
        if (levels.size() < 2) {
            return Optional.empty();
        }
        List<Double> heights =
                levels.stream().map(TimeSeries.Level::height).distinct().toList();
        if (keys.find(ShearKeys.HEIGHT)
                .filter(height -> !heights.contains(height))
                .isPresent()) {
            notices.accept(Problem.warning(
                    WindCodes.MAST_HEIGHTS,
                    keys.place(ShearKeys.HEIGHT),
                    "The data has wind at " + list(heights) + ", but wind_height is " + keys.text(ShearKeys.HEIGHT)
                            + ". Only its " + series.origins().column(Variable.WIND_SPEED, 0)
                            + " is used, as if from that height. Remove wind_height to use them all."));
            return Optional.empty();
        }
        if (heights.size() < levels.size()) {
            notices.accept(Problem.info(
                    WindCodes.MAST_HEIGHTS,
                    place,
                    "Anemometers at the same height are averaged. The mast's own shadow is not corrected."));
        }
        List<MetMast.Anemometer> anemometers = levels.stream()
                .flatMap(level -> speeds.apply(level.series()).stream()
                        .map(values -> new MetMast.Anemometer(level.height(), new WindSeries(values))))
                .toList();
        return anemometers.isEmpty() ? Optional.empty() : Optional.of(new MetMast(anemometers));
    }

    public MetMast mast() {
        return mast;
    }

    public Optional<MetMast.ShearFit> fit() {
        return fit;
    }

    /** Whether the fitted shear is the one in use. */
    public boolean isFitted() {
        return fit.isPresent() && !isProfileStated();
    }

    public WindProfile profile() {
        return isFitted() ? fit.orElseThrow().profile() : ShearKeys.profile(keys);
    }

    /** Whether the profile holds at a height [m]. */
    public boolean reaches(double height) {
        return isFitted() ? height > 0 : ShearKeys.reaches(keys, height);
    }

    /** Of the anemometer from which the wind is carried to a height: {@code wind_height}, or else the nearest [m]. */
    public double referenceHeight(double height) {
        double reference =
                mast.nearest(keys.find(ShearKeys.HEIGHT).orElse(height)).height();
        if (!isFitted()) {
            ShearKeys.requireReach(keys, reference);
        }
        return reference;
    }

    /** A copy of the speeds at one of the mast's heights [m], with their gaps filled from the others as far as they go. */
    public WindSeries completed(double height) {
        MetMast.Anemometer own = mast.nearest(height);
        WindSeries completed = mast.completed(own);
        long filled = missing(own.wind()) - missing(completed);
        if (filled > 0) {
            notices.accept(Problem.info(
                    WindCodes.MAST_HEIGHTS,
                    place,
                    "The wind at " + Numbers.show(own.height(), "m") + " is missing in " + Numbers.count(filled, "row")
                            + " that other heights have. These fill them, scaled by the ratio of the mean speeds."));
        }
        return completed;
    }

    /** Warns of a hub [m] far above a mast whose shear is fitted. */
    public void checkHub(double hub, Place at) {
        double top = mast.highest().height();
        if (isFitted() && hub > MAX_EXTRAPOLATION * top) {
            notices.accept(
                    Problem.warning(
                            WindCodes.FAR_EXTRAPOLATION,
                            at,
                            "The hub is at " + Numbers.show(hub, "m") + ", but the wind was measured only up to "
                                    + Numbers.show(top, "m")
                                    + ". The shear below may not hold so far above: try the study with a lower shear = ... too."));
        }
    }

    /** The profile in words: "the power law with exponent 0.184, fitted to the wind at 50 and 80 m". */
    public String describe() {
        String fitted = fit.map(
                        found -> "exponent " + Numbers.fixed(found.profile().exponent(), 3))
                .orElse("");
        if (isFitted()) {
            return "the power law with " + fitted + ", fitted to the wind at " + heights();
        }
        return ShearKeys.describe(keys)
                + (fit.isPresent() ? " (the wind at " + heights() + " has the " + fitted + ")" : "");
    }

    private boolean isProfileStated() {
        return keys.has(ShearKeys.SHEAR) || keys.has(ShearKeys.ROUGHNESS);
    }

    private void checkFit() {
        int rows = mast.highest().wind().speeds().length;
        if (fit.isEmpty()) {
            warnOfShear("No shear can be fitted, since the heights " + heights()
                    + " never all have wind at once. In its place is " + ShearKeys.describe(keys) + ".");
            return;
        }
        double exponent = fit.get().profile().exponent();
        if (exponent < MIN_USUAL_SHEAR || exponent > MAX_USUAL_SHEAR) {
            warnOfShear("The shear exponent fitted to the wind at " + heights() + " is " + Numbers.fixed(exponent, 2)
                    + ", where "
                    + Numbers.show(MIN_USUAL_SHEAR) + " to " + Numbers.show(MAX_USUAL_SHEAR)
                    + " is usual. An anemometer may be faulty, or its height or unit wrong.");
        } else if (fit.get().rows() < MIN_SHARED * rows) {
            warnOfShear("The shear is fitted to the "
                    + Numbers.percent((double) fit.get().rows() / rows) + " of the rows that have wind at all of "
                    + heights() + ", and may differ in the others.");
        }
    }

    private void warnOfShear(String message) {
        notices.accept(Problem.warning(
                WindCodes.DOUBTFUL_SHEAR,
                place,
                message + " Check the columns; to state the exponent yourself, add shear = ..."));
    }

    private String heights() {
        return list(mast.anemometers().stream().map(MetMast.Anemometer::height).toList());
    }

    private static String list(List<Double> heights) {
        return Names.and(heights.stream().map(Numbers::show).toList()) + " m";
    }

    private static long missing(WindSeries wind) {
        return Arrays.stream(wind.speeds()).filter(Double::isNaN).count();
    }
}
