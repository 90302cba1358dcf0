package org.sunvane.radiation.model;

import java.util.List;
import java.util.stream.Stream;
import org.sunvane.core.problem.Require;

/**
 * A part of a formula. Formulas are trees of data, so that one fitter can tell whether a model is linear, take its
 * exact derivatives and see which records it needs.
 */
public sealed interface Term permits Term.Constant, Term.Applied, Predictor, Coefficient {
    record Constant(double value) implements Term {}

    record Applied(Operation operation, List<Term> operands) implements Term {
        public Applied {
            operands = List.copyOf(operands);
            Require.that(operands.size() == operation.arity(), operation + " takes " + operation.arity() + " operands");
        }
    }

    static Term of(double value) {
        return new Constant(value);
    }

    default Term plus(Term other) {
        return Operation.ADD.of(this, other);
    }

    default Term plus(double number) {
        return plus(of(number));
    }

    default Term minus(Term other) {
        return Operation.SUBTRACT.of(this, other);
    }

    default Term times(Term other) {
        return Operation.MULTIPLY.of(this, other);
    }

    default Term times(double number) {
        return times(of(number));
    }

    default Term over(Term other) {
        return Operation.DIVIDE.of(this, other);
    }

    default Term over(double number) {
        return over(of(number));
    }

    default Term pow(Term exponent) {
        return Operation.POWER.of(this, exponent);
    }

    default Term pow(double exponent) {
        return pow(of(exponent));
    }

    /** The constants, predictors and coefficients, from left to right. */
    default Stream<Term> leaves() {
        return this instanceof Applied applied ? applied.operands().stream().flatMap(Term::leaves) : Stream.of(this);
    }
}
