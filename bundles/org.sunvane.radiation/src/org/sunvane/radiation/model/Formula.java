package org.sunvane.radiation.model;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Require;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.Step;

/**
 * An empirical relation, built in or a user's own.
 *
 * @param coefficients in the order in which results list them; those in the term are matched by name
 * @param positive predictors that must be above zero for the relation to hold
 * @param steps those that it is meant for
 * @param doubt says what is implausible about fitted coefficients, if anything
 */
public record Formula(
        Target target,
        Term term,
        List<Coefficient> coefficients,
        List<Predictor> positive,
        List<Step> steps,
        Function<double[], Optional<String>> doubt) {
    public Formula {
        coefficients = List.copyOf(coefficients);
        positive = List.copyOf(positive);
        steps = List.copyOf(steps);
    }

    public static Formula of(Target target, Term term) {
        Map<String, Coefficient> byName = new LinkedHashMap<>();
        term.leaves().forEach(leaf -> {
            if (leaf instanceof Coefficient coefficient) {
                byName.putIfAbsent(coefficient.name(), coefficient);
            }
        });
        return new Formula(
                target, term, List.copyOf(byName.values()), List.of(), List.of(Step.values()), any -> Optional.empty());
    }

    /** K = the term. */
    public static Formula clearness(Term term) {
        return of(Target.CLEARNESS, term);
    }

    public Formula wherePositive(Predictor... those) {
        return new Formula(target, term, coefficients, List.of(those), steps, doubt);
    }

    public Formula meantFor(Step... those) {
        return new Formula(target, term, coefficients, positive, List.of(those), doubt);
    }

    public Formula doubting(Function<double[], Optional<String>> check) {
        return new Formula(target, term, coefficients, positive, steps, check);
    }

    /** The same relation with nothing left to fit. */
    public Formula fixedAt(double... values) {
        Require.that(values.length == coefficients.size(), "Each coefficient needs one value");
        List<Coefficient> fixed = IntStream.range(0, values.length)
                .mapToObj(i -> Coefficient.named(coefficients.get(i).name()).within(values[i], values[i]))
                .toList();
        return new Formula(target, term, fixed, positive, steps, any -> Optional.empty());
    }

    /** How many coefficients come from the data. */
    public int unknowns() {
        return (int) coefficients.stream()
                .filter(coefficient -> !coefficient.isFixed())
                .count();
    }

    /** The position in {@link #coefficients} of one that stands in the term. */
    public int indexOf(Coefficient leaf) {
        return coefficients.stream().map(Coefficient::name).toList().indexOf(leaf.name());
    }

    public List<Predictor> predictors() {
        return term.leaves()
                .filter(Predictor.class::isInstance)
                .map(Predictor.class::cast)
                .distinct()
                .toList();
    }

    /** The records that a prediction needs. */
    public Set<Element> inputs() {
        Set<Element> inputs = EnumSet.noneOf(Element.class);
        predictors().forEach(predictor -> inputs.addAll(predictor.needs()));
        positive.forEach(predictor -> inputs.addAll(predictor.needs()));
        return inputs;
    }

    /** The records that a fit needs. */
    public Set<Element> needs() {
        Set<Element> needs = inputs();
        needs.add(target.scored());
        return needs;
    }

    /** The target at one point, as for drawing a curve. */
    public double value(double[] values, ToDoubleFunction<Predictor> point) {
        return value(term, values, point);
    }

    private double value(Term part, double[] values, ToDoubleFunction<Predictor> point) {
        if (part instanceof Term.Applied applied) {
            double[] operands = applied.operands().stream()
                    .mapToDouble(one -> value(one, values, point))
                    .toArray();
            return applied.operation().value(operands[0], operands[operands.length - 1]);
        }
        if (part instanceof Predictor predictor) {
            return point.applyAsDouble(predictor);
        }
        return part instanceof Coefficient leaf ? values[indexOf(leaf)] : ((Term.Constant) part).value();
    }

    /** Whether it is linear in its free coefficients, and so can be solved in one step. */
    public boolean isLinear() {
        return degree(term) <= 1;
    }

    /** Whether it is nonlinear and lacks typical values, so that a fit must first look for a start. */
    public boolean needsSearch() {
        return !isLinear()
                && coefficients.stream()
                        .anyMatch(one -> one.isFree() && one.start().isEmpty());
    }

    /** 0 for a term with no free coefficient, 1 for a linear one, and more for any other. */
    private int degree(Term part) {
        if (!(part instanceof Term.Applied applied)) {
            return part instanceof Coefficient leaf
                            && coefficients.get(indexOf(leaf)).isFree()
                    ? 1
                    : 0;
        }
        int first = degree(applied.operands().get(0));
        int second = applied.operation().arity() > 1 ? degree(applied.operands().get(1)) : 0;
        return switch (applied.operation()) {
            case ADD, SUBTRACT, NEGATE -> Math.max(first, second);
            case MULTIPLY -> first + second;
            case DIVIDE -> second == 0 ? first : 2;
            default -> first + second == 0 ? 0 : 2;
        };
    }
}
