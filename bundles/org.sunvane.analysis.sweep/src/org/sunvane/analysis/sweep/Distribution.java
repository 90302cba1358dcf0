package org.sunvane.analysis.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Described;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.Value;

/** The distributions from which a sweep draws values. */
enum Distribution implements Described {
    UNIFORM("low, high", "Every value between the two is as likely."),
    TRIANGULAR("low, mode, high", "Likeliest at the mode, and less so in a straight line to each end."),
    NORMAL("mean, standard deviation", "A draw that the key refuses, such as a negative price, fails its case."),
    LOGNORMAL(
            "mean, standard deviation",
            "Always positive. Both parameters are those of the value, not of its logarithm.");

    /** Enough that rounding leaves the strata intact, and few enough to read in a table. */
    private static final MathContext DRAWN_DIGITS = new MathContext(8);

    private final String parameters;
    private final String meaning;

    Distribution(String parameters, String meaning) {
        this.parameters = parameters;
        this.meaning = meaning;
    }

    @Override
    public String help() {
        return usage() + ". " + meaning;
    }

    /** The distribution that a value calls for, if it does. */
    static Optional<Distribution> of(Value value) {
        return Arrays.stream(values())
                .filter(one -> value instanceof Value.Word word
                        && !word.arguments().isEmpty()
                        && word.name().equals(Types.word(one)))
                .findFirst();
    }

    /**
     * The value at each probability between 0 and 1.
     *
     * @throws ProblemException if the parameters are faulty, or the setting's key refuses the central ones
     */
    DoubleFunction<Value> quantiles(VariedSetting setting, Value.Word call) {
        List<Value.Amount> written = call.arguments();
        require(written.size() == parameters.split(",").length, call, "Write " + usage() + ".");
        List<Value.Amount> amounts = written.stream()
                .map(one -> one.orInUnitOf(written.get(written.size() - 1)))
                .toList();
        Value.Amount model = amounts.get(0);
        setting.check(model);
        DoubleUnaryOperator quantile = this == NORMAL || this == LOGNORMAL
                ? unbounded(model.number(), Amounts.differenceIn(model, amounts.get(1)), call)
                : bounded(setting, amounts, call);
        return probability -> Amounts.like(
                model,
                BigDecimal.valueOf(quantile.applyAsDouble(probability))
                        .round(DRAWN_DIGITS)
                        .doubleValue());
    }

    private DoubleUnaryOperator unbounded(double mean, double deviation, Value.Word call) {
        require(
                deviation > 0 && Double.isFinite(deviation),
                call,
                "The standard deviation must be above zero. Write " + usage() + ".");
        if (this == NORMAL) {
            return new NormalDistribution(mean, deviation)::inverseCumulativeProbability;
        }
        require(
                mean > 0,
                call,
                "The mean of a lognormal distribution must be above zero. Use normal for other values.");
        double variance = StrictMath.log1p(deviation * deviation / (mean * mean));
        NormalDistribution logarithm = new NormalDistribution(StrictMath.log(mean) - variance / 2, Math.sqrt(variance));
        return probability -> StrictMath.exp(logarithm.inverseCumulativeProbability(probability));
    }

    private DoubleUnaryOperator bounded(VariedSetting setting, List<Value.Amount> amounts, Value.Word call) {
        amounts.forEach(setting::check);
        double[] points = amounts.stream()
                .mapToDouble(one -> Amounts.in(amounts.get(0), one))
                .toArray();
        double low = points[0];
        double high = points[points.length - 1];
        require(
                low < high && low <= points[1] && points[1] <= high,
                call,
                "The parameters must rise from left to right. Write " + usage() + ".");
        RealDistribution distribution = this == UNIFORM
                ? new UniformRealDistribution(low, high)
                : new TriangularDistribution(low, points[1], high);
        return distribution::inverseCumulativeProbability;
    }

    private String usage() {
        return Types.word(this) + "(" + parameters + ")";
    }

    private static void require(boolean holds, Value.Word call, String message) {
        if (!holds) {
            throw Problem.error(SweepCodes.DISTRIBUTION, call.place(), message).stop();
        }
    }
}
