package org.sunvane.analysis.optimizer;

import java.util.List;
import java.util.Optional;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;
import org.sunvane.optim.Convergence;
import org.sunvane.optim.Run;
import org.sunvane.optim.Runs;
import org.sunvane.optim.Strategy;

/**
 * The optimizers that a fitting analysis runs on each of its problems.
 *
 * @param strategies in the study's order; empty for {@code auto}, the analysis's own method
 * @param place where the study lists them
 */
public record Optimizers(List<Optional<Strategy>> strategies, Place place) {
    public static final String AUTO = "auto";

    public static final Key<Integer> EVALUATIONS = Key.optional(
            "evaluations",
            Types.integer(1, 100_000_000),
            "each optimizer's own",
            "An equal budget for every run of every optimizer but auto. It takes the place of their iterations.");

    /** Evaluations times points; some hours on one core. */
    private static final double MAX_WORK = 1e12;

    private static final double MAX_RUNS = 100_000;

    /** Budgets within this ratio count as equal, since algorithms differ in whether the first generation is an iteration. */
    private static final double EQUAL = 1.05;

    /** The type of one optimizer, which is empty for {@code auto}. */
    static ValueType<Optional<OptimizerChoice>> type(String autoHelp) {
        return Types.either(OptimizerChoice.TYPE.map(Optional::of), Types.word(AUTO, autoHelp, Optional.empty()));
    }

    /** The key {@code optimizers}. A schema that has it also needs {@link #EVALUATIONS}. */
    public static Key<List<Optional<OptimizerChoice>>> key(String autoHelp) {
        return Key.defaulted(
                "optimizers",
                type(autoHelp).list(),
                AUTO,
                "How the parameters are sought. Several are compared run by run.");
    }

    /** Reads the keys, and reports what a reader of the comparison must know about the budgets. */
    public static Optimizers of(
            Settings settings, Key<List<Optional<OptimizerChoice>>> key, Context context, Findings findings) {
        Optimizers written = new Optimizers(
                settings.get(key).stream()
                        .map(choice -> choice.map(named -> named.strategy(context)))
                        .toList(),
                settings.place(key));
        if (settings.references().stream()
                .anyMatch(block ->
                        block.kind().equals(OptimizerBlock.KIND) && block.name().equals(AUTO))) {
            findings.add(
                    Problem.warning(
                            SearchCodes.AUTO_HIDDEN,
                            written.place,
                            "Here auto names the study's optimizer block, not the built-in method, and the results call it 'optimizer auto'. Rename that block."));
        }
        Optional<Integer> budget = settings.find(EVALUATIONS);
        if (budget.isEmpty()) {
            written.unequalBudgets().ifPresent(findings::add);
            return written;
        }
        written.overridden(settings.place(EVALUATIONS)).ifPresent(findings::add);
        return new Optimizers(
                written.strategies.stream()
                        .map(one -> one.map(strategy -> strategy.withBudget(budget.get())))
                        .toList(),
                written.place);
    }

    /** The one run of {@code auto}. */
    public static Runs auto(double[] point, double cost, long evaluations, double seconds) {
        return new Runs(
                AUTO, List.of(new Run(1, point, cost, evaluations, seconds, Convergence.endingAt(evaluations, cost))));
    }

    /** All but {@code auto}. */
    public List<Strategy> searches() {
        return strategies.stream().flatMap(Optional::stream).toList();
    }

    /**
     * Refuses work that would take hours.
     *
     * @param points of all the problems together
     */
    public void checkEffort(int problems, double points) {
        double runs = problems * searches().stream().mapToDouble(Strategy::runs).sum();
        double work = points
                * searches().stream()
                        .mapToDouble(search ->
                                (double) search.runs() * search.evaluations().orElse(0))
                        .sum();
        if (runs > MAX_RUNS || work > MAX_WORK) {
            throw Problem.error(
                            SearchCodes.TOO_MUCH_WORK,
                            place,
                            "These optimizers would make " + Numbers.grouped(runs) + " runs and evaluate "
                                    + Numbers.significant(work, 2)
                                    + " points; the limits are " + Numbers.grouped(MAX_RUNS) + " and "
                                    + Numbers.show(MAX_WORK)
                                    + ". Use auto, choose fewer curves or rows, or lower runs or iterations.")
                    .stop();
        }
    }

    private Optional<Problem> unequalBudgets() {
        long[] budgets = searches().stream()
                .flatMapToLong(search -> search.evaluations().stream())
                .sorted()
                .toArray();
        if (budgets.length < 2 || budgets[budgets.length - 1] <= EQUAL * budgets[0]) {
            return Optional.empty();
        }
        return Optional.of(Problem.info(
                SearchCodes.UNEQUAL_BUDGETS,
                place,
                "A run of these optimizers may take from " + Numbers.grouped(budgets[0]) + " to "
                        + Numbers.grouped(budgets[budgets.length - 1])
                        + " evaluations. For a fair comparison, set evaluations in this block."));
    }

    private Optional<Problem> overridden(Place budget) {
        if (searches().isEmpty()) {
            return Optional.of(Problem.info(
                    SearchCodes.UNUSED_BUDGET,
                    budget,
                    "auto takes no budget, so evaluations has no effect. Name other optimizers, or remove it."));
        }
        List<String> own = searches().stream()
                .flatMap(search -> search.settings().used("").stream()
                        .filter(used -> !used.isDefault()
                                && List.of("iterations", EVALUATIONS.name()).contains(used.key()))
                        .map(used -> "the " + used.key() + " of " + search.label()))
                .toList();
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.info(
                        SearchCodes.BUDGET_OVERRIDES,
                        budget,
                        "This budget takes the place of " + Names.and(own) + ". To keep those, remove it."));
    }
}
