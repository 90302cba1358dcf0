package org.sunvane.analysis.sizing;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.sunvane.core.service.Alternatives;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.sizing.DesignSpace;
import org.sunvane.plant.sizing.SimulatedGrid;

/** What a sizing hands to a sweep: the kind of plant that won, and the cost of every design of its grid. */
record SizingAlternatives(String winningKind, Optional<Costs> costs, Optional<Baseline> baseline)
        implements Alternatives {
    static SizingAlternatives of(SizingResult result) {
        return new SizingAlternatives(
                result.components(result.winner().design()),
                result.search().simulated().filter(any -> result.isForCost()).map(grid -> new GridCosts(result, grid)),
                Optional.of(new Baseline(result.baseKind(), SizingFigures.BASE_NPC, SizingFigures.NPC))
                        .filter(any -> result.hasOwnBaseCase()));
    }

    /** On the grid, doing nothing comes after the designs. Where leaders are confirmed, these are the search's estimates. */
    private static final class GridCosts implements Costs {
        private record Numbering(DesignSpace space, boolean onGrid) {}

        private final SizingResult result;
        private final SimulatedGrid grid;
        private final IntToDoubleFunction costs;

        GridCosts(SizingResult result, SimulatedGrid grid) {
            this.result = result;
            this.grid = grid;
            costs = grid.costs(result.problem());
        }

        @Override
        public Record numbering() {
            return new Numbering(result.search().space(), result.problem().isOnGrid());
        }

        @Override
        public String figure() {
            return SizingFigures.NPC;
        }

        @Override
        public int count() {
            return grid.size() + (result.problem().isOnGrid() && grid.size() > 1 ? 1 : 0);
        }

        @Override
        public double cost(int alternative) {
            if (alternative < grid.size()) {
                return costs.applyAsDouble(alternative);
            }
            return result.base().feasible() ? result.base().money().npc() : Double.POSITIVE_INFINITY;
        }

        @Override
        public String describe(int alternative) {
            Configuration design = alternative < grid.size() ? grid.design(alternative) : Configuration.NOTHING;
            return result.problem().isOnGrid() && result.isBaseCase(design)
                    ? result.baseName()
                    : result.describe(design);
        }
    }
}
