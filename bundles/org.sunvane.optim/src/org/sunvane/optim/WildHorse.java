package org.sunvane.optim;

import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.optimize.Search;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Require;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;

/** The wild horse optimizer (Naruei and Keynia, 2021), with mean crossover. {@link Herd} has its moves. */
@Component(service = Optimizer.class)
public final class WildHorse extends GenerationalOptimizer {
    public static final Key<Integer> POPULATION =
            PopulationOptimizer.population(6, "The number of horses, stallions and foals together.");
    public static final Key<Integer> ITERATIONS = PopulationOptimizer.iterations(
            "The number of generations, the first included. A run takes population × iterations evaluations.");
    public static final Key<Double> STALLIONS = Key.defaulted(
            "stallions",
            Types.fraction().above(0).atMost(0.5).advising("Each stallion needs a foal."),
            "0.2",
            "PS, the share of horses that lead a group. It must give at least three groups.");
    public static final Key<Double> CROSSOVER = Key.defaulted(
            "crossover",
            Types.fraction(),
            "0.13",
            "PC, the chance that a foal is replaced by the offspring of two other groups.");

    /** A foal's parents come from two groups other than its own. */
    private static final int MIN_GROUPS = 3;

    private static final Schema SCHEMA = Schema.of(
                    "who",
                    "The wild horse optimizer (Naruei and Keynia, 2021): foals graze round their group's stallion, and"
                            + " stallions move round the best point.",
                    POPULATION,
                    ITERATIONS,
                    STALLIONS,
                    CROSSOVER)
            .withRule(WildHorse::checkGroups);

    public WildHorse() {
        super(SCHEMA, POPULATION, ITERATIONS, Initialization.FIRST_ITERATION);
    }

    @Override
    public double[] minimize(Search search, Settings settings) {
        checkGroups(settings, problem -> Require.that(false, problem.message()));
        int iterations = settings.get(ITERATIONS);
        Herd herd = new Herd(search, settings.get(POPULATION), groups(settings), settings.get(CROSSOVER));
        for (int t = 2; t <= iterations; t++) {
            herd.step(1 - (double) t / iterations);
        }
        return herd.waterhole();
    }

    /** ceil(PS N), where 7 % of 100 is 7 although the binary product is a little more. */
    private static int groups(Settings settings) {
        return (int) Math.ceil(settings.get(STALLIONS) * settings.get(POPULATION) - 1e-9);
    }

    private static void checkGroups(Settings settings, Consumer<Problem> problems) {
        int groups = groups(settings);
        int foals = settings.get(POPULATION) - groups;
        if (groups < MIN_GROUPS || foals < groups) {
            String remedy =
                    groups < MIN_GROUPS ? "Raise population or stallions." : "Raise population or lower stallions.";
            problems.accept(Problem.error(
                    OptimizerCodes.HERD_TOO_SMALL,
                    settings.place(settings.has(POPULATION) ? POPULATION : STALLIONS),
                    "A population of " + settings.get(POPULATION) + " with " + Numbers.percent(settings.get(STALLIONS))
                            + " stallions gives " + Numbers.count(groups, "group") + " and "
                            + Numbers.count(foals, "foal")
                            + ", but who needs at least " + MIN_GROUPS + " groups, each with a foal. " + remedy));
        }
    }
}
