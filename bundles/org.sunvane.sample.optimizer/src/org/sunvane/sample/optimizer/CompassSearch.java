package org.sunvane.sample.optimizer;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.optimize.Box;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.optimize.Search;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;

/**
 * All that it takes to add a solver to Sunvane. With this bundle installed, a study may write
 * {@code optimizer mine = compass { sweeps = 500 }}, and the editor completes, explains and checks it from the schema.
 */
@Component(service = Optimizer.class)
public final class CompassSearch implements Optimizer {
    private static final Key<Integer> SWEEPS =
            Key.defaulted("sweeps", Types.integer(1, 1_000_000), "200", "How many times each coordinate is tried.");
    private static final Key<Double> STRIDE = Key.defaulted(
            "stride", Types.fraction().above(0), "25 %", "The first step, as a share of each coordinate's range.");
    private static final Schema SCHEMA = Schema.of(
            "compass",
            "Compass search from a random point: it steps both ways along each coordinate, and halves the step when none is better.",
            SWEEPS,
            STRIDE);

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public double[] minimize(Search search, Settings settings) {
        Box box = search.box();
        double[] best = new double[box.size()];
        Arrays.setAll(best, i -> box.clip(i, box.lower()[i] + search.random().nextDouble() * width(box, i)));
        double least = search.cost(best);
        double stride = settings.get(STRIDE);
        for (int sweep = settings.get(SWEEPS); sweep > 0; sweep--) {
            double before = least;
            for (int i = 0; i < best.length; i++) {
                for (double step : new double[] {stride, -stride}) {
                    double[] trial = best.clone();
                    trial[i] = box.clip(i, best[i] + step * width(box, i));
                    double cost = search.cost(trial);
                    if (cost < least) {
                        least = cost;
                        best[i] = trial[i];
                    }
                }
            }
            stride = least < before ? stride : stride / 2;
        }
        return best;
    }

    private static double width(Box box, int coordinate) {
        return box.upper()[coordinate] - box.lower()[coordinate];
    }
}
