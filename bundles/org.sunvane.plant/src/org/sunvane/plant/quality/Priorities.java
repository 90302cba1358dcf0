package org.sunvane.plant.quality;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.problem.Require;

/**
 * Weights from pairwise comparisons, by Saaty's analytic hierarchy process. Each number says how many times more the
 * first criterion matters than the second.
 */
public record Priorities(
        double continuityOverUtilisation, double continuityOverPayback, double utilisationOverPayback) {
    /** The consistency ratio above which comparisons contradict each other too much. */
    public static final double CONSISTENT = 0.10;

    /** Saaty's mean consistency index of random 3 x 3 matrices. */
    private static final double RANDOM_INDEX = 0.58;

    private static final List<Pair> PAIRS = List.of(
            new Pair(Criterion.CONTINUITY, Criterion.UTILISATION),
            new Pair(Criterion.CONTINUITY, Criterion.PAYBACK),
            new Pair(Criterion.UTILISATION, Criterion.PAYBACK));

    /** Two criteria, in the order in which they are compared. */
    public record Pair(Criterion first, Criterion second) {}

    /** Another value for one comparison, and the priorities that follow. */
    public record Revision(Pair pair, double value, Priorities revised) {}

    public Priorities {
        Require.positive("continuity over utilisation", continuityOverUtilisation, "");
        Require.positive("continuity over payback", continuityOverPayback, "");
        Require.positive("utilisation over payback", utilisationOverPayback, "");
    }

    /** The three comparisons, in the order of this record's components. */
    public static List<Pair> pairs() {
        return PAIRS;
    }

    /** An entry of the comparison matrix. */
    public double over(Criterion first, Criterion second) {
        if (first == second) {
            return 1;
        }
        int index = PAIRS.indexOf(new Pair(first, second));
        return index < 0 ? 1 / over(second, first) : values()[index];
    }

    /** Normalised geometric means of the rows (eqs. 6-8), which for three criteria are the principal eigenvector. */
    public double weight(Criterion criterion) {
        return rowMean(criterion)
                / Arrays.stream(Criterion.values()).mapToDouble(this::rowMean).sum();
    }

    /** (lambda - 3) / 2 over the random index. For three criteria lambda = 1 + q + 1/q, with q³ = a12 a23 / a13. */
    public double consistencyRatio() {
        double q = Math.cbrt(continuityOverUtilisation * utilisationOverPayback / continuityOverPayback);
        return (q - 1) * (q - 1) / q / 2 / RANDOM_INDEX;
    }

    /**
     * The comparison to revisit. Among three, each contradicts the others equally, so this is the one that the fewest
     * steps along Saaty's scale make consistent, or else that comes nearest.
     */
    public Revision revision() {
        Stream<Revision> all = PAIRS.stream()
                .flatMap(pair -> IntStream.rangeClosed(-8, 8)
                        .mapToObj(grade -> revised(pair, grade < 0 ? 1.0 / (1 - grade) : 1 + grade)));
        return all.min(Comparator.<Revision>comparingDouble(one -> Math.max(CONSISTENT, one.revised.consistencyRatio()))
                        .thenComparingDouble(
                                one -> Math.abs(grade(one.value) - grade(over(one.pair.first, one.pair.second))))
                        .thenComparingDouble(one -> one.revised.consistencyRatio()))
                .orElseThrow();
    }

    private Revision revised(Pair pair, double value) {
        double[] values = values();
        values[PAIRS.indexOf(pair)] = value;
        return new Revision(pair, value, new Priorities(values[0], values[1], values[2]));
    }

    private double[] values() {
        return new double[] {continuityOverUtilisation, continuityOverPayback, utilisationOverPayback};
    }

    private static double grade(double value) {
        return value >= 1 ? value - 1 : 1 - 1 / value;
    }

    private double rowMean(Criterion row) {
        return Math.cbrt(Arrays.stream(Criterion.values())
                .mapToDouble(column -> over(row, column))
                .reduce(1, (a, b) -> a * b));
    }
}
