package org.sunvane.pv.proof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Verifies that no parameters within some bounds fit an I-V curve with an RMSE below a claimed value. It rounds outwards,
 * and needs nothing but the JDK: {@code java CertificateChecker.java certificate.csv}. docs/proof.md derives its steps.
 */
public final class CertificateChecker {
    /** The lines of a certificate, in the order in which they first appear. The last three form a tree, in preorder. */
    public enum Kind {
        /** The RMSE [A], and 1 if it is that of the solved current or 0 if it is that of the residual. */
        CLAIM,
        /** Cells in series, strings in parallel, and the temperature [°C]. */
        DEVICE,
        /** The lower and upper bounds of Iph [A], Rs [ohm] and Rsh [ohm], for one cell. */
        BOUNDS,
        /** The lower and upper bounds of one diode's I0 [A] and n. */
        DIODE,
        /** A terminal voltage [V] and its current [A]. */
        POINT,
        /** The side at which the box is cut, 0 for Rs or j for the n of diode j, and the value there. */
        SPLIT,
        /** Two diodes, counted from 1, that are out of order in this box, so that another box covers it. */
        MIRROR,
        /** The index of the top point, that of each diode's reference point, and a multiplier y for each point. */
        LEAF
    }

    /** One line of a certificate. */
    public record Line(Kind kind, double... values) {
        public static Line parse(String text) {
            String[] words = text.strip().split(" +");
            return new Line(
                    Kind.valueOf(words[0]),
                    Arrays.stream(words)
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }

        @Override
        public String toString() {
            return kind + Arrays.stream(values).mapToObj(value -> " " + value).collect(Collectors.joining());
        }
    }

    private final Deque<Line> lines;
    private final double claim;
    private final boolean solved;
    private final double[] bounds;
    private final List<double[]> diodes = new ArrayList<>();
    private final Interval thermalVoltage;
    private final int points;

    /** The points of one cell, and after them the origin. */
    private final List<Interval> voltage = new ArrayList<>();

    private final List<Interval> current = new ArrayList<>();

    /** The norm of one cell's errors for an RMSE of 1 A. */
    private final Interval normPerRmse;

    private CertificateChecker(List<Line> certificate) {
        lines = new ArrayDeque<>(certificate);
        double[] claimed = take(Kind.CLAIM, 2);
        claim = claimed[0];
        solved = claimed[1] != 0;
        double[] device = take(Kind.DEVICE, 3);
        thermalVoltage = Interval.near(1.380649e-23)
                .over(Interval.near(1.602176634e-19))
                .times(Interval.near(device[2]).plus(Interval.near(273.15)));
        bounds = take(Kind.BOUNDS, 6);
        while (isNext(Kind.DIODE)) {
            diodes.add(take(Kind.DIODE, 4));
        }
        while (isNext(Kind.POINT)) {
            double[] point = take(Kind.POINT, 2);
            voltage.add(Interval.near(point[0]).over(Interval.of(device[0])));
            current.add(Interval.near(point[1]).over(Interval.of(device[1])));
        }
        points = voltage.size();
        voltage.add(Interval.ZERO);
        current.add(Interval.ZERO);
        normPerRmse = Interval.near(Math.sqrt(points)).over(Interval.of(device[1]));
        require(
                claim >= 0 && points > 0 && thermalVoltage.lo > 0,
                "The claim, the points or the temperature are impossible");
        require(
                Stream.concat(Stream.of(bounds), diodes.stream()).allMatch(CertificateChecker::areRanges),
                "A range is negative or reversed");
    }

    /**
     * The RMSE [A] that a certificate proves: its claim if it is sound, or else less.
     *
     * @throws IllegalArgumentException if it is malformed, or its boxes do not cover the bounds
     */
    public static double provenRmse(List<Line> certificate) {
        CertificateChecker checker = new CertificateChecker(certificate);
        List<Interval> box = new ArrayList<>(List.of(new Interval(checker.bounds[2], checker.bounds[3])));
        checker.diodes.forEach(diode -> box.add(new Interval(diode[2], diode[3])));
        double proven = checker.cover(box);
        require(checker.lines.isEmpty(), "There are lines after the last box");
        return Math.min(checker.claim, proven);
    }

    /** Checks a file that has a header and then the lines. Ends with 0 if its claim is proven. */
    public static void main(String[] arguments) {
        try {
            require(arguments.length == 1, "Give the certificate's file");
            List<Line> certificate = Files.readAllLines(Path.of(arguments[0])).stream()
                    .skip(1)
                    .map(Line::parse)
                    .toList();
            double proven = provenRmse(certificate);
            require(
                    proven == certificate.get(0).values[0],
                    "It proves only " + proven + " A, which is less than it claims");
            System.out.println("Verified: no RMSE is below " + proven + " A.");
        } catch (IOException e) {
            System.err.println("The file cannot be read: " + e);
            System.exit(2);
        } catch (IllegalArgumentException e) {
            System.err.println("REJECTED. " + e.getMessage() + ".");
            System.exit(1);
        }
    }

    /** The least RMSE in a box of Rs and each n, from the subtree that comes next. */
    private double cover(List<Interval> box) {
        if (isNext(Kind.SPLIT)) {
            double[] split = take(Kind.SPLIT, 2);
            int side = index(split[0], box.size());
            Interval whole = box.get(side);
            require(whole.lo < split[1] && split[1] < whole.hi, "A cut lies outside its box");
            List<Interval> part = new ArrayList<>(box);
            part.set(side, new Interval(whole.lo, split[1]));
            double first = cover(part);
            part.set(side, new Interval(split[1], whole.hi));
            return Math.min(first, cover(part));
        }
        if (isNext(Kind.MIRROR)) {
            double[] pair = take(Kind.MIRROR, 2);
            int first = index(pair[0] - 1, diodes.size());
            int second = index(pair[1] - 1, diodes.size());
            Interval n = box.get(first + 1);
            require(
                    first < second && Arrays.equals(diodes.get(first), diodes.get(second)),
                    "These diodes cannot trade places");
            require(n.lo < n.hi && n.lo >= box.get(second + 1).hi, "These diodes are not out of order");
            return Double.POSITIVE_INFINITY;
        }
        double rmse = leaf(box, take(Kind.LEAF, 1 + diodes.size() + points));
        return rmse > 0 ? rmse : 0; // Also for NaN, which any overflow gives.
    }

    /** Bounds y·r from below, for those parameters in the box whose RMSE is at most the claim. */
    private double leaf(List<Interval> box, double[] leaf) {
        Interval series = box.get(0);
        int top = index(leaf[0], points);
        Interval error = Interval.of(claim).times(normPerRmse).magnitude();
        Interval shift = solved ? error.times(series).magnitude() : Interval.ZERO;

        // Step 1: the points limit 1/Rsh, Iph, and the diodes' current at the top point.
        double slope = secant(series, error, shift);
        Interval shunt = Interval.between(
                Interval.ONE.over(Interval.of(bounds[5])).lo,
                Math.min(slope, Interval.ONE.over(Interval.of(bounds[4])).hi));
        Interval ahead = junction(0, points, series).plus(shift).atLeastZero();
        Interval photocurrent = Interval.between(
                bounds[0], Math.min(bounds[1], current.get(0).plus(error).plus(ahead.times(Interval.of(slope))).hi));
        Interval diodeCurrent = photocurrent
                .minus(current.get(top))
                .plus(error)
                .plus(shunt.times(junction(points, top, series).plus(shift).atLeastZero()));
        Interval greatestScale = Interval.ZERO;
        for (int j = 0; j < diodes.size(); j++) {
            diodeCurrent = diodeCurrent.plus(Interval.of(diodes.get(j)[1]));
            greatestScale = greatestScale.max(exponentScale(box.get(j + 1)));
        }
        Interval stretch = greatestScale.times(shift).exp();
        diodeCurrent = diodeCurrent.atLeastZero().times(stretch);

        // Step 2: the origin takes minus the sum of the multipliers, which accounts for the -1 in each diode's law.
        Interval[] y = new Interval[points + 1];
        Interval sum = Interval.ZERO;
        Interval byVoltage = Interval.ZERO;
        Interval byCurrent = Interval.ZERO;
        Interval squares = Interval.ZERO;
        for (int i = 0; i < points; i++) {
            y[i] = Interval.of(leaf[1 + diodes.size() + i]);
            sum = sum.plus(y[i]);
            byVoltage = byVoltage.plus(y[i].times(voltage.get(i)));
            byCurrent = byCurrent.plus(y[i].times(current.get(i)));
            Interval weighted =
                    solved ? y[i].times(residualRatio(box, i, top, shunt, diodeCurrent.times(stretch))) : y[i];
            squares = squares.plus(weighted.times(weighted));
        }
        y[points] = Interval.ZERO.minus(sum);
        Interval product =
                photocurrent.times(sum).minus(byCurrent).minus(shunt.times(byVoltage.plus(series.times(byCurrent))));
        for (int j = 0; j < diodes.size(); j++) {
            int reference = index(leaf[1 + j], points + 1);
            Interval a = exponentScale(box.get(j + 1));
            Interval growth = a.times(junction(reference, points, series)).exp();
            double least = Interval.of(diodes.get(j)[0]).times(Interval.of(growth.lo)).lo;
            double most = Interval.of(diodes.get(j)[1]).times(Interval.of(growth.hi)).hi;
            Interval byTop = Interval.of(diodeCurrent.hi)
                    .times(Interval.of(a.times(junction(reference, top, series)).exp().hi));
            product = product.minus(Interval.between(Math.max(0, least), Math.min(most, byTop.hi))
                    .times(exponentialSum(y, reference, series, a)));
        }
        return product.over(Interval.near(Math.sqrt(squares.hi))).over(normPerRmse).lo;
    }

    /** At least the junction's conductance anywhere up to the first point, since its current is convex. */
    private double secant(Interval series, Interval error, Interval shift) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points; i++) {
            Interval run = junction(i, 0, series).minus(shift).minus(shift);
            if (run.lo > 0) {
                least = Math.min(
                        least,
                        current.get(0)
                                .minus(current.get(i))
                                .plus(error)
                                .plus(error)
                                .atLeastZero()
                                .over(run)
                                .hi);
            }
        }
        return least;
    }

    /** Step 4: at least 1 + Rs g, the ratio of a point's residual to the error of its solved current. */
    private Interval residualRatio(List<Interval> box, int point, int top, Interval shunt, Interval diodeCurrent) {
        Interval most = Interval.ZERO;
        for (Interval ideality : box.subList(1, box.size())) {
            Interval a = exponentScale(ideality);
            most = most.max(a.times(a.times(junction(point, top, box.get(0))).exp()));
        }
        return Interval.of(Interval.ONE.plus(box.get(0).times(shunt.plus(diodeCurrent.times(most)))).hi);
    }

    /**
     * Step 3: at least Σ y exp(a (u - u_reference)) anywhere in the box. Each exponent is the same weighted mean of its
     * four corner values, so the sum's second-order Taylor polynomial is a mean of its values for pairs of corners.
     */
    private Interval exponentialSum(Interval[] y, int reference, Interval series, Interval a) {
        Interval[] pairs = new Interval[16];
        Arrays.fill(pairs, Interval.ZERO);
        Interval remainder = Interval.ZERO;
        for (int i = 0; i <= points; i++) {
            Interval low = junction(i, reference, Interval.of(series.lo));
            Interval high = junction(i, reference, Interval.of(series.hi));
            Interval[] corners = {
                low.times(Interval.of(a.lo)),
                low.times(Interval.of(a.hi)),
                high.times(Interval.of(a.lo)),
                high.times(Interval.of(a.hi))
            };
            Interval all = corners[0].hull(corners[1]).hull(corners[2]).hull(corners[3]);
            Interval centre = Interval.of(all.lo / 2 + all.hi / 2);
            Interval half = y[i].times(centre.exp()).times(Interval.of(0.5));
            // 1 + (d + e)/2 + d e/2 = (1 + (1 + d)(1 + e))/2
            Arrays.setAll(corners, k -> Interval.ONE.plus(corners[k].minus(centre)));
            for (int k = 0; k < 4; k++) {
                for (int l = 0; l <= k; l++) {
                    pairs[4 * k + l] =
                            pairs[4 * k + l].plus(half.times(Interval.ONE.plus(corners[k].times(corners[l]))));
                }
            }
            Interval radius = all.minus(centre).magnitude();
            remainder = remainder.plus(y[i].magnitude()
                    .times(Interval.of(all.hi).exp())
                    .times(radius)
                    .times(radius)
                    .times(radius));
        }
        Interval most = pairs[0];
        for (int k = 0; k < 4; k++) {
            for (int l = 0; l <= k; l++) {
                most = most.max(pairs[4 * k + l]);
            }
        }
        return Interval.of(most.plus(remainder.over(Interval.of(6))).hi);
    }

    /** The junction voltage u = V + I Rs of one point, less that of another. */
    private Interval junction(int point, int other, Interval series) {
        return voltage.get(point)
                .minus(voltage.get(other))
                .plus(series.times(current.get(point).minus(current.get(other))));
    }

    /** a = q/(n k T). */
    private Interval exponentScale(Interval ideality) {
        return Interval.ONE.over(ideality.times(thermalVoltage));
    }

    private boolean isNext(Kind kind) {
        return !lines.isEmpty() && lines.peek().kind == kind;
    }

    private double[] take(Kind kind, int count) {
        require(
                isNext(kind) && lines.peek().values.length == count,
                "A line " + kind + " with " + count + " numbers is missing");
        return lines.pop().values;
    }

    private static int index(double value, int count) {
        require(value >= 0 && value < count && value == Math.rint(value), "An index is out of range");
        return (int) value;
    }

    private static boolean areRanges(double[] ends) {
        return IntStream.range(0, ends.length / 2).allMatch(i -> 0 <= ends[2 * i] && ends[2 * i] <= ends[2 * i + 1]);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    /** Encloses a real number. Each operation rounds outwards, and a NaN spreads to all that follows from it. */
    private record Interval(double lo, double hi) {
        static final Interval ZERO = of(0);
        static final Interval ONE = of(1);

        static Interval of(double exact) {
            return new Interval(exact, exact);
        }

        static Interval near(double rounded) {
            return outwards(rounded, rounded);
        }

        /** From a lower to an upper limit. If they cross, nothing lies between them, and any interval encloses that. */
        static Interval between(double lo, double hi) {
            return new Interval(lo, Math.max(lo, hi));
        }

        private static Interval outwards(double lo, double hi) {
            return new Interval(Math.nextDown(lo), Math.nextUp(hi));
        }

        Interval plus(Interval other) {
            return outwards(lo + other.lo, hi + other.hi);
        }

        Interval minus(Interval other) {
            return outwards(lo - other.hi, hi - other.lo);
        }

        Interval times(Interval other) {
            return spanning(lo * other.lo, lo * other.hi, hi * other.lo, hi * other.hi);
        }

        /** For a divisor that is not negative. */
        Interval over(Interval other) {
            return other.lo >= 0
                    ? spanning(
                            lo / Math.abs(other.lo),
                            lo / Math.abs(other.hi),
                            hi / Math.abs(other.lo),
                            hi / Math.abs(other.hi))
                    : of(Double.NaN);
        }

        /** The exponential is within one unit in the last place, which at a power of two is two steps. */
        Interval exp() {
            return outwards(Math.nextDown(StrictMath.exp(lo)), Math.nextUp(StrictMath.exp(hi)))
                    .atLeastZero();
        }

        Interval atLeastZero() {
            return max(ZERO);
        }

        Interval magnitude() {
            return of(Math.max(-lo, hi));
        }

        Interval max(Interval other) {
            return new Interval(Math.max(lo, other.lo), Math.max(hi, other.hi));
        }

        Interval hull(Interval other) {
            return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
        }

        private static Interval spanning(double a, double b, double c, double d) {
            return outwards(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
        }
    }
}
