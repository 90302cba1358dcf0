package org.sunvane.core.service;

import java.util.Optional;

/** The product of an analysis that picks one of several alternatives, as a sizing picks a design. */
public interface Alternatives extends Product {
    /** The sort of alternative that won, in a few words, such as "PV and battery". */
    String winningKind();

    /** Each alternative's cost, if {@link Context#repeats} and the analysis evaluated them all. */
    Optional<Costs> costs();

    /** What the winner is compared with, which a sweep charts beside it. */
    default Optional<Baseline> baseline() {
        return Optional.empty();
    }

    /**
     * @param name in a few words, such as "the grid alone"
     * @param figure the id of one of its figures, such as {@code base_npc}
     * @param winnersFigure the id of the same figure of the winner, such as {@code npc}
     */
    record Baseline(String name, String figure, String winnersFigure) {}

    /** What the analysis minimises, for each alternative. */
    interface Costs {
        /** Equal for two runs if, and only if, they number the same alternatives in the same way. */
        Record numbering();

        /** The id of the figure that gives the winner's cost, such as {@code npc}. */
        String figure();

        int count();

        /** Infinite for an alternative that breaks a limit. */
        double cost(int alternative);

        /** In words, such as "3 kW of PV and 5 kWh of battery". */
        String describe(int alternative);
    }
}
