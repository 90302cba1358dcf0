package org.sunvane.core.settings;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Walks through values that are made of others. */
final class Values {
    private Values() {}

    /** A value, then those that it is made of. */
    static Stream<Value> parts(Value value) {
        Stream<Value> inner = Stream.empty();
        if (value instanceof Value.Several several) {
            inner = several.values().stream();
        } else if (value instanceof Value.Qualified qualified) {
            inner = Stream.concat(
                    Stream.of(qualified.value()), qualified.clauses().stream().map(Value.Clause::value));
        } else if (value instanceof Value.Span span) {
            inner = Stream.concat(Stream.of(span.from(), span.to()), span.step().stream());
        }
        return Stream.concat(Stream.of(value), inner.flatMap(Values::parts));
    }

    /** The value itself, or each item of a list, without any clauses. */
    static Stream<Value> items(Value value) {
        if (value instanceof Value.Several several) {
            return several.values().stream().flatMap(Values::items);
        }
        return value instanceof Value.Qualified qualified ? items(qualified.value()) : Stream.of(value);
    }

    /** The value with each of its {@link #items} replaced. */
    static Value mapItems(Value value, UnaryOperator<Value> replacement) {
        if (value instanceof Value.Several several) {
            List<Value> items = several.values().stream()
                    .map(item -> mapItems(item, replacement))
                    .toList();
            return new Value.Several(items, value.place(), value.text());
        }
        return value instanceof Value.Qualified qualified
                ? new Value.Qualified(
                        mapItems(qualified.value(), replacement), qualified.clauses(), value.place(), value.text())
                : replacement.apply(value);
    }
}
