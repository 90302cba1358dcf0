package org.sunvane.radiation.fit;

import java.util.Arrays;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.sunvane.radiation.model.Predictor;
import org.sunvane.radiation.model.Target;
import org.sunvane.radiation.station.Points;

/**
 * How well a model fits its own points. Errors are predicted less measured, in MJ/m²/d, or in hours for a model of
 * sunshine, and are divided by the number of points.
 *
 * @param r Pearson's correlation of predicted with measured radiation, or sunshine. It includes the seasonal cycle.
 * @param rFit the same for the quantity that was fitted, which for clearness leaves most of that cycle out
 * @param percentages of estimation: 100 times predicted over measured, for each calendar month; NaN where it has no point
 */
public record Score(double rmse, double mbe, double mae, double r, double rFit, double[] percentages) {
    /** Least squares with a constant term leave no bias, but for a rounding error below this share of the RMSE. */
    private static final double ROUNDING = 1e-12;

    static Score of(Target target, Points points, double[] predicted) {
        double[] measured = points.measured(target.scored());
        double[] errors = new double[measured.length];
        double[] predictedByMonth = new double[12];
        double[] measuredByMonth = new double[12];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = predicted[i] - measured[i];
            predictedByMonth[points.month(i)] += predicted[i];
            measuredByMonth[points.month(i)] += measured[i];
        }
        double[] percentages = new double[12];
        Arrays.setAll(
                percentages, m -> measuredByMonth[m] > 0 ? 100 * predictedByMonth[m] / measuredByMonth[m] : Double.NaN);
        double r = correlation(predicted, measured);
        double rFit = r;
        if (target == Target.CLEARNESS) {
            double[] top = points.values(Predictor.EXTRATERRESTRIAL);
            double[] fitted = new double[top.length];
            Arrays.setAll(fitted, i -> predicted[i] / top[i]);
            rFit = correlation(fitted, points.clearness());
        }
        double mbe = Arrays.stream(errors).average().orElseThrow();
        double rmse = rms(errors);
        return new Score(
                rmse,
                Math.abs(mbe) < ROUNDING * rmse ? 0 : mbe,
                Arrays.stream(errors).map(Math::abs).average().orElseThrow(),
                r,
                rFit,
                percentages);
    }

    /** The percentage of estimation furthest from 100, less 100. */
    public double worstDeviation() {
        return Arrays.stream(percentages)
                .filter(Double::isFinite)
                .map(percentage -> percentage - 100)
                .reduce((a, b) -> Math.abs(b) > Math.abs(a) ? b : a)
                .orElse(Double.NaN);
    }

    static double rms(double[] errors) {
        double sum = 0;
        for (double error : errors) {
            sum += error * error;
        }
        return Math.sqrt(sum / errors.length);
    }

    private static double correlation(double[] x, double[] y) {
        return x.length < 2 ? Double.NaN : new PearsonsCorrelation().correlation(x, y);
    }
}
