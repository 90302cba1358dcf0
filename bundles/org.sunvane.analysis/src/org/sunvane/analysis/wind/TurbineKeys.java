package org.sunvane.analysis.wind;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sunvane.atmosphere.CatalogueTurbine;
import org.sunvane.atmosphere.CurveTurbine;
import org.sunvane.atmosphere.DensityCorrection;
import org.sunvane.atmosphere.RotorTurbine;
import org.sunvane.atmosphere.Turbine;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.NumberType;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.data.DataProduct;
import org.sunvane.data.TurbineTable;

/** The keys that describe a wind turbine, in any block: by a power curve, by catalogue data, or by its rotor. */
public final class TurbineKeys {
    private static final NumberType SPEED = Types.quantity("m/s").between(0, 100);
    private static final double DEFAULT_CUT_IN = 3;
    private static final double DEFAULT_CUT_OUT = 25;

    public static final Key<Block> CURVE = Key.optional(
            "curve", Types.block("data"), "", "The turbine's power curve: a table of wind speed and power.");
    public static final Key<Double> RATED_POWER = Key.optional(
            "rated_power",
            Types.quantity("kW").between(0.001, 100_000),
            "",
            "One turbine's rated power. A curve is not scaled or capped by it; without it, the curve's highest point serves.");
    public static final Key<Double> CUT_IN = Key.optional(
            "cut_in",
            SPEED,
            "",
            "The speed at which output starts, for catalogue data (3 m/s if left out) or a rotor (0 m/s).");
    public static final Key<Double> RATED_SPEED = Key.optional(
            "rated_speed",
            SPEED.above(0),
            "",
            "Catalogue data: the speed at which rated_power is reached. Output is cubic below it.");
    public static final Key<Double> CUT_OUT = Key.optional(
            "cut_out",
            SPEED.above(0),
            "",
            "The speed above which the turbine stops; 25 m/s if left out. A curve holds its last power up to it, and without it stops at its last point.");
    public static final Key<Double> ROTOR_AREA = Key.optional(
            "rotor_area", Types.quantity("m2").between(0.01, 200_000), "", "The swept area A in P = ρ v³ A Ce / 2.");
    public static final Key<Double> ROTOR_DIAMETER = Key.optional(
            "rotor_diameter",
            Types.quantity("m").between(0.1, 500),
            "",
            "Gives the swept area, in place of rotor_area.");
    public static final Key<Double> EFFICIENCY = Key.optional(
            "efficiency",
            Types.fraction()
                    .between(0.001, RotorTurbine.BETZ_LIMIT)
                    .advising("No rotor passes the Betz limit; real turbines reach 25 to 45 %."),
            "",
            "Ce, the share of the wind's power that a rotor turns into electricity.");
    public static final Key<Double> CURVE_DENSITY = Key.defaulted(
            "curve_density",
            Types.quantity("kg/m3").between(0.6, 1.6),
            "1.225 kg/m3",
            "The air density that the curve or the catalogue data hold for.");
    public static final Key<DensityCorrection> CORRECTION = Key.optional(
            "correction",
            Types.choice(DensityCorrection.class),
            "",
            "How a curve or catalogue data are adapted to the air: each speed v moves to v (curve_density/ρ)^q, and no power is scaled."
                    + " If left out it is svenningsen for a curve, and cube_root for catalogue data.");

    /** All of them, in the manual's order. */
    public static final List<Key<?>> KEYS = List.of(
            CURVE,
            RATED_POWER,
            CUT_IN,
            RATED_SPEED,
            CUT_OUT,
            ROTOR_AREA,
            ROTOR_DIAMETER,
            EFFICIENCY,
            CURVE_DENSITY,
            CORRECTION);

    private TurbineKeys() {}

    /** The schema with these keys and their rule. A block that sets none of them describes no turbine, which is valid. */
    public static Schema addTo(Schema schema) {
        return schema.withKeys(KEYS).withRule(TurbineKeys::check);
    }

    /** Whether the settings describe a turbine. */
    public static boolean isGiven(Settings settings) {
        return settings.has(CURVE) || settings.has(RATED_SPEED) || isRotor(settings);
    }

    /** The turbine of settings that describe one. This reads its curve. */
    public static Turbine turbine(Settings settings, Context context) {
        if (settings.has(CURVE)) {
            return fromCurve(
                    settings,
                    context.product(settings.get(CURVE), DataProduct.class).turbine());
        }
        if (isRotor(settings)) {
            double area = settings.find(ROTOR_DIAMETER)
                    .map(d -> Math.PI * d * d / 4)
                    .orElseGet(() -> settings.get(ROTOR_AREA));
            return new RotorTurbine(
                    area, settings.get(EFFICIENCY), optional(settings, RATED_POWER), cutIn(settings), cutOut(settings));
        }
        // Svenningsen's larger exponent is for the rounded knee of a real curve. A cubic has none, and it would
        // overcorrect.
        return new CatalogueTurbine(
                settings.get(RATED_POWER),
                cutIn(settings),
                settings.get(RATED_SPEED),
                cutOut(settings),
                settings.get(CURVE_DENSITY),
                settings.find(CORRECTION).orElse(DensityCorrection.CUBE_ROOT));
    }

    private static Turbine fromCurve(Settings settings, TurbineTable table) {
        double peak = Arrays.stream(table.power()).max().orElseThrow();

        double rated = settings.find(RATED_POWER).orElse(peak);
        if (rated > 3 * peak || peak > 3 * rated) {
            throw Problem.error(
                            WindCodes.RATING_MISMATCH,
                            settings.place(RATED_POWER),
                            "rated_power is " + settings.text(RATED_POWER) + ", but the curve peaks at "
                                    + Numbers.show(peak, "kW")
                                    + ". Check both units, or leave rated_power out: it does not scale a curve.")
                    .stop();
        }
        return new CurveTurbine(
                table.speed(),
                table.power(),
                rated,
                optional(settings, CUT_OUT),
                settings.get(CURVE_DENSITY),
                settings.find(CORRECTION).orElse(DensityCorrection.SVENNINGSEN));
    }

    private static void check(Settings settings, Consumer<Problem> problems) {
        if (settings.has(CURVE)) {
            refuse(
                    settings,
                    List.of(CUT_IN, RATED_SPEED, ROTOR_AREA, ROTOR_DIAMETER, EFFICIENCY),
                    "a power curve",
                    problems);
        } else if (isRotor(settings)) {
            checkRotor(settings, problems);
        } else if (settings.has(RATED_SPEED)) {
            require(
                    settings.has(RATED_POWER),
                    settings,
                    "Catalogue data need rated_power beside rated_speed. Add it.",
                    problems);
            checkOrder(settings, CUT_IN, cutIn(settings), RATED_SPEED, settings.get(RATED_SPEED), problems);
            checkOrder(
                    settings,
                    RATED_SPEED,
                    Math.nextDown(settings.get(RATED_SPEED)),
                    CUT_OUT,
                    cutOut(settings),
                    problems);
        } else {
            KEYS.stream()
                    .filter(settings::has)
                    .findFirst()
                    .ifPresent(key -> problems.accept(Problem.error(
                            Codes.MISSING_KEY,
                            settings.place(key),
                            key.name()
                                    + " does not describe a turbine on its own. Beside it give a curve; or rated_power and rated_speed;"
                                    + " or rotor_diameter and efficiency.")));
        }
    }

    private static void checkRotor(Settings settings, Consumer<Problem> problems) {
        refuse(settings, List.of(RATED_SPEED, CURVE_DENSITY, CORRECTION), "a rotor and its efficiency", problems);
        if (settings.has(ROTOR_AREA)) {
            refuse(settings, List.of(ROTOR_DIAMETER), "rotor_area", problems);
        }
        require(
                settings.has(ROTOR_AREA) || settings.has(ROTOR_DIAMETER),
                settings,
                "efficiency needs rotor_area or rotor_diameter. Add one.",
                problems);
        require(
                settings.has(EFFICIENCY),
                settings,
                "A rotor needs its efficiency. Add, for instance, efficiency = 35 %.",
                problems);
        checkOrder(settings, CUT_IN, cutIn(settings), CUT_OUT, cutOut(settings), problems);
        if (!settings.has(RATED_POWER)) {
            problems.accept(Problem.warning(
                    WindCodes.UNLIMITED_ROTOR,
                    settings.place(EFFICIENCY),
                    "With no rated_power, output grows with the cube of the wind right up to cut-out, which overstates the energy."
                            + " Add the generator's rated_power."));
        }
    }

    private static void refuse(Settings settings, List<Key<?>> keys, String kind, Consumer<Problem> problems) {
        keys.stream()
                .filter(settings::has)
                .forEach(key -> problems.accept(Problem.error(
                        WindCodes.TWO_TURBINE_MODELS,
                        settings.place(key),
                        key.name() + " has no part in a turbine given by " + kind + ". Remove one or the other.")));
    }

    private static void require(boolean holds, Settings settings, String message, Consumer<Problem> problems) {
        if (!holds) {
            problems.accept(Problem.error(Codes.MISSING_KEY, settings.place(), message));
        }
    }

    private static void checkOrder(
            Settings settings,
            Key<Double> slow,
            double low,
            Key<Double> fast,
            double high,
            Consumer<Problem> problems) {
        if (low >= high) {
            problems.accept(Problem.error(
                    WindCodes.SPEEDS_OUT_OF_ORDER,
                    settings.place(settings.has(fast) ? fast : slow),
                    slow.name() + " (" + TurbineWording.speed(low) + ") must be below " + fast.name() + " ("
                            + TurbineWording.speed(high) + "). Check the two values."));
        }
    }

    private static boolean isRotor(Settings settings) {
        return settings.has(ROTOR_AREA) || settings.has(ROTOR_DIAMETER) || settings.has(EFFICIENCY);
    }

    private static double cutIn(Settings settings) {
        return settings.find(CUT_IN).orElse(isRotor(settings) ? 0 : DEFAULT_CUT_IN);
    }

    private static double cutOut(Settings settings) {
        return settings.find(CUT_OUT).orElse(DEFAULT_CUT_OUT);
    }

    private static OptionalDouble optional(Settings settings, Key<Double> key) {
        return settings.find(key).stream().mapToDouble(Double::doubleValue).findFirst();
    }
}
