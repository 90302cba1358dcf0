package org.sunvane.core.settings;

import java.util.List;
import org.sunvane.core.problem.Place;

/** A parsed formula. It is data, and is never run as code. */
public sealed interface Expression {
    record Constant(double value) implements Expression {}

    record Symbol(String name, Place place) implements Expression {}

    record Negation(Expression operand) implements Expression {}

    /** The operator is one of {@code + - * / ^}. */
    record Binary(char operator, Expression left, Expression right) implements Expression {}

    /** The place is that of the function's name. */
    record Call(String function, List<Expression> arguments, Place place) implements Expression {}
}
