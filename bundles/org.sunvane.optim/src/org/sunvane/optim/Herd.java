package org.sunvane.optim;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import org.sunvane.core.optimize.Search;

/**
 * One run of {@link WildHorse}. Where accounts differ it follows its authors' program: the cosine's angle is tied to Z,
 * a stallion reuses the last foal's weights, and leaders are exchanged after all groups have moved.
 */
final class Herd {
    private static final Comparator<Agent> BEST_FIRST = (a, b) -> Double.compare(a.cost, b.cost);

    private final Search search;
    private final RandomGenerator random;
    private final double crossover;
    private final Agent[] stallions;
    private final Agent[][] foals;
    private final Agent waterhole;
    private final Agent trial;
    private final double[] weights;

    Herd(Search search, int population, int groups, double crossover) {
        this.search = search;
        this.random = search.random();
        this.crossover = crossover;
        stallions = Agent.initialPopulation(groups, search);
        // The foals are independent and alike, so dealing them in order is as good as a shuffle.
        foals = new Agent[groups][];
        for (int i = 0; i < groups; i++) {
            foals[i] = Agent.initialPopulation((population - 1 - i) / groups, search);
        }
        exchangeLeaders();
        waterhole = stallions[Agent.best(stallions)].copy();
        trial = waterhole.copy();
        // The authors leave the weights undefined if every foal of the first group mates.
        weights = new double[trial.x.length];
        drawWeights(1);
    }

    double[] waterhole() {
        return waterhole.x;
    }

    /** @param diversity TDR, the chance that a coordinate gets a random number of its own; it falls from 1 to 0 */
    void step(double diversity) {
        for (int i = 0; i < stallions.length; i++) {
            Arrays.sort(foals[i], BEST_FIRST);
            for (Agent foal : foals[i]) {
                if (random.nextDouble() < crossover) {
                    mate(foal.x, i);
                } else {
                    drawWeights(diversity);
                    graze(foal.x, stallions[i].x);
                }
                foal.evaluate(search);
            }
            lead(stallions[i]);
        }
        exchangeLeaders();
        waterhole.acceptIfBetter(stallions[Agent.best(stallions)]);
    }

    private void drawWeights(double diversity) {
        double shared = random.nextDouble();
        for (int j = 0; j < weights.length; j++) {
            double own = random.nextDouble();
            double z = random.nextDouble() < diversity ? own : shared;
            weights[j] = 2 * z * Turns.cos(4 * z - 2);
        }
    }

    private void graze(double[] foal, double[] stallion) {
        for (int j = 0; j < foal.length; j++) {
            foal[j] = stallion[j] + weights[j] * (stallion[j] - foal[j]);
        }
    }

    /** The mean of the last-listed foals of two other groups, as their lists stand. */
    private void mate(double[] foal, int group) {
        int others = foals.length - 1;
        int first = random.nextInt(others);
        int second = (first + 1 + random.nextInt(others - 1)) % others;
        double[] mother = last(first < group ? first : first + 1);
        double[] father = last(second < group ? second : second + 1);
        for (int j = 0; j < foal.length; j++) {
            foal[j] = Agent.between(mother[j], father[j], 0.5);
        }
    }

    private double[] last(int group) {
        return foals[group][foals[group].length - 1].x;
    }

    private void lead(Agent stallion) {
        double side = random.nextBoolean() ? 1 : -1;
        for (int j = 0; j < weights.length; j++) {
            trial.x[j] = weights[j] * (waterhole.x[j] - stallion.x[j]) + side * waterhole.x[j];
        }
        trial.evaluate(search);
        stallion.acceptIfBetter(trial);
    }

    private void exchangeLeaders() {
        for (int i = 0; i < stallions.length; i++) {
            int best = Agent.best(foals[i]);
            Agent challenger = foals[i][best];
            if (challenger.cost < stallions[i].cost) {
                foals[i][best] = stallions[i];
                stallions[i] = challenger;
            }
        }
    }
}
