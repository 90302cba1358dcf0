package org.sunvane.radiation.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.Estimate;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.Predictor;
import org.sunvane.radiation.station.Points;
import org.sunvane.radiation.station.Station;

/**
 * A model of radiation that is ready for use.
 *
 * @param halfWidth of its prediction interval, in clearness; NaN if it has none
 */
public record Estimator(Fit fit, double halfWidth) {
    /** Stands for the model where there is no daylight to estimate. */
    public static final String POLAR_NIGHT = "polar_night";

    /** With the interval that held the given share of its errors on unseen points. */
    public static Estimator of(Trial trial, double level) {
        return new Estimator(trial.fit(), trial.unseen().halfWidth(level));
    }

    /** For given coefficients that nothing here can test: normal errors of the size that is typical of presets. */
    public static Estimator untested(Fit fit, Step step, double level) {
        double spread = typicalError(fit.formula().inputs().contains(Element.SUNSHINE), step);
        return new Estimator(fit, spread * new NormalDistribution().inverseCumulativeProbability((1 + level) / 2));
    }

    /** The root mean square error in clearness of the FAO-56 presets, over the stations that the manual names. */
    static double typicalError(boolean fromSunshine, Step step) {
        return switch (step) {
            case DAILY -> fromSunshine ? 0.073 : 0.141;
            case TEN_DAY -> fromSunshine ? 0.048 : 0.074;
            case MONTHLY, CLIMATOLOGY -> fromSunshine ? 0.044 : 0.062;
        };
    }

    /** Each period of a record: as measured, or else from the first model that has a value there. */
    public static List<Estimate> fill(Station station, Step step, List<Estimator> models) {
        Points all = station.points(step, Set.of());
        Estimate[] found = new Estimate[all.size()];
        Points measured = station.points(step, Set.of(Element.RADIATION));
        for (int i = 0; i < measured.size(); i++) {
            found[all.find(measured.period(i))] =
                    plain(measured, i, measured.measured(Element.RADIATION)[i], Estimate.Origin.MEASURED, "");
        }
        for (Estimator model : models) {
            Formula formula = model.fit.formula();
            if (Arrays.asList(found).contains(null)
                    && station.lacks(formula.inputs(), formula).isEmpty()) {
                Points recorded = station.points(step, formula.inputs());
                Points open = recorded.where(point -> found[all.find(recorded.period(point))] == null);
                model.estimate(Evaluator.defined(formula, open), all, found);
            }
        }
        double[] top = all.values(Predictor.EXTRATERRESTRIAL);
        for (int i = 0; i < found.length; i++) {
            if (found[i] == null) {
                found[i] = top[i] > 0
                        ? plain(all, i, Double.NaN, Estimate.Origin.MISSING, "")
                        : new Estimate(all.start(i), 0, 0, 0, 0, Estimate.Origin.ESTIMATED, POLAR_NIGHT, false, false);
            }
        }
        return List.of(found);
    }

    private void estimate(Points points, Points all, Estimate[] found) {
        double[] predicted = fit.predict(points);
        double[] tops = points.values(Predictor.EXTRATERRESTRIAL);
        BitSet outside = fit.outside(points);
        for (int i = 0; i < predicted.length; i++) {
            if (Double.isFinite(predicted[i])) {
                double top = tops[i];
                double value = limit(predicted[i], top);
                found[all.find(points.period(i))] = new Estimate(
                        points.start(i),
                        value,
                        limit(value - halfWidth * top, top),
                        limit(value + halfWidth * top, top),
                        top,
                        Estimate.Origin.ESTIMATED,
                        fit.name(),
                        outside.get(i),
                        value != predicted[i]);
            }
        }
    }

    private static Estimate plain(Points points, int point, double value, Estimate.Origin origin, String model) {
        double top = points.values(Predictor.EXTRATERRESTRIAL)[point];
        return new Estimate(points.start(point), value, Double.NaN, Double.NaN, top, origin, model, false, false);
    }

    private static double limit(double radiation, double top) {
        return Math.max(0, Math.min(top, radiation));
    }
}
