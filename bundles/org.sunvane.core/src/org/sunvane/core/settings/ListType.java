package org.sunvane.core.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.service.Catalog;

/**
 * One or more values of a type. A word may stand only once, and a unit after the last number serves them all.
 *
 * @param summed whether the values add up
 */
record ListType<T>(ValueType<T> item, boolean summed) implements ValueType<List<T>> {
    @Override
    public Form form(Catalog catalog) {
        Form form = item.form(catalog);
        return form.described(form.description() + "; or several, with commas");
    }

    @Override
    public boolean suits(Value value, Reading reading) {
        return item.suits(items(value, reading).get(0), reading);
    }

    @Override
    public List<T> read(Value value, Reading reading) {
        if (summed) {
            DigitComma.in(value).stream()
                    .filter(DigitComma::couldBeOneNumber)
                    .findFirst()
                    .ifPresent(comma -> {
                        throw comma.error(reading.key()).stop();
                    });
        }
        List<T> values = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        Set<String> words = new HashSet<>();
        for (Value written : items(value, reading)) {
            try {
                values.add(item.read(written, reading));
            } catch (ProblemException e) {
                // Numbers that share a wrong unit have one mistake between them.
                problems.addAll(e.problems().stream()
                        .filter(found -> found.place().equals(Place.NOWHERE)
                                || problems.stream()
                                        .noneMatch(known -> known.place().equals(found.place())))
                        .toList());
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

    private List<Value> items(Value value, Reading reading) {
        List<Value> all = value instanceof Value.Several several ? several.values() : List.of(value);
        List<Value> leading = all.subList(0, all.size() - 1);
        boolean lackUnits = leading.stream()
                .allMatch(one ->
                        one instanceof Value.Amount amount && amount.unit().isEmpty() && !item.suits(one, reading));
        return lackUnits && all.get(leading.size()) instanceof Value.Amount last
                ? all.stream()
                        .<Value>map(one -> ((Value.Amount) one).orInUnitOf(last))
                        .toList()
                : all;
    }

    @Override
    public Optional<Form> clause(String keyword, Value value, Reading reading) {
        return item.clause(keyword, value, reading);
    }
}
