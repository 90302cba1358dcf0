package org.sunvane.plant.sizing;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.sunvane.core.problem.Require;
import org.sunvane.plant.dispatch.Flows;

/**
 * What a feasible design must keep to.
 *
 * @param confidence the share of the years in which the {@link Limit#isYearly yearly} limits must all hold; without it,
 *     they hold for the mean of the years
 */
public record Limits(Map<Limit, Double> bounds, OptionalDouble confidence) {
    public Limits {
        Map<Limit, Double> ordered = new EnumMap<>(Limit.class);
        ordered.putAll(bounds);
        ordered.forEach((limit, bound) -> Require.notNegative("bound of " + limit, bound, ""));
        bounds = Collections.unmodifiableMap(ordered);
        confidence.ifPresent(share -> Require.between("confidence", share, Double.MIN_NORMAL, 1, ""));
    }

    /** A bound on the LPSP alone. */
    public static Limits ofUnmet(double share) {
        return new Limits(Map.of(Limit.UNMET, share), OptionalDouble.empty());
    }

    /** Whether each year must be simulated on its own. */
    public boolean needYears() {
        return confidence.isPresent() || bounds.containsKey(Limit.WORST_YEAR);
    }

    /** The same bounds, for the mean of the years. */
    public Limits onAverage() {
        return new Limits(bounds, OptionalDouble.empty());
    }

    /** How many of a number of years must keep the limits. Needs a confidence. */
    public int yearsRequired(int years) {
        return (int) Math.max(1, Math.ceil(confidence.orElseThrow() * years - 1e-9));
    }

    /** How far one year lies beyond the yearly limits; 0 if it keeps them. */
    public double excess(Flows year) {
        double sum = 0;
        for (Map.Entry<Limit, Double> bound : bounds.entrySet()) {
            sum += bound.getKey().isYearly()
                    ? bound.getKey().excess(bound.getKey().in(year), bound.getValue())
                    : 0;
        }
        return sum;
    }

    /** How far a design lies beyond all the limits; 0 if it keeps them. */
    public double excess(Performance performance, double investment) {
        List<Flows> years = performance.years();
        double sum = confidence.isPresent() && !years.isEmpty()
                ? years.stream().mapToDouble(this::excess).sorted().toArray()[yearsRequired(years.size()) - 1]
                : excess(performance.mean());
        for (Map.Entry<Limit, Double> bound : bounds.entrySet()) {
            sum += bound.getKey().isYearly()
                    ? 0
                    : bound.getKey().excess(bound.getKey().of(performance, investment), bound.getValue());
        }
        return sum;
    }

    /** How many of some years keep the yearly limits. */
    public long yearsKept(List<Flows> years) {
        return years.stream().filter(year -> excess(year) == 0).count();
    }

    /** The limits that a design breaks, or that it keeps in too few years. */
    public List<Limit> broken(Performance performance, double investment) {
        return bounds.keySet().stream()
                .filter(limit -> isBroken(limit, performance, investment))
                .toList();
    }

    private boolean isBroken(Limit limit, Performance performance, double investment) {
        double bound = bounds.get(limit);
        if (!limit.isYearly() || confidence.isEmpty()) {
            return limit.excess(limit.of(performance, investment), bound) > 0;
        }
        List<Flows> years = performance.years();
        return yearsKept(years) < yearsRequired(years.size())
                && years.stream().anyMatch(year -> limit.excess(limit.in(year), bound) > 0);
    }
}
