package org.sunvane.radiation.fit;

import java.time.Month;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.problem.Require;
import org.sunvane.radiation.model.Candidate;
import org.sunvane.radiation.model.Coefficient;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.Predictor;
import org.sunvane.radiation.station.Points;

/**
 * A model with its coefficients. The arrays follow the formula's coefficients and must not change.
 *
 * @param standardErrors for independent errors of equal variance; NaN for a coefficient that is given or on a bound,
 *     and where no point is to spare
 * @param ranges those of the predictors in the fit, or those that came with given coefficients
 * @param months the calendar months that the fit has seen; all for given coefficients
 */
public record Fit(
        String name,
        Formula formula,
        double[] coefficients,
        double[] standardErrors,
        List<Candidate.Span> ranges,
        Set<Month> months) {
    /** The codes of the reasons why a model cannot be fitted. */
    public static final String TOO_FEW_POINTS = "too-few-points";

    public static final String CONSTANT_PREDICTOR = FitCodes.CONSTANT_PREDICTOR;
    public static final String INDISTINCT_COEFFICIENTS = FitCodes.INDISTINCT_COEFFICIENTS;
    public static final String UNDEFINED_FORMULA = FitCodes.UNDEFINED_FORMULA;

    /** A predictor that moves by less than this share of its size only shows rounding. */
    private static final double CONSTANT = 1e-12;

    /** A model that has no unknowns. */
    public static Fit given(Candidate model) {
        Require.that(model.formula().unknowns() == 0, model.name() + " must be fitted");
        double[] values = model.formula().coefficients().stream()
                .mapToDouble(Coefficient::lower)
                .toArray();
        double[] errors = Arrays.stream(values).map(any -> Double.NaN).toArray();
        return new Fit(model.name(), model.formula(), values, errors, model.ranges(), Set.of(Month.values()));
    }

    /** @throws ProblemException with no place, if the points do not decide the coefficients */
    static Fit of(Candidate model, Regression regression, Effort effort) {
        Formula formula = model.formula();
        Points points = regression.points();
        if (points.size() < Math.max(1, formula.unknowns())) {
            throw refusal(
                    TOO_FEW_POINTS,
                    "It has " + Numbers.count(formula.unknowns(), "coefficient") + " to fit, and "
                            + Numbers.count(points.size(), "usable point")
                            + ". Give it a longer record, a finer step or fewer coefficients.");
        }
        if (formula.unknowns() == 0) {
            return given(model);
        }
        double[] values = regression.solve(effort);
        double cost = regression.cost(values);
        if (!Double.isFinite(cost)) {
            throw refusal(
                    UNDEFINED_FORMULA,
                    "No coefficients were found that give it a value at every point."
                            + " Bound them so that roots and logarithms get positive arguments.");
        }
        List<Candidate.Span> ranges = formula.predictors().stream()
                .filter(Predictor::isWeather)
                .map(predictor -> span(predictor, points))
                .toList();
        Linearization linearization = regression.linearize(values);
        QrFactor factor = linearization.factor();
        OptionalInt dependent = factor.dependent();
        if (dependent.isPresent()) {
            throw undecided(formula.coefficients().get(linearization.moving()[dependent.getAsInt()]), ranges);
        }
        double[] errors = Arrays.stream(values).map(any -> Double.NaN).toArray();
        int freedom = points.size() - linearization.moving().length;
        double[] variances = factor.variances();
        for (int i = 0; i < variances.length && freedom > 0; i++) {
            errors[linearization.moving()[i]] = Math.sqrt(variances[i] * cost / freedom);
        }
        return new Fit(model.name(), formula, values, errors, ranges, points.months());
    }

    /** This fit with nothing left to find, to try on another record. */
    public Candidate frozen() {
        return new Candidate(name, formula.fixedAt(coefficients), ranges);
    }

    /** Radiation [MJ/m²/d], or sunshine [h] if that is the target. It is not kept within any limits. */
    public double[] predict(Points points) {
        return new Evaluator(formula, points).predict(coefficients).clone();
    }

    /** The points at which a predictor lies outside its range, or whose calendar month the fit has not seen. */
    public BitSet outside(Points points) {
        BitSet outside = new BitSet();
        IntStream.range(0, points.size())
                .filter(point -> !months.contains(Month.of(points.month(point) + 1)))
                .forEach(outside::set);
        for (Candidate.Span range : ranges) {
            double[] values = points.values(range.predictor());
            IntStream.range(0, values.length)
                    .filter(point -> !range.holds(values[point]))
                    .forEach(outside::set);
        }
        return outside;
    }

    /** The positions of the fitted coefficients that ended on a bound. */
    public int[] onBound() {
        return IntStream.range(0, coefficients.length)
                .filter(i -> {
                    Coefficient one = formula.coefficients().get(i);
                    return one.isFree() && (coefficients[i] == one.lower() || coefficients[i] == one.upper());
                })
                .toArray();
    }

    private static Candidate.Span span(Predictor predictor, Points points) {
        DoubleSummaryStatistics seen = Arrays.stream(points.values(predictor)).summaryStatistics();
        return new Candidate.Span(predictor, seen.getMin(), seen.getMax());
    }

    private static ProblemException undecided(Coefficient coefficient, List<Candidate.Span> ranges) {
        for (Candidate.Span range : ranges) {
            if (range.high() - range.low() <= CONSTANT * Math.abs(range.high())) {
                return refusal(
                        CONSTANT_PREDICTOR,
                        range.predictor().symbol() + " is "
                                + Numbers.show(range.high(), range.predictor().unit())
                                + " at every point, so its effect cannot be found. Check that the right column is read.");
            }
        }
        return refusal(
                INDISTINCT_COEFFICIENTS,
                "These points cannot tell the effect of '" + coefficient.name()
                        + "' from that of the other coefficients. Remove or fix one, or check for a misspelt variable.");
    }

    static ProblemException refusal(String code, String message) {
        return Problem.error(code, Place.NOWHERE, message).stop();
    }
}
