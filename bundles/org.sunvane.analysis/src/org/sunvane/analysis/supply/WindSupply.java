package org.sunvane.analysis.supply;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sunvane.analysis.DensityProduct;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.analysis.wind.MeasuredWind;
import org.sunvane.analysis.wind.ShearKeys;
import org.sunvane.analysis.wind.TurbineKeys;
import org.sunvane.analysis.wind.TurbineWording;
import org.sunvane.analysis.wind.WindCodes;
import org.sunvane.atmosphere.Turbine;
import org.sunvane.atmosphere.wind.MetMast;
import org.sunvane.atmosphere.wind.WindSeries;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;
import org.sunvane.plant.yield.WindOutput;

/** Runs the turbine of a {@code wind} block through a weather record. */
final class WindSupply {
    /** Below this mean at the hub, a record is more likely sheltered or in the wrong unit than a turbine's site [m/s]. */
    private static final double MIN_MEAN_WIND = 2.5;

    /** Of an anemometer that serves agriculture or a PV model, and not a turbine [m]. */
    private static final double LOW_MAST = 3;

    private final Settings keys;
    private final WeatherRecord weather;
    private final Context context;
    private final Consumer<Problem> notices;
    private final Turbine turbine;
    private final MeasuredWind measured;
    private final double hub;
    private final double height;
    private final double[] speeds;
    private final double[] density;

    WindSupply(Settings keys, WeatherRecord weather, Context context, Consumer<Problem> notices) {
        this.keys = keys;
        this.weather = weather;
        this.context = context;
        this.notices = notices;
        context.progress().task("Computing wind output");
        turbine = TurbineKeys.turbine(keys, context);
        measured = new MeasuredWind(keys, mast(), weather.place(), notices);
        hub = keys.find(WindKeys.HUB).or(() -> keys.find(ShearKeys.HEIGHT)).orElseGet(this::highestAnemometer);
        height = measured.referenceHeight(hub);
        speeds = weather.rows()
                .filled(Variable.WIND_SPEED, measured.completed(height).speeds());
        checkHub();
        density = HubDensity.of(
                weather,
                hub,
                keys.find(WindKeys.DENSITY).map(block -> context.product(block, DensityProduct.class)),
                context.progress(),
                notices);
    }

    YieldProfile profile() {
        double rated = turbine.ratedPower();
        if (keys.has(WindKeys.CURVE) && !keys.has(TurbineKeys.RATED_POWER)) {
            notices.accept(Problem.info(
                    WeatherCodes.ASSUMED,
                    keys.place(WindKeys.CURVE),
                    "A turbine's size, to which prices per kW refer, is taken as its curve's highest point, "
                            + Numbers.withUnit(Numbers.significant(rated, 4), "kW")
                            + ". If it is sold with another rating, add rated_power = ..."));
        }
        WindOutput output =
                WindOutput.of(turbine, speeds, factor(), density, keys.get(WindKeys.LOSSES), context.progress());
        YieldProfile.Stage last = YieldProfile.Stage.of("after losses", output.perKw());
        double meanWind = factor() * new WindSeries(speeds).mean();
        checkWind(meanWind, output.rowsPastCurve());
        String description = "Wind gives " + last.text() + " from turbines rated at " + Numbers.significant(rated, 3)
                + " kW, with a mean wind of " + Numbers.significant(meanWind, 3) + " m/s and air of "
                + Numbers.fixed(Arrays.stream(density).average().orElseThrow(), 3) + " kg/m³ at the "
                + Numbers.show(hub, "m") + " hub, after " + Numbers.percent(keys.get(WindKeys.LOSSES)) + " of losses. "
                + (hub != height && measured.fit().isPresent()
                        ? "The wind is carried there from " + Numbers.show(height, "m") + " by " + measured.describe()
                                + ". "
                        : "")
                + TurbineWording.describe(turbine);
        List<YieldProfile.Stage> stages = List.of(
                YieldProfile.Stage.of("at " + Numbers.show(height, "m") + ", in standard air", output.atAnemometer()),
                YieldProfile.Stage.of("at the hub", output.atHub()).causedBy("wind shear"),
                YieldProfile.Stage.of("in the air's own density", output.gross())
                        .causedBy("air density"),
                last);
        return new YieldProfile(
                weather.name(),
                weather.timeline(),
                output.perKw(),
                OptionalDouble.of(rated),
                weather.place(),
                description,
                stages);
    }

    WindResource resource() {
        TimeSeries vane = weather.series()
                .nearest(Variable.WIND_DIRECTION, hub)
                .map(TimeSeries.Level::series)
                .orElse(weather.series());
        return new WindResource(
                measured,
                hub,
                height,
                new WindSeries(speeds).scaled(factor()),
                density,
                weather.rows().screened(vane, Variable.WIND_DIRECTION));
    }

    private double factor() {
        return measured.profile().factor(height, hub);
    }

    private MetMast mast() {
        GapFilledSeries rows = weather.rows();
        return MeasuredWind.mast(
                        weather.series(),
                        keys,
                        level -> rows.read(level, Variable.WIND_SPEED),
                        weather.place(),
                        notices)
                .orElseGet(() -> new MetMast(List.of(
                        new MetMast.Anemometer(windHeight(), new WindSeries(rows.require(Variable.WIND_SPEED))))));
    }

    private double windHeight() {
        OptionalDouble recorded = weather.series().windHeight();
        if (keys.has(ShearKeys.HEIGHT) || recorded.isPresent()) {
            return keys.find(ShearKeys.HEIGHT).orElseGet(recorded::getAsDouble);
        }
        notices.accept(
                Problem.info(
                        WeatherCodes.ASSUMED,
                        weather.place(),
                        "The wind is taken to be that at 10 m, as at weather stations. If it is not, add wind_height = ... to the wind block."));
        return ShearKeys.STANDARD_HEIGHT;
    }

    private double highestAnemometer() {
        double top = measured.mast().highest().height();
        if (measured.mast().anemometers().size() > 1) {
            notices.accept(Problem.warning(
                    WindCodes.MAST_HEIGHTS,
                    keys.place(),
                    "The hub is taken to be at the highest anemometer, " + Numbers.show(top, "m")
                            + ". Add hub = and the turbine's own height."));
        }
        return top;
    }

    private void checkHub() {
        measured.checkHub(hub, keys.place(WindKeys.HUB));
        if (height <= LOW_MAST && hub > height) {
            notices.accept(
                    Problem.warning(
                            SupplyCodes.DOUBTFUL,
                            keys.place(WindKeys.HUB),
                            "The wind is carried to the hub from only " + Numbers.show(height, "m")
                                    + ", where it depends on what stands nearby, so the yield is very uncertain. Use wind from 10 m or higher if you can."));
        }
    }

    private void checkWind(double meanWind, int rowsPastCurve) {
        if (meanWind < MIN_MEAN_WIND) {
            notices.accept(
                    Problem.warning(
                            SupplyCodes.DOUBTFUL,
                            weather.place(),
                            "The mean wind at the hub is only " + Numbers.significant(meanWind, 2)
                                    + " m/s, so a turbine gives next to nothing. Check the wind's unit and height; satellite products often understate it."));
        }
        if (rowsPastCurve > 0) {
            double hours = (double) rowsPastCurve * weather.timeline().step().seconds() / 3600;
            notices.accept(
                    Problem.info(
                            WeatherCodes.ASSUMED,
                            keys.place(WindKeys.CURVE),
                            "For " + Numbers.significant(hours, 3)
                                    + " h the wind is past the curve's last point, and the turbine counts as stopped. If it runs on, add cut_out = ..."));
        }
    }
}
