package org.sunvane.engine.density;

import java.util.List;
import java.util.function.Consumer;
import org.sunvane.atmosphere.WindProfile;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.NumberType;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;

/** The keys of a {@code density} block that say what the wind is like. */
final class WindKeys {
    /** What {@code wind} is set to. */
    sealed interface Wind {}

    /** [m/s] */
    record Mean(double speed) implements Wind {}

    record Recorded(Block data) implements Wind {}

    private static final double USUAL_ROUGHNESS = 0.03;
    private static final NumberType SPEED = Types.quantity("m/s").between(0.1, 40);

    static final Key<Wind> WIND = Key.optional(
            "wind",
            Types.<Wind>either(Types.block("data").map(Recorded::new), SPEED.map(Mean::new)),
            "",
            "The yearly mean speed of a Weibull distribution, or a data block with a wind series. Without it, a turbine takes the wind in data.");
    static final Key<Double> SCALE =
            Key.optional("weibull_scale", SPEED, "", "The Weibull scale A, in place of a mean wind.");
    static final Key<Double> SHAPE = Key.optional(
            "weibull_shape",
            Types.number().between(1, 10),
            "",
            "The Weibull shape k; 2 if left out. It also spreads the daily or monthly means of a wind series.");
    static final Key<Double> HEIGHT = Key.optional(
            "wind_height",
            Types.quantity("m").between(1, 500),
            "",
            "The height above the ground at which the wind holds. Without it the data's own serves, or else 10 m.");
    static final Key<Double> ROUGHNESS = Key.optional(
            "roughness",
            Types.quantity("m")
                    .between(1e-5, 5)
                    .advising("Open sea has 0.0002 m, farmland 0.03 m and forest about 1 m."),
            "",
            "The roughness length z0 of the log law; 0.03 m, open farmland, if left out.");
    static final Key<Double> SHEAR = Key.optional(
            "shear",
            Types.number().between(0, 1).advising("0.143 suits open land."),
            "",
            "The exponent of the power law, which then replaces the log law.");

    static final List<Key<?>> KEYS = List.of(WIND, SCALE, SHAPE, HEIGHT, ROUGHNESS, SHEAR);

    private WindKeys() {}

    static WindProfile profile(Settings settings) {
        return settings.has(SHEAR)
                ? new WindProfile.PowerLaw(settings.get(SHEAR))
                : new WindProfile.Logarithmic(roughness(settings));
    }

    static String describeProfile(Settings settings) {
        return settings.has(SHEAR)
                ? "the power law with exponent " + settings.text(SHEAR)
                : "the log law with a roughness of " + Numbers.show(roughness(settings), "m");
    }

    /** Whether the profile holds at a height [m]. The log law fails among the obstacles, below twice the roughness. */
    static boolean reaches(Settings settings, double height) {
        return height > 0 && (settings.has(SHEAR) || height >= 2 * roughness(settings));
    }

    static Problem tooLow(Settings settings, String subject, double height) {
        return Problem.error(
                "below-roughness",
                settings.place(ROUGHNESS),
                "The log law does not hold at " + subject + " (" + Numbers.show(height, "m")
                        + "), which is less than twice the roughness (" + Numbers.show(roughness(settings), "m")
                        + "). Check both, or use shear for the power law.");
    }

    static void check(Settings settings, Consumer<Problem> problems) {
        if (settings.has(WIND)) {
            AirRules.unused(settings, List.of(SCALE), "beside wind. Remove one of the two.", problems);
        } else if (!settings.has(SCALE) && !settings.has(AirKeys.DATA)) {
            AirRules.unused(
                    settings,
                    List.of(SHAPE, HEIGHT, ROUGHNESS, SHEAR),
                    "without a wind. Add wind = and a mean speed or a data block.",
                    problems);
        }
        if (settings.has(SHEAR)) {
            AirRules.unused(
                    settings,
                    List.of(ROUGHNESS),
                    "beside shear: one is for the log law and the other for the power law. Remove one.",
                    problems);
        }
        settings.find(HEIGHT)
                .filter(height -> !reaches(settings, height))
                .ifPresent(height -> problems.accept(tooLow(settings, "wind_height", height)));
        Level.all(settings, 0).stream()
                .filter(level ->
                        level.machine().isPresent() && level.height() >= 1 && !reaches(settings, level.height()))
                .findFirst()
                .ifPresent(level -> problems.accept(tooLow(settings, "the hub", level.height())));
    }

    private static double roughness(Settings settings) {
        return settings.find(ROUGHNESS).orElse(USUAL_ROUGHNESS);
    }
}
