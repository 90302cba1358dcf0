package org.sunvane.core.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.service.Catalog;

/** Checks what a block says against its schema, and makes {@link Settings} of it. */
public final class Binder {
    private final Catalog catalog;
    private final List<Reading.Declared> declared;
    private final Consumer<Problem> sink;
    private final InlineFiles files;
    /** A rule knows its key better, so a general doubt about a number waits to see whether a rule speaks of it. */
    private final Map<Place, Problem> doubts = new LinkedHashMap<>();

    private int errors;
    private boolean complete = true;

    /** @param declared the blocks in sight, for suggestions */
    public Binder(Catalog catalog, List<Reading.Declared> declared, Consumer<Problem> sink) {
        this(catalog, declared, sink, new InlineFiles(catalog));
    }

    private Binder(Catalog catalog, List<Reading.Declared> declared, Consumer<Problem> sink, InlineFiles files) {
        this.files = files;
        this.catalog = catalog;
        this.declared = declared;
        this.sink = sink;
    }

    /** A binder for another block of the same study. A path that both blocks write stands for the same data block. */
    public Binder forBlock(List<Reading.Declared> inSight, Consumer<Problem> problems) {
        return new Binder(catalog, inSight, problems, files);
    }

    /** Checks each setting of a body from which some are lost, as by a syntax error. No rule runs, and no key is missed. */
    public void checkPart(Schema schema, Body body) {
        complete = false;
        try {
            bind(schema, body, true);
            reportDoubts();
        } finally {
            complete = true;
        }
    }

    /** Reports every problem, and gives the settings if none is an error. */
    public Optional<Settings> bind(Schema schema, Body body) {
        int before = errors;
        Settings settings = bind(schema, body, true);
        reportDoubts();
        return errors == before ? Optional.of(settings) : Optional.empty();
    }

    Settings bind(Schema schema, Body body, boolean written) {
        int before = errors;
        List<Settings.Bound<?>> values = new ArrayList<>();
        schema.head().ifPresent(key -> bindHead(key, body, values));
        List<Body.Entry> seen = new ArrayList<>();
        for (Body.Entry entry : body.entries()) {
            if (seen.stream().anyMatch(entry::setsTheSameAs)) {
                report(Problem.error(Codes.DUPLICATE_KEY, entry.place(), entry.title() + " is set twice. Remove one."));
            } else {
                keyOf(schema, entry).ifPresent(key -> read(key, entry, true, values));
            }
            seen.add(entry);
        }
        for (Key<?> key : schema.keys()) {
            if (seen.stream().noneMatch(entry -> entry.key().equals(key.name()))) {
                bindAbsent(key, body, written && complete && !isMisspelt(key, schema, seen), values);
            }
        }
        List<Settings> sections = bindSections(schema, body);
        Settings settings = new Settings(schema, linked(body, values, sections), written, values, sections);
        if (written && complete && errors == before) {
            schema.rules().forEach(rule -> rule.check(settings, problem -> report(problem.orAt(body.place()))));
        }
        return settings;
    }

    /** The body with its paths linked to their data blocks, so that a variation of it shares those blocks. */
    private static Body linked(Body body, List<Settings.Bound<?>> values, List<Settings> sections) {
        List<Body.Entry> entries = body.entries().stream()
                .map(entry -> values.stream()
                        .map(Settings.Bound::entry)
                        .filter(entry::setsTheSameAs)
                        .findFirst()
                        .orElse(entry))
                .toList();
        List<Body> inner = body.sections().stream()
                .map(section -> sections.stream()
                        .map(Settings::body)
                        .filter(bound -> bound.title().equals(section.title()))
                        .findFirst()
                        .orElse(section))
                .toList();
        return new Body(body.key(), body.label(), body.place(), body.head(), entries, inner);
    }

    private void bindHead(Key<?> key, Body body, List<Settings.Bound<?>> values) {
        if (body.head().isPresent()) {
            read(
                    key,
                    new Body.Entry(
                            key.name(), Optional.empty(), false, body.head().get(), body.place()),
                    true,
                    values);
        } else {
            String takes = key.type().form(catalog).description();
            report(Problem.error(Codes.MISSING_KEY, body.place(), "After the name, write = and " + takes + "."));
        }
    }

    private void bindAbsent(Key<?> key, Body body, boolean demand, List<Settings.Bound<?>> values) {
        if (key.use() == Key.Use.DEFAULTED) {
            Value fallback = ValueParser.parse(key.fallback(), body.place());
            read(key, new Body.Entry(key.name(), Optional.empty(), false, fallback, body.place()), false, values);
        } else if (key.use() == Key.Use.REQUIRED && demand) {
            String message = "This " + body.key() + " block needs '" + key.name() + "'. Add " + key.name() + " = and "
                    + key.type().form(catalog).description() + ".";
            report(Problem.error(Codes.MISSING_KEY, body.place(), message));
        }
    }

    /** A misspelt key has its own error; saying that it is also missing would only add noise. */
    private static boolean isMisspelt(Key<?> key, Schema schema, List<Body.Entry> entries) {
        return entries.stream()
                .anyMatch(entry -> schema.key(entry.key()).isEmpty()
                        && Names.nearest(entry.key(), List.of(key.name())).isPresent());
    }

    private Optional<Key<?>> keyOf(Schema schema, Body.Entry entry) {
        Optional<Key<?>> found = schema.key(entry.key());
        if (found.isEmpty()) {
            report(
                    schema.section(entry.key()).isPresent()
                            ? Problem.error(
                                    Codes.UNKNOWN_KEY,
                                    entry.place(),
                                    entry.key() + " is a block: write " + entry.key() + " { ... }.")
                            : unknown(schema, entry.key(), entry.place()));
            return found;
        }
        Key<?> key = found.get();
        boolean fits = switch (key.use()) {
            case LABELLED -> entry.label().isPresent() && !entry.compared();
            case COMPARED ->
                entry.compared() && key.others().contains(entry.label().orElseThrow());
            default -> entry.label().isEmpty();
        };
        if (!fits) {
            String rest = switch (key.use()) {
                case LABELLED -> " \"a name\" = ...";
                case COMPARED -> " over " + Names.or(key.others()) + ", then = ...";
                default -> " = ..., with nothing before the equals sign.";
            };
            report(Problem.error(Codes.WRONG_LABEL, entry.place(), "Write " + entry.key() + rest));
        }
        return found.filter(any -> fits);
    }

    private <T> void read(Key<T> key, Body.Entry entry, boolean written, List<Settings.Bound<?>> values) {
        Set<Problem> warnings = new LinkedHashSet<>();
        Reading reading = new Reading(entry.title(), catalog, declared, warnings::add);
        List<DigitComma> commas = DigitComma.in(entry.value());
        Optional<DigitComma> slip =
                commas.stream().filter(DigitComma::cannotBeAList).findFirst();
        if (slip.isPresent()) {
            report(slip.get().error(entry.title()));
            return;
        }
        try {
            Value value = files.link(entry.value(), key.type(), reading);
            values.add(new Settings.Bound<>(key, entry.with(value), key.type().read(value, reading), written));
        } catch (ProblemException e) {
            // Where a number has been split at its comma, what is wrong with the halves would only mislead.
            commas.stream()
                    .filter(DigitComma::couldBeOneNumber)
                    .findFirst()
                    .map(comma -> List.of(comma.error(entry.title())))
                    .orElse(e.problems())
                    .forEach(this::report);
            return;
        }
        if (written) {
            commas.forEach(comma -> report(comma.warning()));
            AmbiguousNumbers.share(key, entry.value()).ifPresent(doubt -> doubts.put(doubt.place(), doubt));
            warnings.forEach(this::report);
        }
    }

    private List<Settings> bindSections(Schema schema, Body body) {
        List<Settings> sections = new ArrayList<>();
        List<String> seen = new ArrayList<>();
        for (Body inner : body.sections()) {
            Optional<Schema> found = schema.section(inner.key());
            if (found.isEmpty()) {
                report(
                        schema.keys().stream().anyMatch(key -> key.name().equals(inner.key()))
                                ? Problem.error(
                                        Codes.UNKNOWN_KEY,
                                        inner.place(),
                                        inner.key() + " is not a block: write " + inner.key() + " = ...")
                                : unknown(schema, inner.key(), inner.place()));
            } else if (seen.contains(inner.title())) {
                report(Problem.error(
                        Codes.DUPLICATE_KEY, inner.place(), "There are two " + inner.title() + " blocks. Join them."));
            } else if (inner.label().isPresent() != (found.get().presence() == Schema.Presence.LABELLED)) {
                String label = inner.label().isPresent() ? "" : " \"a name\"";
                report(Problem.error(Codes.WRONG_LABEL, inner.place(), "Write " + inner.key() + label + " { ... }."));
            } else {
                sections.add(bind(found.get(), inner, true));
            }
            seen.add(inner.title());
        }
        for (Schema section : schema.sections()) {
            if (section.presence() != Schema.Presence.LABELLED && !seen.contains(section.name())) {
                sections.add(bind(section, Body.empty(section.name(), body.place()), false));
            }
        }
        return sections;
    }

    private static Problem unknown(Schema schema, String written, Place place) {
        List<String> known = Stream.concat(
                        schema.keys().stream().map(Key::name),
                        schema.sections().stream().map(Schema::name))
                .distinct()
                .toList();
        return Names.unknown(
                Codes.UNKNOWN_KEY, place, schema.name() + " has no setting '" + written + "'.", written, known);
    }

    private void reportDoubts() {
        doubts.values().forEach(sink);
        doubts.clear();
    }

    private void report(Problem problem) {
        doubts.remove(problem.place());
        errors += problem.isError() ? 1 : 0;
        sink.accept(problem);
    }
}
