package org.sunvane.optim;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.inference.MannWhitneyUTest;
import org.sunvane.core.problem.Require;

/**
 * The two-sided Wilcoxon rank-sum (Mann-Whitney) test between the costs of two optimizers. It is exact for up to 50
 * costs with no ties, and otherwise normal with corrections for ties and continuity.
 *
 * @param p the chance of so large a difference if both optimizers were alike
 * @param superiority the share of pairs of runs that the first wins, with a tie as half
 */
public record RankSum(double p, double superiority) {
    /** The level below which a difference counts as significant. */
    public static final double LEVEL = 0.05;

    public static RankSum of(double[] first, double[] second) {
        Require.that(first.length > 0 && second.length > 0, "A rank-sum test needs two samples");
        double[] ranks = Arrays.stream(Ranking.of(DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                        .toArray()))
                .asDoubleStream()
                .toArray();
        double[] a = Arrays.copyOfRange(ranks, 0, first.length);
        double[] b = Arrays.copyOfRange(ranks, first.length, ranks.length);
        double wins = 0;
        for (double x : a) {
            for (double y : b) {
                wins += (1 + Math.signum(y - x)) / 2;
            }
        }
        double superiority = wins / a.length / b.length;
        // With no lead either way the answer is 1, and when all costs are tied the normal form has no variance.
        return new RankSum(
                superiority == 0.5 ? 1 : Math.min(1, new MannWhitneyUTest().mannWhitneyUTest(a, b)), superiority);
    }

    public boolean isSignificant() {
        return p < LEVEL;
    }

    /** "badger is better", or "no significant difference". */
    public String verdict(String first, String second) {
        return isSignificant() ? (superiority > 0.5 ? first : second) + " is better" : "no significant difference";
    }
}
