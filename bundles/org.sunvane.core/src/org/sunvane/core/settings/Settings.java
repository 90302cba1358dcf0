package org.sunvane.core.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.result.UsedSetting;
import org.sunvane.core.service.Catalog;

/** A block's checked and typed values, with defaults filled in. Immutable. */
public final class Settings {
    /** A key's value, with the entry it came from. */
    record Bound<T>(Key<T> key, Body.Entry entry, T value, boolean written) {}

    private final Schema schema;
    private final Body body;
    private final boolean written;
    private final List<Bound<?>> values;
    private final List<Settings> sections;
    private final Predicate<Place> inherited;

    Settings(Schema schema, Body body, boolean written, List<Bound<?>> values, List<Settings> sections) {
        this(schema, body, written, values, sections, place -> false);
    }

    private Settings(
            Schema schema,
            Body body,
            boolean written,
            List<Bound<?>> values,
            List<Settings> sections,
            Predicate<Place> inherited) {
        this.inherited = inherited;
        this.schema = schema;
        this.body = body;
        this.written = written;
        this.values = List.copyOf(values);
        this.sections = List.copyOf(sections);
    }

    /** A schema's defaults alone, for use without a study. */
    public static Settings defaults(Schema schema, Catalog catalog) {
        Binder binder = new Binder(catalog, List.of(), problem -> {
            throw new IllegalArgumentException(schema.name() + " has a faulty default: " + problem.message());
        });
        Schema headless = new Schema(
                schema.name(),
                schema.help(),
                Optional.empty(),
                schema.keys(),
                schema.sections(),
                schema.presence(),
                schema.rules());
        return binder.bind(headless, Body.empty(schema.name(), Place.NOWHERE), false);
    }

    /** These settings with one changed, for use without a study. The value is not checked; see {@link Variation}. */
    public <T> Settings with(Key<T> key, T value) {
        String text = String.valueOf(value);
        Body.Entry entry =
                new Body.Entry(key.name(), Optional.empty(), false, new Value.Text(text, place(), text), place());
        List<Bound<?>> changed = new ArrayList<>(values);
        changed.removeIf(old -> old.key() == key);
        changed.add(new Bound<>(key, entry, value, true));
        return new Settings(schema, body, written, changed, sections);
    }

    /**
     * These settings with a key's value taken from other settings, such as an inner block's. It keeps its place and its
     * text, so that a problem with it is reported where it is written.
     */
    public <T> Settings with(Key<T> key, Settings source, Key<? extends T> sourceKey) {
        List<Bound<?>> changed = new ArrayList<>(values);
        changed.removeIf(old -> old.key() == key);
        source.bound(sourceKey).forEach(one -> changed.add(new Bound<>(key, one.entry(), one.value(), one.written())));
        return new Settings(schema, body, written, changed, sections);
    }

    /** These settings, knowing which places in the study hold what they inherit. */
    public Settings inheriting(Predicate<Place> places) {
        return new Settings(schema, body, written, values, sections, places);
    }

    /** Whether the place is that of a setting which is written in a block that this one extends. */
    public boolean inherits(Place place) {
        return inherited.test(place);
    }

    /** The value of a key that is required or has a default. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow(() -> new IllegalArgumentException(schema.name() + " has no " + key.name()));
    }

    public <T> Optional<T> find(Key<T> key) {
        return bound(key).map(Bound::value).findFirst();
    }

    /** Every value of a labelled, compared or any-name key, in the order written. */
    public <T> List<Labelled<T>> all(Key<T> key) {
        return bound(key)
                .map(one -> new Labelled<>(
                        one.entry().label().orElse(one.entry().key()),
                        one.value(),
                        one.entry().value().place(),
                        one.entry().place()))
                .toList();
    }

    /** Whether the study gives the key, itself or by inheritance. */
    public boolean has(Key<?> key) {
        return bound(key).anyMatch(Bound::written);
    }

    /** Whether the study has the inner block. */
    public boolean has(Schema section) {
        return sections(section).stream().anyMatch(inner -> inner.written);
    }

    /** An inner block; its defaults, if the study leaves it out. */
    public Settings section(Schema section) {
        return sections(section).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(schema.name() + " has no block " + section.name()));
    }

    /** The labelled inner blocks of a kind, in the order written. */
    public List<Settings> sections(Schema section) {
        return sections.stream()
                .filter(inner -> inner.schema.name().equals(section.name()))
                .toList();
    }

    /** An inner block's label, or empty. */
    public String label() {
        return body.label().orElse("");
    }

    /** The block's name, or an inner block's key. */
    public Place place() {
        return body.place();
    }

    /** The key's value in the study, or else the block. */
    public Place place(Key<?> key) {
        return bound(key).findFirst().map(one -> one.entry().value().place()).orElse(place());
    }

    /** The key's value as written, or its default. */
    public String text(Key<?> key) {
        return bound(key).findFirst().map(one -> one.entry().value().text()).orElse(key.fallback());
    }

    /** The blocks that these settings name, each once. */
    public List<Block> references() {
        return Stream.concat(
                        values.stream().flatMap(one -> references(one.entry().value())),
                        sections.stream().flatMap(inner -> inner.references().stream()))
                .distinct()
                .toList();
    }

    /** Every setting that holds, written or by default, for the record. */
    public List<UsedSetting> used(String block) {
        List<UsedSetting> used = new ArrayList<>();
        listUsed(block, "", used);
        return used;
    }

    Schema schema() {
        return schema;
    }

    Body body() {
        return body;
    }

    /** Every inner block, written or not. */
    List<Settings> sections() {
        return sections;
    }

    List<Body.Entry> entries(Key<?> key) {
        return bound(key).map(Bound::entry).toList();
    }

    private void listUsed(String block, String path, List<UsedSetting> used) {
        schema.headAndKeys().forEach(key -> {
            bound(key)
                    .forEach(one -> used.add(new UsedSetting(
                            block,
                            path + one.entry().title(),
                            one.entry().value().text(),
                            !one.written())));
            if (bound(key).findAny().isEmpty() && !key.fallback().isEmpty()) {
                used.add(new UsedSetting(block, path + key.name(), key.fallback(), true));
            }
        });
        for (Settings inner : sections) {
            if (inner.written || inner.schema.presence() == Schema.Presence.IMPLIED) {
                inner.listUsed(block, path + inner.body.title() + ".", used);
            }
        }
    }

    private static Stream<Block> references(Value value) {
        return Values.items(value)
                .flatMap(item -> item instanceof Value.Word word ? word.target().stream() : Stream.empty());
    }

    @SuppressWarnings("unchecked") // A Bound<T> is only ever made with a Key<T>.
    private <T> Stream<Bound<T>> bound(Key<T> key) {
        return values.stream().filter(one -> one.key() == key).map(one -> (Bound<T>) one);
    }
}
