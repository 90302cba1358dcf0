package org.sunvane.radiation.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.sunvane.core.optimize.Box;
import org.sunvane.radiation.model.Coefficient;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.station.Points;

/** Looks for the valley in which a nonlinear formula's best fit lies, on an even sample of the points. */
final class Starts {
    private static final int MAX_POINTS = 300;
    private static final int DRAWS = 400;
    private static final int DESCENTS = 12;
    private static final long SEED = 1;

    private Starts() {}

    /** @param held values for the coefficients that are not free */
    static double[] find(Formula formula, Points points, double[] held, Effort effort) {
        int stride = 1 + points.size() / MAX_POINTS;
        Regression sample = new Regression(formula, points.where(point -> point % stride == 0), effort.progress());
        List<Coefficient> coefficients = formula.coefficients();
        if (effort.search().isPresent()) {
            return effort.search().get().minimize(box(coefficients, held), sample::cost);
        }
        record Start(double[] at, double cost) {}
        Comparator<Start> cheapest = Comparator.comparingDouble(Start::cost);
        Random random = new Random(SEED);
        List<Start> drawn = new ArrayList<>();
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] at = held.clone();
            for (int i = 0; i < at.length; i++) {
                at[i] = coefficients.get(i).isFree() ? draw(coefficients.get(i), random) : held[i];
            }
            drawn.add(new Start(at, sample.cost(at)));
        }
        return drawn.stream()
                .sorted(cheapest)
                .limit(DESCENTS)
                .map(start -> sample.descend(start.at()))
                .map(end -> new Start(end, sample.cost(end)))
                .min(cheapest)
                .orElseThrow()
                .at();
    }

    /** Evenly between two bounds; otherwise of any size from 0.001 to 30, and mostly positive. */
    private static double draw(Coefficient coefficient, Random random) {
        double width = coefficient.upper() - coefficient.lower();
        if (Double.isFinite(width)) {
            return coefficient.clip(coefficient.lower() + width * random.nextDouble());
        }
        double size = Math.pow(10, -3 + 4.5 * random.nextDouble());
        if (Double.isFinite(coefficient.lower())) {
            return coefficient.lower() + size;
        }
        return Double.isFinite(coefficient.upper())
                ? coefficient.upper() - size
                : random.nextInt(4) == 0 ? -size : size;
    }

    private static Box box(List<Coefficient> coefficients, double[] held) {
        double[] lower = held.clone();
        double[] upper = held.clone();
        for (int i = 0; i < held.length; i++) {
            Coefficient one = coefficients.get(i);
            if (one.isFree()) {
                lower[i] = Double.isFinite(one.lower()) ? one.lower() : Math.min(0, one.upper()) - GlobalSearch.REACH;
                upper[i] = Double.isFinite(one.upper()) ? one.upper() : Math.max(0, one.lower()) + GlobalSearch.REACH;
            }
        }
        return new Box(lower, upper);
    }
}
