package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Operation.COS;
import static org.sunvane.radiation.model.Operation.EXP;
import static org.sunvane.radiation.model.Operation.NEGATE;
import static org.sunvane.radiation.model.Operation.SIN;
import static org.sunvane.radiation.model.Operation.SQRT;

import java.util.Arrays;
import org.hipparchus.stat.descriptive.rank.Median;
import org.sunvane.radiation.model.Coefficient;
import org.sunvane.radiation.model.Predictor;
import org.sunvane.radiation.model.Term;

/** The parts that the published formulas share. */
final class Terms {
    static final Coefficient A = Coefficient.named("a");
    static final Coefficient B = Coefficient.named("b");
    static final Coefficient C = Coefficient.named("c");
    static final Coefficient K = Coefficient.named("k");

    /** The clearness of a clear sky, as the R package sirad takes it from a record. */
    static final Coefficient TAU = Coefficient.named("tau").takenAs(Terms::clearSky);

    static final Term ONE = Term.of(1);
    static final Term S = Predictor.RELATIVE_SUNSHINE;
    static final Term ROOT_S = SQRT.of(S);
    static final Term COS_YEAR = COS.of(Predictor.DAY.times(2 * Math.PI / 365));
    static final Term SIN_YEAR = SIN.of(Predictor.DAY.times(2 * Math.PI / 365));

    private static final double CLEAREST_SHARE = 0.03;

    private Terms() {}

    /** a times the first term, plus b times the second, and so on. */
    static Term linear(Term... terms) {
        Term sum = A.times(terms[0]);
        for (int i = 1; i < terms.length; i++) {
            sum = sum.plus(Coefficient.named(Character.toString('a' + i)).times(terms[i]));
        }
        return sum;
    }

    /** 1 - exp(-x). */
    static Term saturating(Term x) {
        return ONE.minus(EXP.of(NEGATE.of(x)));
    }

    private static double clearSky(double[] clearness) {
        double[] sorted = clearness.clone();
        Arrays.sort(sorted);
        int count = (int) Math.round(CLEAREST_SHARE * sorted.length) + 1;
        return new Median().evaluate(sorted, sorted.length - count, count);
    }
}
