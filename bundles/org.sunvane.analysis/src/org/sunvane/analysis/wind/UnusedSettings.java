package org.sunvane.analysis.wind;

import java.util.List;
import java.util.function.Consumer;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;

/** Refuses settings that would have no effect, so that none is ignored in silence. */
public final class UnusedSettings {
    private UnusedSettings() {}

    /** @param why continues the sentence "KEY has no effect", and gives the remedy */
    public static void refuse(Settings settings, List<Key<?>> keys, String why, Consumer<Problem> problems) {
        keys.stream()
                .filter(settings::has)
                .forEach(key -> problems.accept(Problem.error(
                        WindCodes.SETTING_WITHOUT_EFFECT, settings.place(key), key.name() + " has no effect " + why)));
    }
}
