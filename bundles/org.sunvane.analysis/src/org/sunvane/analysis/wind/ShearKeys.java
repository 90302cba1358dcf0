package org.sunvane.analysis.wind;

import java.util.List;
import java.util.function.Consumer;
import org.sunvane.atmosphere.WindProfile;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;

/** The keys that carry the wind from its own height to a hub, in any block that has turbines. */
public final class ShearKeys {
    /** Of a weather station's anemometer, by the rules of the World Meteorological Organization [m]. */
    public static final double STANDARD_HEIGHT = 10;

    public static final Key<Double> HEIGHT = Key.optional(
            "wind_height",
            Types.quantity("m").between(1, 500),
            "from the data, or else 10 m",
            "The height above the ground at which the given wind holds. Of a mast's several heights, the one to start from.");
    public static final Key<Double> ROUGHNESS = Key.defaulted(
            "roughness",
            Types.quantity("m")
                    .between(1e-5, 5)
                    .advising("Open sea has 0.0002 m, farmland 0.03 m and forest about 1 m."),
            "0.03 m",
            "The ground's roughness length, for the log law: 0.0002 m at sea, 0.03 m on open farmland, 0.4 m among trees and houses.");
    public static final Key<Double> SHEAR = Key.optional(
            "shear",
            Types.number().between(0, 1).advising("0.143 suits open land."),
            "",
            "The exponent of a power law that carries the wind to the hub in place of the log law; 0.14 suits open land. "
                    + "With wind at several heights, and neither this nor roughness, it is fitted to them.");

    public static final List<Key<?>> KEYS = List.of(HEIGHT, ROUGHNESS, SHEAR);

    private ShearKeys() {}

    public static WindProfile profile(Settings settings) {
        return settings.has(SHEAR)
                ? new WindProfile.PowerLaw(settings.get(SHEAR))
                : new WindProfile.Logarithmic(settings.get(ROUGHNESS));
    }

    public static void check(Settings settings, Consumer<Problem> problems) {
        if (settings.has(SHEAR)) {
            UnusedSettings.refuse(
                    settings,
                    List.of(ROUGHNESS),
                    "beside shear: one is for the log law and the other for the power law. Remove one.",
                    problems);
        }
        settings.find(HEIGHT).ifPresent(height -> checkReach(settings, "wind_height", height, problems));
    }

    /** Refuses a height [m] at which the profile does not hold. */
    public static void checkReach(Settings settings, String subject, double height, Consumer<Problem> problems) {
        if (!reaches(settings, height)) {
            problems.accept(Problem.error(
                    WindCodes.BELOW_ROUGHNESS,
                    settings.place(ROUGHNESS),
                    "The log law does not hold at " + subject + " (" + Numbers.show(height, "m")
                            + "), which is less than twice the roughness ("
                            + Numbers.show(settings.get(ROUGHNESS), "m")
                            + "). Check both, or use shear for the power law."));
        }
    }

    /** Stops the run unless the profile holds at the anemometer's height [m], which only the data may tell. */
    public static void requireReach(Settings settings, double anemometer) {
        checkReach(settings, "the anemometer", anemometer, problem -> {
            throw problem.stop();
        });
    }

    /** The log law fails among the obstacles, below twice the roughness. */
    public static boolean reaches(Settings settings, double height) {
        return height > 0 && (settings.has(SHEAR) || height >= 2 * settings.get(ROUGHNESS));
    }

    public static String describe(Settings settings) {
        return settings.has(SHEAR)
                ? "the power law with exponent " + settings.text(SHEAR)
                : "the log law with a roughness of " + Numbers.show(settings.get(ROUGHNESS), "m");
    }
}
