package org.sunvane.plant.sizing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sunvane.core.run.Progress;
import org.sunvane.plant.Configuration;

/**
 * The designs that have been simulated in full, so that none is simulated twice. It serves all problems that differ in
 * nothing that changes a flow, such as their prices. Any number of threads may share one.
 */
public final class ConfirmedDesigns {
    private record Change(SensitivityCase.Factor factor, double share) {}

    private final Map<Configuration, Performance> known = new ConcurrentHashMap<>();
    private final Map<Change, ConfirmedDesigns> changed = new ConcurrentHashMap<>();

    /** As {@link Assessor#confirm}. */
    public List<Performance> confirm(Assessor assessor, List<Configuration> designs, Progress progress) {
        List<Configuration> missing =
                designs.stream().filter(design -> !known.containsKey(design)).toList();
        if (!missing.isEmpty()) {
            assessor.confirm(missing, progress).forEach(one -> known.put(one.design(), one));
        }
        return designs.stream().map(known::get).toList();
    }

    /** Those of the same problems with one assumption changed by a share. */
    ConfirmedDesigns under(SensitivityCase.Factor factor, double share) {
        return changed.computeIfAbsent(new Change(factor, share), any -> new ConfirmedDesigns());
    }
}
