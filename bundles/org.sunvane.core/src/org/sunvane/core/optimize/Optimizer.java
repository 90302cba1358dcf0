package org.sunvane.core.optimize;

import org.sunvane.core.service.Extension;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;

/** A bounded minimiser that needs no derivatives. Implementations hold no state, since runs go side by side. */
public interface Optimizer extends Extension {
    /** The algorithm's name, help and control parameters. Sunvane adds {@code runs} and {@code seed} itself. */
    Schema schema();

    /** Returns the point that the algorithm takes for the best. */
    double[] minimize(Search search, Settings settings);

    @Override
    default String name() {
        return schema().name();
    }

    @Override
    default String help() {
        return schema().help();
    }
}
