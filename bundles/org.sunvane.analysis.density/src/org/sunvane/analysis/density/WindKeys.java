package org.sunvane.analysis.density;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.analysis.wind.ShearKeys;
import org.sunvane.analysis.wind.UnusedSettings;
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

    private static final List<Key<?>> DETAILS =
            Stream.concat(Stream.<Key<?>>of(SHAPE), ShearKeys.KEYS.stream()).toList();

    static final List<Key<?>> KEYS =
            Stream.concat(Stream.<Key<?>>of(WIND, SCALE), DETAILS.stream()).toList();

    private WindKeys() {}

    static void check(Settings settings, Consumer<Problem> problems) {
        if (settings.has(WIND)) {
            UnusedSettings.refuse(settings, List.of(SCALE), "beside wind. Remove one of the two.", problems);
        } else if (!settings.has(SCALE) && !settings.has(AirKeys.DATA)) {
            UnusedSettings.refuse(
                    settings, DETAILS, "without a wind. Add wind = and a mean speed or a data block.", problems);
        }
        ShearKeys.check(settings, problems);
        Level.all(settings, 0).stream()
                .filter(level -> level.machine().isPresent()
                        && level.height() >= 1
                        && !ShearKeys.reaches(settings, level.height()))
                .findFirst()
                .ifPresent(level -> ShearKeys.checkReach(settings, "the hub", level.height(), problems));
    }
}
