package org.sunvane.plant.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.run.Progress;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.Design;

/**
 * Runs many designs side by side on one thread, and keeps only their totals. The vector and the portable simulator
 * give the same bits, so the choice between them never shows in a result.
 */
public final class Simulator {
    private static final Simulator PORTABLE = new Simulator(new PortableKernel());

    /** So many lanes fit the first-level cache. */
    private static final int LANES = 256;

    /**
     * Steps in one call of the kernel. With 256 or more, Java 17 often compiles it before it has profiled the code after
     * its loop, and the result is a third slower.
     */
    private static final int STEPS = 64;

    /** Below this many designs times steps, a search ends sooner than the vector kernel is compiled. */
    private static final double WORTH_VECTORS = 3e8;

    private static final int FEWEST_VECTOR_LANES = 4;

    private final Kernel kernel;

    private Simulator(Kernel kernel) {
        this.kernel = kernel;
    }

    public static Simulator portable() {
        return PORTABLE;
    }

    /** Present if Java was started with {@code --add-modules jdk.incubator.vector} on a processor with wide vectors. */
    public static Optional<Simulator> vector() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.empty();
        }
        try {
            Kernel kernel = new VectorKernel();
            return kernel.width() >= FEWEST_VECTOR_LANES ? Optional.of(new Simulator(kernel)) : Optional.empty();
        } catch (LinkageError hiddenOrChanged) {
            // A framework may keep the package from this bundle, and a later Java may change an incubating interface.
            return Optional.empty();
        }
    }

    /** The quicker simulator for a number of designs times steps. */
    public static Simulator forWork(double designSteps) {
        return designSteps < WORTH_VECTORS ? PORTABLE : vector().orElse(PORTABLE);
    }

    /** The totals of each design, in order. */
    public List<Totals> run(Conditions conditions, Battery battery, List<Design> designs, Progress progress) {
        List<Totals> totals = new ArrayList<>(designs.size());
        for (int first = 0; first < designs.size(); first += LANES) {
            List<Design> batch = designs.subList(first, Math.min(designs.size(), first + LANES));
            int vectors = (batch.size() + kernel.width() - 1) / kernel.width();
            Lanes lanes = new Lanes(conditions, battery, batch, vectors * kernel.width());
            for (int step = 0; step < conditions.steps(); step += STEPS) {
                progress.checkCancelled();
                for (int lane = 0; lane < batch.size(); lane += kernel.width()) {
                    kernel.advance(lanes, lane, step, Math.min(conditions.steps(), step + STEPS));
                }
            }
            for (int lane = 0; lane < batch.size(); lane++) {
                totals.add(lanes.totals(lane));
            }
        }
        return totals;
    }
}
