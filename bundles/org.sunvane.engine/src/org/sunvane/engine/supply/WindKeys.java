package org.sunvane.engine.supply;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.atmosphere.WindProfile;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.engine.density.TurbineKeys;

/** The keys that decide what one kW of wind turbine gives. */
public final class WindKeys {
    public static final Key<Block> PROFILE = Key.optional(
            "profile",
            Types.block("data"),
            "computed from the weather",
            "Measured output per kW, used in place of the weather and a turbine.");
    public static final Key<Block> CURVE = TurbineKeys.CURVE;
    static final Key<Double> HUB = Key.optional(
            "hub",
            Types.quantity("m").between(2, 300),
            "the height of the weather's wind",
            "The height of the turbine's hub above the ground.");
    static final Key<Double> WIND_HEIGHT = Key.optional(
            "wind_height",
            Types.quantity("m").between(1, 300),
            "from the weather, or else 10 m",
            "The height above the ground at which the weather's wind holds.");
    static final Key<Double> ROUGHNESS = Key.defaulted(
            "roughness",
            Types.quantity("m").between(0.00001, 3),
            "0.03 m",
            "The ground's roughness length, for the log law: 0.0002 m at sea, 0.03 m on open farmland, 0.4 m among trees and houses.");
    static final Key<Double> SHEAR = Key.optional(
            "shear",
            Types.number().between(0, 0.6),
            "",
            "The exponent of a power law that carries the wind to the hub in place of the log law; 0.14 suits open land.");
    static final Key<Block> DENSITY = Key.optional(
            "density",
            Types.block("density"),
            "from the weather",
            "A density analysis, which sets each month's mean air density at the hub. The weather moves it from hour to hour.");
    static final Key<Double> LOSSES = Key.defaulted(
            "losses",
            Types.fraction(),
            "10 %",
            "The share lost to downtime, turbulence, wiring and conversion. A profile loses nothing unless this is given.");

    private static final List<Key<?>> SITING = List.of(HUB, WIND_HEIGHT, ROUGHNESS, SHEAR, DENSITY);

    private WindKeys() {}

    public static Schema addTo(Schema wind) {
        return TurbineKeys.addTo(wind)
                .withKeys(SITING)
                .withKeys(List.of(LOSSES, PROFILE))
                .withRule(WindKeys::check);
    }

    static WindProfile profile(Settings wind) {
        return wind.has(SHEAR)
                ? new WindProfile.PowerLaw(wind.get(SHEAR))
                : new WindProfile.Logarithmic(wind.get(ROUGHNESS));
    }

    /** The log law fails close to the roughness length. */
    static Optional<Problem> tooLow(Settings wind, double height) {
        return wind.has(SHEAR) || height >= 2 * wind.get(ROUGHNESS)
                ? Optional.empty()
                : Optional.of(Problem.error(
                        SupplyCodes.CONFLICT,
                        wind.place(ROUGHNESS),
                        "The log law needs heights of at least twice the roughness, " + wind.text(ROUGHNESS)
                                + ", but one is " + Numbers.show(height, "m")
                                + ". Check roughness, hub and wind_height."));
    }

    private static void check(Settings wind, Consumer<Problem> problems) {
        if (wind.has(PROFILE)) {
            SupplyKeys.warnUnused(
                    wind,
                    Stream.concat(TurbineKeys.KEYS.stream(), SITING.stream()).toList(),
                    "the profile gives the output",
                    problems);
            return;
        }
        if (TurbineKeys.KEYS.stream().noneMatch(wind::has)) {
            problems.accept(
                    Problem.error(
                            Codes.MISSING_KEY,
                            wind.place(),
                            "This wind block needs a turbine. Give its curve, or its rated_power and rated_speed; or name a measured profile."));
        }
        if (wind.has(SHEAR)) {
            SupplyKeys.warnUnused(wind, List.of(ROUGHNESS), "shear carries the wind to the hub", problems);
        }
        Stream.of(HUB, WIND_HEIGHT)
                .flatMap(key -> wind.find(key).stream())
                .flatMap(height -> tooLow(wind, height).stream())
                .findFirst()
                .ifPresent(problems);
    }
}
