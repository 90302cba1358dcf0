package org.sunvane.analysis.supply;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Described;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.yield.CellTemperature;
import org.sunvane.plant.yield.PvLosses;
import org.sunvane.radiation.sun.Reflection;
import org.sunvane.radiation.sun.SkyModel;

/** The keys that decide what one kW of PV gives. */
public final class PvKeys {
    /** The published ways in which cells heat up. */
    enum ThermalModel implements Described {
        FAIMAN("Faiman's model with u0 and u1, whose defaults are for an open rack.", CellTemperature.Faiman.OPEN_RACK),
        OPEN_RACK("Sandia's model for glass and polymer modules on an open rack.", CellTemperature.Sandia.OPEN_RACK),
        CLOSE_ROOF("Sandia's model for glass modules mounted close to a roof.", CellTemperature.Sandia.CLOSE_ROOF),
        INSULATED_BACK("Sandia's model for modules with no air behind them.", CellTemperature.Sandia.INSULATED_BACK);

        private final String help;
        private final CellTemperature model;

        ThermalModel(String help, CellTemperature model) {
            this.help = help;
            this.model = model;
        }

        @Override
        public String help() {
            return help;
        }
    }

    public static final Key<Block> PROFILE = Key.optional(
            "profile",
            Types.block("data"),
            "computed from the weather",
            "Measured output per kW, used in place of the weather.");

    /** A horizon as a study gives it: a data block, or else elevations [deg]. */
    record HorizonSetting(Optional<Block> file, List<Double> elevations) {}

    static final Key<HorizonSetting> HORIZON = Key.optional(
            "horizon",
            Types.either(
                    Types.block("data").map(file -> new HorizonSetting(Optional.of(file), List.of())),
                    Types.quantity("deg")
                            .between(0, 90)
                            .list()
                            .map(angles -> new HorizonSetting(Optional.empty(), angles))),
            "",
            "The skyline: a horizon file, such as that of PVGIS, or its elevations at equal steps, clockwise from north.");

    /** Empty for the weather's own. */
    static final Key<OptionalDouble> ALBEDO = Key.defaulted(
            "albedo",
            Types.either(
                    Types.fraction().map(OptionalDouble::of),
                    Types.word("from_weather", "The weather's own albedo in each row.", OptionalDouble.empty())),
            "0.2",
            "The share of light that the ground reflects: 0.2 for grass, 0.6 or more for snow.");

    static final Key<SkyModel> SKY = Key.defaulted(
            "sky", Types.choice(SkyModel.class), "perez", "How diffuse light falls on the tilted modules.");
    static final Key<Reflection> REFLECTION = Key.defaulted(
            "reflection",
            Types.choice(Reflection.class),
            "physical",
            "The incidence angle modifier (IAM): how the glass reflects light that comes at a slant.");
    static final Key<Block> MODULE = Key.optional(
            "module",
            Types.block("module", "pvfit"),
            "a rating with a temperature coefficient",
            "A module from its datasheet, a library or a fitted I-V curve. Its diode model gives the power at each hour's irradiance and cell temperature.");
    static final Key<Double> TEMPERATURE_COEFFICIENT = Key.defaulted(
            "temperature_coefficient",
            Types.quantity("%/K").between(-1, 0).advising("Power falls with heat: silicon has about -0.3 to -0.5 %/K."),
            "-0.4 %/K",
            "The change of power with cell temperature, if no module is named.");
    static final Key<ThermalModel> CELL_TEMPERATURE = Key.defaulted(
            "cell_temperature",
            Types.choice(ThermalModel.class),
            "faiman",
            "How light and wind set the cells' temperature.");
    static final Key<Double> U0 = Key.defaulted(
            "u0",
            Types.quantity("W/m2/K").between(10, 100),
            Numbers.show(CellTemperature.Faiman.OPEN_RACK.u0(), "W/m2/K"),
            "Faiman's heat loss in still air.");
    static final Key<Double> U1 = Key.defaulted(
            "u1",
            Types.quantity("J/m3/K").between(0, 30),
            Numbers.show(CellTemperature.Faiman.OPEN_RACK.u1(), "J/m3/K"),
            "Faiman's growth of heat loss with wind. One J/m3/K is one W/m2/K for each m/s.");
    static final Key<Double> NOCT = Key.optional(
            "noct",
            Types.quantity("degC").between(30, 80),
            "",
            "The datasheet's nominal operating cell temperature. If given, it sets the cells' temperature, whatever the wind.");
    static final Key<Double> LOSSES = Key.optional(
            "losses",
            Types.fraction(),
            "14 %; 10 % with an inverter; none with named losses or a profile",
            "The share lost to soiling, near shade, mismatch, wiring and downtime; and to conversion, unless there is an inverter block.");
    static final Key<Double> LOSS = Key.labelled(
            "loss",
            Types.fraction(),
            "A named share of the DC power that is lost. Named losses replace the default of losses.");

    private static final double DEFAULT_LOSSES = 0.14;

    /** The same without a conversion of 96 %. */
    private static final double DEFAULT_DC_LOSSES = 0.1;

    /** Named losses that fall further below the default are likely to be only a part of them. */
    private static final double MAX_BELOW_DEFAULT = 0.075;

    private static final List<Key<?>> MODEL = Stream.concat(
                    ArrayKeys.KEYS.stream(),
                    Stream.<Key<?>>of(
                            HORIZON,
                            ALBEDO,
                            SKY,
                            REFLECTION,
                            MODULE,
                            TEMPERATURE_COEFFICIENT,
                            CELL_TEMPERATURE,
                            U0,
                            U1,
                            NOCT,
                            CoverKeys.SOILING,
                            CoverKeys.SNOW,
                            LOSS))
            .toList();
    private static final List<Schema> SECTIONS =
            List.of(ArrayKeys.SECTION, InverterKeys.SECTION, CoverKeys.SOILING_SECTION, CoverKeys.SNOW_SECTION);

    /** Far below that of any module, and above a usual one that is a hundred times too small [%/K]. */
    private static final double MIN_COEFFICIENT = 0.02;

    private PvKeys() {}

    public static Schema addTo(Schema pv) {
        return pv.withKeys(MODEL)
                .withKeys(List.of(LOSSES, PROFILE))
                .withSections(SECTIONS.toArray(Schema[]::new))
                .withRule(PvKeys::check);
    }

    /** Whether the output is AC from an inverter model. */
    public static boolean hasInverter(Settings pv) {
        return pv.has(InverterKeys.SECTION) && !pv.has(PROFILE);
    }

    static List<PvLosses.Share> dcLosses(Settings pv) {
        List<PvLosses.Share> losses = new ArrayList<>(named(pv, LOSS));
        if (losses.isEmpty() || pv.has(LOSSES)) {
            losses.add(new PvLosses.Share(
                    losses.isEmpty() ? "losses" : "other losses",
                    pv.find(LOSSES).orElse(defaultLosses(pv))));
        }
        return losses;
    }

    static List<PvLosses.Share> named(Settings settings, Key<Double> key) {
        return settings.all(key).stream()
                .map(loss -> new PvLosses.Share(loss.label(), loss.value()))
                .toList();
    }

    private static double defaultLosses(Settings pv) {
        return hasInverter(pv) ? DEFAULT_DC_LOSSES : DEFAULT_LOSSES;
    }

    static CellTemperature heating(Settings pv) {
        if (pv.has(NOCT)) {
            return new CellTemperature.Noct(pv.get(NOCT));
        }
        ThermalModel heating = pv.get(CELL_TEMPERATURE);
        return heating == ThermalModel.FAIMAN ? new CellTemperature.Faiman(pv.get(U0), pv.get(U1)) : heating.model;
    }

    private static void check(Settings pv, Consumer<Problem> problems) {
        SupplyKeys.checkLosses(pv, LOSSES, problems);
        if (pv.has(PROFILE)) {
            SupplyKeys.warnUnused(pv, MODEL, "the profile gives the output", problems);
            SECTIONS.stream()
                    .filter(pv::has)
                    .flatMap(section -> pv.sections(section).stream())
                    .forEach(inner -> problems.accept(Problem.warning(
                            SupplyCodes.UNUSED,
                            inner.place(),
                            "This block has no effect, since the profile gives the output. Remove one of the two.")));
            return;
        }
        ArrayKeys.check(pv, problems);
        InverterKeys.check(pv, problems);
        CoverKeys.check(pv, problems);
        if (!pv.has(LOSSES)) {
            checkDefaultLosses(pv, problems);
        }
        if (pv.has(MODULE)) {
            SupplyKeys.warnUnused(pv, List.of(TEMPERATURE_COEFFICIENT), "the module has its own", problems);
        } else if (pv.get(TEMPERATURE_COEFFICIENT) < 0 && pv.get(TEMPERATURE_COEFFICIENT) > -MIN_COEFFICIENT) {
            problems.accept(
                    Problem.warning(
                            SupplyCodes.DOUBTFUL,
                            pv.place(TEMPERATURE_COEFFICIENT),
                            "At " + pv.text(TEMPERATURE_COEFFICIENT)
                                    + ", heat has next to no effect. Check the unit: silicon has about -0.4 %/K, which is -0.004 per K."));
        }
        if (pv.has(NOCT)) {
            SupplyKeys.warnUnused(pv, List.of(CELL_TEMPERATURE, U0, U1), "noct sets the cells' temperature", problems);
        } else if (pv.get(CELL_TEMPERATURE) != ThermalModel.FAIMAN) {
            SupplyKeys.warnUnused(pv, List.of(U0, U1), "cell_temperature is " + pv.text(CELL_TEMPERATURE), problems);
        }
    }

    /** The default is easily counted twice, or taken to hold beside a named loss. */
    private static void checkDefaultLosses(Settings pv, Consumer<Problem> problems) {
        double named =
                named(pv, LOSS).stream().mapToDouble(PvLosses.Share::share).sum();
        if (pv.has(LOSS) && named < defaultLosses(pv) - MAX_BELOW_DEFAULT) {
            problems.accept(Problem.warning(
                    SupplyCodes.DOUBTFUL,
                    pv.place(LOSS),
                    "Named losses replace the default of " + Numbers.percent(defaultLosses(pv))
                            + ", and these add up to only "
                            + Numbers.percent(named) + (hasInverter(pv) ? "" : ", with nothing for conversion")
                            + ". Name the others, or give their sum with losses = ..., which may be 0 %."));
        }
        if (CoverKeys.hasSoiling(pv) && !pv.has(LOSS)) {
            problems.accept(
                    Problem.warning(
                            SupplyCodes.DOUBTFUL,
                            pv.has(CoverKeys.SOILING)
                                    ? pv.place(CoverKeys.SOILING)
                                    : pv.section(CoverKeys.SOILING_SECTION).place(),
                            "The default losses of " + Numbers.percent(defaultLosses(pv))
                                    + " already allow for soiling, so it counts twice. State the others with losses = ..., or name each with loss \"wiring\" = ..."));
        }
    }
}
