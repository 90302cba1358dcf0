package org.sunvane.core.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.service.Catalog;

/** One or more values of a type. A word may stand only once. */
record ListType<T>(ValueType<T> item) implements ValueType<List<T>> {
    @Override
    public Form form(Catalog catalog) {
        Form form = item.form(catalog);
        return form.described(form.description() + "; or several, with commas");
    }

    @Override
    public boolean suits(Value value, Reading reading) {
        return item.suits(items(value).get(0), reading);
    }

    @Override
    public List<T> read(Value value, Reading reading) {
        List<T> values = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        Set<String> words = new HashSet<>();
        for (Value written : items(value)) {
            try {
                values.add(item.read(written, reading));
            } catch (ProblemException e) {
                problems.addAll(e.problems());
            }
            if (written instanceof Value.Word && !words.add(written.text().replace(" ", ""))) {
                problems.add(Problem.error(
                        Codes.DUPLICATE_VALUE,
                        written.place(),
                        reading.key() + " lists " + written.text() + " twice. Remove one."));
            }
        }
        if (!problems.isEmpty()) {
            throw new ProblemException(problems);
        }
        return List.copyOf(values);
    }

    private static List<Value> items(Value value) {
        return value instanceof Value.Several several ? several.values() : List.of(value);
    }

    @Override
    public Optional<Form> clause(String keyword, Value value, Reading reading) {
        return item.clause(keyword, value, reading);
    }
}
