package org.sunvane.core.settings;

import java.util.function.Consumer;
import org.sunvane.core.problem.Problem;

/**
 * A check across a block's settings. It runs as the user types, once each setting is right on its own, so it must be
 * quick and must not read a data file.
 */
@FunctionalInterface
public interface Rule {
    void check(Settings settings, Consumer<Problem> problems);
}
