package org.sunvane.core.settings;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.service.Catalog;

/** Another type, with its value converted or its form reworded. */
record MappedType<T, R>(ValueType<T> base, BiFunction<T, Value, R> conversion, UnaryOperator<Form> wording)
        implements ValueType<R> {
    @Override
    public Form form(Catalog catalog) {
        return wording.apply(base.form(catalog));
    }

    @Override
    public boolean suits(Value value, Reading reading) {
        return base.suits(value, reading);
    }

    @Override
    public R read(Value value, Reading reading) {
        try {
            return conversion.apply(base.read(value, reading), value);
        } catch (ProblemException e) {
            throw e.map(problem -> problem.orAt(value.place()));
        }
    }

    @Override
    public Optional<Form> clause(String keyword, Value value, Reading reading) {
        return base.clause(keyword, value, reading);
    }
}
