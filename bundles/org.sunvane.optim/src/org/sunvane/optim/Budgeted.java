package org.sunvane.optim;

import java.util.random.RandomGenerator;
import org.sunvane.core.optimize.Box;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.optimize.Search;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;

/** Another optimizer, stopped when it asks for more than a number of evaluations. Its answer is then the best so far. */
record Budgeted(Optimizer algorithm, long budget) implements PopulationOptimizer {

    @Override
    public Schema schema() {
        return algorithm.schema();
    }

    @Override
    public long evaluations(Settings settings) {
        return budget;
    }

    @Override
    public double[] minimize(Search search, Settings settings) {
        Limited limited = new Limited(search, budget);
        try {
            return algorithm.minimize(limited, settings);
        } catch (BudgetExhausted exhausted) {
            return limited.best.x;
        }
    }

    /** Unwinds an optimizer, which has no other way of being told to stop. */
    private static final class BudgetExhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        BudgetExhausted() {
            super(null, null, false, false);
        }
    }

    private static final class Limited implements Search {
        private final Search search;
        private final long budget;
        private final Agent best;
        private long spent;

        Limited(Search search, long budget) {
            this.search = search;
            this.budget = budget;
            best = new Agent(search.box().size());
        }

        @Override
        public Box box() {
            return search.box();
        }

        @Override
        public RandomGenerator random() {
            return search.random();
        }

        @Override
        public double cost(double[] point) {
            if (spent == budget) {
                throw new BudgetExhausted();
            }
            double cost = search.cost(point);
            if (spent++ == 0 || cost < best.cost) {
                System.arraycopy(point, 0, best.x, 0, point.length);
                best.cost = cost;
            }
            return cost;
        }
    }
}
