package org.sunvane.analysis.supply;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sunvane.analysis.ModuleProduct;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataProduct;
import org.sunvane.data.Variable;
import org.sunvane.data.lookup.HorizonProfile;
import org.sunvane.plant.yield.CellTemperature;
import org.sunvane.plant.yield.DcModel;
import org.sunvane.plant.yield.ModuleResponse;
import org.sunvane.plant.yield.Mount;
import org.sunvane.plant.yield.PlaneSearch;
import org.sunvane.plant.yield.PvLosses;
import org.sunvane.plant.yield.PvSystem;
import org.sunvane.plant.yield.PvWeather;
import org.sunvane.plant.yield.PvYield;
import org.sunvane.plant.yield.Subarray;
import org.sunvane.radiation.sun.Horizon;
import org.sunvane.radiation.sun.Plane;

/** Builds the PV system that a {@code pv} block describes, and runs it through a weather record. */
final class PvOutput {
    private static final double ASSUMED_WIND = 1;
    private static final double TROPIC = 23.5;

    /** What one kW gives, and how. */
    record Result(YieldProfile profile, PvRun run) {}

    private final Settings keys;
    private final WeatherRecord weather;
    private final Context context;
    private final Consumer<Problem> notices;

    PvOutput(Settings keys, WeatherRecord weather, Context context, Consumer<Problem> notices) {
        this.keys = keys;
        this.weather = weather;
        this.context = context;
        this.notices = notices;
    }

    Result compute() {
        context.progress().task("Computing PV output");
        Optional<ModuleProduct> module =
                keys.find(PvKeys.MODULE).map(block -> context.product(block, ModuleProduct.class));
        DcModel model = new DcModel(
                keys.get(PvKeys.SKY),
                keys.find(PvKeys.HORIZON).map(this::horizon),
                keys.get(PvKeys.REFLECTION),
                PvKeys.heating(keys),
                module.map(diode -> ModuleResponse.of(diode.model()))
                        .orElseGet(() -> ModuleResponse.rated(keys.get(PvKeys.TEMPERATURE_COEFFICIENT) / 100)));
        PvWeather conditions = new PvWeather(
                YieldProfile.frame(weather.timeline()),
                weather.irradiance(),
                albedo(),
                weather.temperature(notices),
                model.heating() instanceof CellTemperature.Noct ? weather.constant(0) : wind());
        List<ArrayKeys.Array> arrays = ArrayKeys.arrays(keys);
        List<Subarray> subarrays =
                arrays.stream().map(array -> subarray(array, model, conditions)).toList();
        Settings inverterKeys = keys.section(InverterKeys.SECTION);
        Optional<InverterKeys.Choice> inverter = PvKeys.hasInverter(keys)
                ? Optional.of(InverterKeys.read(
                        inverterKeys,
                        module.stream().mapToDouble(ModuleProduct::ratedPower).findFirst(),
                        context,
                        notices))
                : Optional.empty();
        PvSystem system = new PvSystem(
                subarrays,
                model,
                new PvLosses(
                        CoverKeys.soiling(keys, weather),
                        CoverKeys.snow(keys, subarrays, weather, conditions.temperature(), notices),
                        PvKeys.dcLosses(keys),
                        inverter.map(InverterKeys.Choice::model),
                        PvKeys.named(inverterKeys, InverterKeys.AC_LOSS)));

        PvYield output = system.simulate(conditions, context.progress());
        noteSplit(conditions.light().splitShare());
        inverter.flatMap(InverterKeys.Choice::window)
                .ifPresent(window -> InverterKeys.checkVoltage(inverterKeys, window, output, notices));
        PvRun run = new PvRun(
                system,
                conditions,
                output,
                arrays.stream().map(ArrayKeys.Array::name).toList(),
                inverter.map(InverterKeys.Choice::stringsKw).orElse(OptionalDouble.empty()));
        List<YieldProfile.Stage> stages = output.stages().stream()
                .map(stage -> PvWording.stage(stage, module.isPresent()))
                .toList();
        String description = "PV gives " + stages.get(stages.size() - 1).text() + ", " + describe(run, inverter) + ".";
        return new Result(
                new YieldProfile(
                        weather.name(),
                        weather.timeline(),
                        output.power(),
                        OptionalDouble.empty(),
                        weather.place(),
                        description,
                        stages),
                run);
    }

    private String describe(PvRun run, Optional<InverterKeys.Choice> inverter) {
        List<Subarray> arrays = run.system().subarrays();
        String mounts = arrays.size() == 1
                ? PvWording.describe(arrays.get(0))
                : "with "
                        + arrays.stream()
                                .map(array -> Numbers.percent(array.share()) + " " + PvWording.describe(array))
                                .collect(Collectors.joining(", and "));
        double kept = run.system().losses().dc().stream()
                .mapToDouble(loss -> 1 - loss.share())
                .reduce(1, (one, other) -> one * other);
        return mounts
                + keys.find(PvKeys.MODULE)
                        .map(module -> ", with the module " + module.name())
                        .orElse("")
                + ", after " + Numbers.percent(1 - kept) + " of "
                + inverter.map(choice -> "DC losses and " + choice.description() + ", at a DC/AC ratio of "
                                + Numbers.significant(1 / choice.model().limit(), 3))
                        .orElse("losses");
    }

    private Subarray subarray(ArrayKeys.Array array, DcModel model, PvWeather conditions) {
        Settings own = array.keys();
        double latitude = weather.site().orElseThrow().latitude();
        double toEquator = latitude >= 0 ? 180 : 0;
        OptionalDouble coverage =
                own.find(ArrayKeys.GROUND_COVERAGE).map(OptionalDouble::of).orElse(OptionalDouble.empty());
        OptionalDouble tilt = own.find(ArrayKeys.TILT)
                .orElse(OptionalDouble.of(Math.max(10, Math.min(60, Math.rint(Math.abs(latitude))))));
        OptionalDouble azimuth = own.find(ArrayKeys.AZIMUTH).orElse(OptionalDouble.of(toEquator));
        Plane plane = new Plane(tilt.orElse(0), azimuth.orElse(toEquator));
        Mount mount = switch (array.mount()) {
            case FIXED -> new Mount.Fixed(plane);
            case SINGLE_AXIS ->
                new Mount.SingleAxis(
                        own.find(ArrayKeys.AXIS_AZIMUTH).orElse(toEquator),
                        own.find(ArrayKeys.AXIS_TILT).orElse(0.0),
                        own.get(ArrayKeys.ROTATION_LIMIT),
                        own.get(ArrayKeys.BACKTRACKING) ? coverage : OptionalDouble.empty());
            case TWO_AXIS -> new Mount.TwoAxis();
        };
        Subarray subarray = new Subarray(
                array.share(), mount, coverage, own.find(ArrayKeys.BIFACIALITY).orElse(0.0));
        if (Math.abs(latitude) > TROPIC
                && plane.tilt() > 10
                && Math.abs(Math.IEEEremainder(plane.azimuth() - toEquator, 360)) > 135) {
            notices.accept(Problem.warning(
                    SupplyCodes.DOUBTFUL,
                    own.place(ArrayKeys.AZIMUTH),
                    "The modules face " + PvWording.compass(plane.azimuth())
                            + ", away from the sun. Azimuth runs clockwise from north, so the equator is at "
                            + Numbers.show(toEquator, "deg") + "."));
        }
        return tilt.isPresent() && azimuth.isPresent()
                ? subarray
                : subarray.facing(new PlaneSearch(subarray, model, conditions, context.progress()).best(tilt, azimuth));
    }

    private Horizon horizon(PvKeys.HorizonSetting skyline) {
        return skyline.file()
                .map(block -> HorizonProfile.of(
                        context.product(block, DataProduct.class).table()))
                .map(profile -> new Horizon(profile.azimuths(), profile.elevations()))
                .orElseGet(() -> Horizon.evenlySpaced(skyline.elevations().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray()));
    }

    private double[] albedo() {
        OptionalDouble stated = keys.get(PvKeys.ALBEDO);
        if (stated.isPresent()) {
            return weather.constant(stated.getAsDouble());
        }
        return weather.find(Variable.ALBEDO)
                .orElseThrow(() -> Problem.error(
                                WeatherCodes.VARIABLE_MISSING,
                                keys.place(PvKeys.ALBEDO),
                                "The weather " + weather.name()
                                        + " has no albedo. Name its column in the data block with albedo = \"...\", or give a share here, such as 0.2.")
                        .stop());
    }

    private double[] wind() {
        return weather.find(Variable.WIND_SPEED).orElseGet(() -> {
            notices.accept(Problem.info(
                    WeatherCodes.VARIABLE_MISSING,
                    weather.place(),
                    "The weather has no wind, so " + Numbers.show(ASSUMED_WIND, "m/s")
                            + " is assumed for the cell temperature. A windy site would yield a few per cent more."));
            return weather.constant(ASSUMED_WIND);
        });
    }

    /** A weather analysis never has the two parts, so for one there is nothing to point out. */
    private void noteSplit(double share) {
        if (share > 0 && weather.synthetic().isEmpty()) {
            notices.accept(Problem.info(
                    WeatherCodes.VARIABLE_MISSING,
                    weather.place(),
                    "The weather has neither direct nor diffuse radiation"
                            + (share < 1 ? " for " + Numbers.percent(share) + " of its light" : "")
                            + ", so the relation of Erbs splits the global radiation."));
        }
    }
}
