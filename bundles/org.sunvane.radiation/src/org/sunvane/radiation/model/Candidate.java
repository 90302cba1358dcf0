package org.sunvane.radiation.model;

import java.util.List;

/**
 * A formula under the name that results give it.
 *
 * @param ranges where given coefficients are known to hold; empty if that is not known, or if they are to be fitted
 */
public record Candidate(String name, Formula formula, List<Span> ranges) {
    /** The values of a predictor for which a model holds. */
    public record Span(Predictor predictor, double low, double high) {
        public boolean holds(double value) {
            return value >= low && value <= high;
        }
    }

    public Candidate {
        ranges = List.copyOf(ranges);
    }

    public Candidate(String name, Formula formula) {
        this(name, formula, List.of());
    }
}
