package org.sunvane.analysis.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.plant.sizing.Assessment;
import org.sunvane.plant.sizing.SensitivityCase;

/** The winner's sensitivity in words: what harms it most, and how much a wrong assumption would make one regret it. */
final class Robustness {
    private final SizingResult result;
    private final Assessment winner;
    private final List<SensitivityCase> cases;

    Robustness(SizingResult result, List<SensitivityCase> cases) {
        this.cases = cases;
        this.result = result;
        winner = result.winner();
    }

    Optional<String> describe() {
        if (cases.isEmpty() || !winner.feasible()) {
            return Optional.empty();
        }
        SensitivityCase costliest = Collections.max(
                cases, Comparator.comparingDouble(one -> one.winner().money().npc()));
        SensitivityCase leastReliable = Collections.max(
                cases, Comparator.comparingDouble(one -> one.winner().mean().unmetShare()));
        List<String> effects = new ArrayList<>();
        if (costliest.winner().money().npc() > winner.money().npc()) {
            effects.add("the cost rises most with " + change(costliest) + " ("
                    + result.money()
                            .moreOrLess(
                                    costliest.winner().money().npc(),
                                    winner.money().npc()) + ")");
        }
        if (leastReliable.winner().mean().unmetShare() > winner.mean().unmetShare()) {
            effects.add("the unmet load rises most with " + change(leastReliable) + " (to "
                    + Words.share(leastReliable.winner().mean().unmetShare()) + ")");
        }
        return Optional.of("Varying one assumption at a time, " + Names.and(effects) + "." + standing())
                .filter(any -> !effects.isEmpty());
    }

    private static String change(SensitivityCase one) {
        return "the " + Words.name(one.factor()) + " at " + Words.signed(one.change());
    }

    private String standing() {
        List<SensitivityCase> holding =
                cases.stream().filter(one -> one.winner().feasible()).toList();
        int broken = cases.size() - holding.size();
        String fails =
                broken == 0 ? "" : " It is no longer feasible in " + broken + " of the " + cases.size() + " cases.";
        if (holding.isEmpty() || !result.search().compares()) {
            return fails;
        }
        return fails + (broken == 0 ? " In these " + holding.size() + " cases, " : " In the others, ")
                + regret(holding).orElse("no close rival does better") + ".";
    }

    /** The most by which a rival beats the winner in some cases, if it ever does. */
    private Optional<String> regret(List<SensitivityCase> some) {
        if (!result.isForCost()) {
            return largest(some, one -> one.best().quality() - one.winner().quality())
                    .map(lead -> "a close rival's J is at most " + Numbers.significant(lead, 2) + " higher");
        }
        // A plant that earns more than it costs has no cost to take a share of.
        Optional<String> saving =
                some.stream().allMatch(one -> one.winner().money().npc() > 0)
                        ? largest(
                                        some,
                                        one -> 1
                                                - one.best().money().npc()
                                                        / one.winner().money().npc())
                                .map(share -> Numbers.significant(100 * share, 2) + " %")
                        : largest(
                                        some,
                                        one -> one.winner().money().npc()
                                                - one.best().money().npc())
                                .map(result.money()::amount);
        return saving.map(amount -> "a close rival is at most " + amount + " cheaper");
    }

    /** Empty unless it is positive. */
    private static Optional<Double> largest(List<SensitivityCase> some, Function<SensitivityCase, Double> lead) {
        return some.stream().map(lead).max(Double::compare).filter(largest -> largest > 0);
    }
}
