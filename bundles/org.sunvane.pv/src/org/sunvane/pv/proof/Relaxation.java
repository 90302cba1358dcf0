package org.sunvane.pv.proof;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.settings.Range;
import org.sunvane.pv.Conditions;
import org.sunvane.pv.circuit.Exponential;
import org.sunvane.pv.fit.Bounds;
import org.sunvane.pv.fit.FitProblem;
import org.sunvane.pv.fit.Objective;
import org.sunvane.pv.fit.Parameter;

/**
 * A convex set that holds the errors of every good fit in a {@link Region}. Its distance from the origin bounds their
 * norm. All is for one cell, and in ordinary floating point: {@link CertificateChecker} has the same steps, made safe.
 */
final class Relaxation {
    /**
     * @param norm no fit in the region that beats the incumbent has errors of a smaller norm [A]
     * @param leaf the numbers of the certificate's line
     */
    record Bound(double norm, double[] leaf) {}

    /** The exponentials of a diode, relative to those at a reference point. */
    private record DiodeTerm(int reference, Polytope polytope, double[] remainders, boolean capped) {}

    private static final int CORNERS = 4;
    private static final int PAIRS = CORNERS * (CORNERS + 1) / 2;

    private final Bounds bounds;
    private final boolean solved;
    private final double thermalVoltage;
    private final int points;

    /** The points, and after them the origin. */
    private final double[] voltage;

    private final double[] current;

    Relaxation(FitProblem problem) {
        bounds = problem.bounds();
        solved = problem.objective() == Objective.CURRENT;
        thermalVoltage = Conditions.thermalVoltage(problem.temperature());
        points = problem.curve().size();
        voltage = new double[points + 1];
        current = new double[points + 1];
        for (int i = 0; i < points; i++) {
            voltage[i] = problem.curve().voltage()[i] / problem.wiring().cells();
            current[i] = problem.curve().current()[i] / problem.wiring().strings();
        }
    }

    /** @param incumbent the norm of the best known errors [A] */
    Bound bound(Region region, double incumbent) {
        return new Terms(region, incumbent).bound();
    }

    /** The terms of the diode equation over one region. */
    private final class Terms {
        private final Region region;
        private final int diodes;
        private final int top;

        /** The most that the diodes together carry at the top point [A]. */
        private final double diodeCurrent;

        /** What turns each residual into a lower limit on its error. */
        private final double[] weights = new double[points];

        private final List<Polytope> linear;

        Terms(Region region, double error) {
            this.region = region;
            diodes = region.sides() - 1;
            top = topPoint();
            double shift = solved ? error * region.upper()[0] : 0;
            double slope = secant(error, shift);
            double leastShunt = 1 / bounds.of(Parameter.RSH).high();
            double shunt = Math.max(
                    leastShunt, Math.min(slope, 1 / bounds.of(Parameter.RSH).low()));
            Range given = bounds.of(Parameter.IPH);
            double photocurrent = Math.max(
                    given.low(),
                    Math.min(given.high(), current[0] + error + slope * Math.max(0, highest(0, points) + shift)));
            double sum = photocurrent - current[top] + error + shunt * Math.max(0, highest(points, top) + shift);
            double greatestScale = 0;
            for (int j = 0; j < diodes; j++) {
                sum += bounds.of(Parameter.saturation(j)).high();
                greatestScale = Math.max(greatestScale, greatestScale(j));
            }
            double stretch = exp(greatestScale * shift);
            diodeCurrent = Math.max(0, sum) * stretch;
            Arrays.setAll(
                    weights,
                    i -> solved ? 1 / (1 + region.upper()[0] * (shunt + diodeCurrent * stretch * conductance(i))) : 1);
            linear = List.of(
                    new Polytope(new double[][] {weighted(i -> -current[i])}, 1, 1),
                    new Polytope(new double[][] {weights}, given.low(), photocurrent),
                    new Polytope(
                            new double[][] {
                                weighted(i -> -junction(i, points, region.lower()[0])),
                                weighted(i -> -junction(i, points, region.upper()[0]))
                            },
                            leastShunt,
                            shunt));
        }

        /**
         * Relative to the top point, a diode's exponentials vary least over the region. But only relative to the origin
         * is a bound on its I0 exact, so that is tried where such a bound holds the fit back.
         */
        Bound bound() {
            List<DiodeTerm> terms =
                    IntStream.range(0, diodes).mapToObj(j -> diode(j, top)).collect(Collectors.toList());
            double[] direction = direction(terms);
            Bound first = bound(terms, direction);
            boolean changed = false;
            for (int j = 0; j < diodes; j++) {
                if (isBoundActive(terms.get(j), direction, first)) {
                    terms.set(j, diode(j, points));
                    changed = true;
                }
            }
            Bound second = changed ? bound(terms, direction(terms)) : first;
            return second.norm() > first.norm() ? second : first;
        }

        private boolean isBoundActive(DiodeTerm term, double[] direction, Bound bound) {
            Polytope polytope = term.polytope();
            int lowest = polytope.lowest(direction);
            double contribution = polytope.amount(lowest) * Polytope.dot(polytope.direction(lowest), direction);
            return contribution > 0 || term.capped() && -contribution > 1e-8 * Math.abs(bound.norm());
        }

        private double[] direction(List<DiodeTerm> terms) {
            double[] nearest =
                    MinimumNorm.of(Stream.concat(linear.stream(), terms.stream().map(DiodeTerm::polytope))
                            .toList());
            double norm = Math.sqrt(Polytope.dot(nearest, nearest));
            Arrays.setAll(nearest, i -> nearest[i] / norm);
            return nearest;
        }

        private Bound bound(List<DiodeTerm> terms, double[] direction) {
            double[] leaf = new double[1 + diodes + points];
            double[] sizes = new double[points + 1];
            leaf[0] = top;
            for (int i = 0; i < points; i++) {
                leaf[1 + diodes + i] = direction[i] * weights[i];
                sizes[i] = Math.abs(direction[i] * weights[i]);
            }
            sizes[points] = Math.abs(Polytope.dot(direction, weights));
            double norm = 0;
            for (Polytope polytope : linear) {
                norm += least(polytope, direction, 0);
            }
            for (int j = 0; j < diodes; j++) {
                leaf[1 + j] = terms.get(j).reference();
                norm += least(
                        terms.get(j).polytope(),
                        direction,
                        Polytope.dot(sizes, terms.get(j).remainders()));
            }
            return new Bound(norm > 0 ? norm : 0, leaf);
        }

        private static double least(Polytope polytope, double[] direction, double remainder) {
            double product = Polytope.dot(polytope.direction(polytope.lowest(direction)), direction) - remainder;
            return product * (product < 0 ? polytope.high() : polytope.low());
        }

        /** The control points of the exponentials' second-order Taylor polynomial, and the limits of what that leaves out. */
        private DiodeTerm diode(int diode, int reference) {
            double[][] controls = new double[PAIRS][points + 1];
            double[] remainders = new double[points + 1];
            for (int i = 0; i <= points; i++) {
                double[] corners = exponents(diode, i, reference);
                double radius = (max(corners) - min(corners)) / 2;
                double centre = min(corners) + radius;
                double half = exp(centre) / 2;
                int pair = 0;
                for (int k = 0; k < CORNERS; k++) {
                    for (int l = 0; l <= k; l++) {
                        controls[pair++][i] = half * (1 + (1 + corners[k] - centre) * (1 + corners[l] - centre));
                    }
                }
                remainders[i] = exp(centre + radius) * radius * radius * radius / 6;
            }
            double[][] directions = Arrays.stream(controls)
                    .map(control -> weighted(i -> control[points] - control[i]))
                    .toArray(double[][]::new);
            Range saturation = bounds.of(Parameter.saturation(diode));
            double[] growth = exponents(diode, reference, points);
            double low = saturation.low() * exp(min(growth));
            double bySaturation = saturation.high() * exp(max(growth));
            double byTop = diodeCurrent * exp(max(exponents(diode, reference, top)));
            return new DiodeTerm(
                    reference,
                    new Polytope(directions, low, Math.max(low, Math.min(bySaturation, byTop))),
                    remainders,
                    bySaturation < byTop);
        }

        private int topPoint() {
            int highest = 0;
            for (int i = 1; i < points; i++) {
                highest = junction(i, highest, region.middle(0)) > 0 ? i : highest;
            }
            return highest;
        }

        /** The least slope of the curve from its first point, which no junction conductance before that exceeds [S]. */
        private double secant(double error, double shift) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 1; i < points; i++) {
                double run = -highest(0, i) - 2 * shift;
                if (run > 0) {
                    least = Math.min(least, Math.max(0, current[0] - current[i] + 2 * error) / run);
                }
            }
            return least;
        }

        /** The most conductance at a point, for each ampere that the diodes carry at the top point [1/V]. */
        private double conductance(int point) {
            double most = 0;
            for (int j = 0; j < diodes; j++) {
                most = Math.max(most, greatestScale(j) * exp(max(exponents(j, point, top))));
            }
            return most;
        }

        private double[] weighted(IntToDoubleFunction value) {
            double[] column = new double[points];
            Arrays.setAll(column, i -> weights[i] * value.applyAsDouble(i));
            return column;
        }

        /** a (u - u_other) at the corners. */
        private double[] exponents(int diode, int point, int other) {
            double low = junction(point, other, region.lower()[0]);
            double high = junction(point, other, region.upper()[0]);
            double leastScale = 1 / (region.upper()[1 + diode] * thermalVoltage);
            return new double[] {
                low * leastScale, low * greatestScale(diode), high * leastScale, high * greatestScale(diode)
            };
        }

        private double greatestScale(int diode) {
            return 1 / (region.lower()[1 + diode] * thermalVoltage);
        }

        private double highest(int point, int other) {
            return Math.max(junction(point, other, region.lower()[0]), junction(point, other, region.upper()[0]));
        }
    }

    private double junction(int point, int other, double series) {
        return voltage[point] - voltage[other] + series * (current[point] - current[other]);
    }

    /** The same bits on every processor, so that the search takes the same path. */
    private static double exp(double x) {
        return x < 0
                ? 1 / (Exponential.growth(-x) + 1)
                : x < Exponential.LARGEST ? Exponential.growth(x) + 1 : Double.POSITIVE_INFINITY;
    }

    private static double min(double[] corners) {
        return Math.min(Math.min(corners[0], corners[1]), Math.min(corners[2], corners[3]));
    }

    private static double max(double[] corners) {
        return Math.max(Math.max(corners[0], corners[1]), Math.max(corners[2], corners[3]));
    }
}
