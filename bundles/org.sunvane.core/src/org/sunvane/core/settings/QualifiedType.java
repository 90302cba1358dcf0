package org.sunvane.core.settings;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.service.Catalog;

/** A value with optional clauses after it. */
record QualifiedType<T, R>(ValueType<T> base, List<String> keywords, BiFunction<T, Clauses, R> reader)
        implements ValueType<R> {
    @Override
    public Form form(Catalog catalog) {
        Form form = base.form(catalog);
        return form.withClauses(keywords).described(form.description() + ", optionally followed by " + allowed());
    }

    @Override
    public boolean suits(Value value, Reading reading) {
        return base.suits(bare(value), reading);
    }

    @Override
    public R read(Value value, Reading reading) {
        List<Value.Clause> clauses = value instanceof Value.Qualified qualified ? qualified.clauses() : List.of();
        Set<String> seen = new HashSet<>();
        for (Value.Clause clause : clauses) {
            if (!keywords.contains(clause.keyword()) || !seen.add(clause.keyword())) {
                throw Problem.error(
                                Codes.WRONG_CLAUSE,
                                clause.place(),
                                reading.key() + " may be followed by " + allowed() + ", each once. Remove this part.")
                        .stop();
            }
        }
        try {
            return reader.apply(base.read(bare(value), reading), new Clauses(clauses, reading));
        } catch (ProblemException e) {
            throw e.map(problem -> problem.orAt(value.place()));
        }
    }

    private String allowed() {
        return Names.or(keywords.stream().map(keyword -> "'" + keyword + "'").toList());
    }

    private static Value bare(Value value) {
        return value instanceof Value.Qualified qualified ? qualified.value() : value;
    }

    /** Only the reader knows the types of the clauses, so it is run with none, to see what it asks for. */
    @Override
    public Optional<Form> clause(String keyword, Value value, Reading reading) {
        Clauses none = new Clauses(List.of(), reading);
        try {
            reader.apply(base.read(bare(value), reading), none);
        } catch (ProblemException unfinished) {
            // A value without its clauses may well be refused; what was asked for until then still holds.
        }
        return none.asked(keyword).map(type -> type.form(reading.catalog()));
    }
}
