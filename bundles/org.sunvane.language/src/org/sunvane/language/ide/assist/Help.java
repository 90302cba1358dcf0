package org.sunvane.language.ide.assist;

import java.util.List;
import java.util.stream.Stream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Form;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.SettingPath;

/** What hover and completion say about something, in plain text. */
public record Help(String title, String meaning, List<Fact> facts) {
    /** One line, such as "Default: 25 degC". */
    public record Fact(String label, String value) {}

    static Help of(String title, String meaning) {
        return new Help(title, meaning, List.of());
    }

    static Help of(Schema schema) {
        List<String> required = schema.keys().stream()
                .filter(key -> key.use() == Key.Use.REQUIRED)
                .map(Key::name)
                .toList();
        return of(schema.name(), schema.help()).with("Needs", Names.and(required));
    }

    static Help of(Key<?> key, Catalog catalog) {
        Form form = key.type().form(catalog);
        Help help = of(key.name(), key.help())
                .with("Takes", form.description())
                .with("Units", String.join(", ", form.units()));
        return key.use() == Key.Use.REQUIRED
                ? help.with("Default", "none; it must be given")
                : help.with("Default", key.fallback());
    }

    /** A setting that a label names, with the value that it has. */
    static Help of(SettingPath path, Catalog catalog) {
        Help key = of(path.key(), catalog);
        return new Help(path.path(), key.meaning(), key.facts())
                .with("In " + path.owner().title(), value(path));
    }

    static String value(SettingPath path) {
        return path.entry().map(entry -> entry.value().text()).orElse("");
    }

    /** With one more fact, unless its value is empty. */
    Help with(String label, String value) {
        return value.isEmpty()
                ? this
                : new Help(
                        title,
                        meaning,
                        Stream.concat(facts.stream(), Stream.of(new Fact(label, value)))
                                .toList());
    }
}
