package org.sunvane.radiation.fit;

import java.util.Optional;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;

/**
 * How fits are carried out.
 *
 * @param search without one, a formula that has no typical values is started from many seeded points
 */
public record Effort(Optional<GlobalSearch> search, Workers workers, Progress progress) {
    public static final Effort PLAIN = new Effort(Optional.empty(), Workers.ONE, Progress.NONE);
}
