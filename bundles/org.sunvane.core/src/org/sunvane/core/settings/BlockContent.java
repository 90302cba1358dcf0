package org.sunvane.core.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sunvane.core.problem.Place;
import org.sunvane.core.service.Catalog;

/** What a block says, apart from where and how it is laid out. It tells whether two runs have the same settings. */
public final class BlockContent {
    private BlockContent() {}

    /**
     * The settings that the study gives the block, as a text that comments and layout do not change. It takes nothing
     * from the schema, neither defaults nor the order of keys, so that it is the same in a release that rewords or adds
     * to those.
     */
    public static String canonical(Block block) {
        StringBuilder text = new StringBuilder(block.title());
        addWritten(block.settings(), text);
        return text.toString();
    }

    /** The paths and globs that the block's own settings name, each relative to the file of its place. */
    public static List<Located<String>> files(Block block, Catalog catalog) {
        List<Located<String>> files = new ArrayList<>();
        addFiles(block.settings(), catalog, files);
        return files;
    }

    /** The places of the block's name, keys and values, in an order that depends on its content alone. */
    public static List<Place> places(Block block) {
        List<Place> places = new ArrayList<>(List.of(block.place()));
        addPlaces(block.settings(), places);
        return places;
    }

    /** The sorts are stable: the values of one key, and the inner blocks of one kind, keep the study's order. */
    private static void addWritten(Settings settings, StringBuilder text) {
        Schema schema = settings.schema();
        schema.head()
                .filter(settings::has)
                .ifPresent(head -> text.append(" = ").append(withoutLayout(settings.text(head))));
        text.append(" {\n");
        schema.keys().stream()
                .filter(settings::has)
                .sorted(Comparator.comparing(key -> key.use() == Key.Use.ANY_NAME ? "" : key.name()))
                .flatMap(key -> settings.entries(key).stream())
                .forEach(entry -> text.append(entry.title())
                        .append(" = ")
                        .append(withoutLayout(entry.value().text()))
                        .append('\n'));
        settings.sections().stream()
                .filter(inner -> settings.has(inner.schema()))
                .sorted(Comparator.comparing(inner -> inner.schema().name()))
                .forEach(inner -> addWritten(inner, text.append(inner.body().title())));
        text.append("}\n");
    }

    private static void addPlaces(Settings settings, List<Place> places) {
        places.add(settings.place());
        settings.schema().headAndKeys().stream()
                .flatMap(key -> settings.entries(key).stream())
                .forEach(entry -> {
                    places.add(entry.place());
                    Values.parts(entry.value()).forEach(value -> places.add(value.place()));
                });
        settings.sections().forEach(inner -> addPlaces(inner, places));
    }

    private static void addFiles(Settings settings, Catalog catalog, List<Located<String>> files) {
        for (Key<?> key : settings.schema().headAndKeys()) {
            List<Located<String>> texts = settings.entries(key).stream()
                    .flatMap(entry -> Values.parts(entry.value()))
                    .filter(Value.Text.class::isInstance)
                    .map(value -> new Located<>(((Value.Text) value).content(), value.place(), value.text()))
                    .toList();
            if (!texts.isEmpty() && key.type().form(catalog).role() == Form.Role.FILE) {
                files.addAll(texts);
            }
        }
        settings.sections().forEach(inner -> addFiles(inner, catalog, files));
    }

    /** Drops the spaces outside quotes, but for one between two letters, as in {@code m s}. */
    private static String withoutLayout(String value) {
        StringBuilder text = new StringBuilder();
        char quote = 0;
        char last = ' ';
        boolean spaced = false;
        for (char c : value.toCharArray()) {
            if (quote == 0 && Character.isWhitespace(c)) {
                spaced = true;
                continue;
            }
            if (spaced && Character.isLetter(last) && Character.isLetter(c)) {
                text.append(' ');
            }
            text.append(c);
            if (c == quote) {
                quote = 0;
            } else if (quote == 0 && (c == '"' || c == '\'')) {
                quote = c;
            }
            last = c;
            spaced = false;
        }
        return text.toString();
    }
}
