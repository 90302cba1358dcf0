package org.sunvane.optim.regression;

/**
 * What speaks for a least-squares model against others for the same points, with independent normal errors. Lower is
 * better. The variance of the errors counts as one more parameter.
 */
public record InformationCriteria(double rmse, int points, int parameters) {
    /** Akaike's criterion with the correction for small samples; NaN with too few points. */
    public double aicc() {
        int freedom = points - parameters - 2;
        return freedom > 0 ? deviance() + 2.0 * (parameters + 1) * points / freedom : Double.NaN;
    }

    /** Schwarz's Bayesian criterion. */
    public double bic() {
        return deviance() + (parameters + 1) * Math.log(points);
    }

    /** -2 ln L, but for a constant. */
    private double deviance() {
        return 2 * points * Math.log(rmse);
    }
}
