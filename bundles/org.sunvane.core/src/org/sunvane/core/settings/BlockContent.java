package org.sunvane.core.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.service.Catalog;

/** What a block says, apart from where and how it is laid out. It tells whether two runs have the same settings. */
public final class BlockContent {
    private BlockContent() {}

    /** The block's own settings with their defaults, as a text that comments and layout do not change. */
    public static String canonical(Block block) {
        StringBuilder text = new StringBuilder(block.title());
        block.settings()
                .used("")
                .forEach(setting -> text.append('\n')
                        .append(setting.key())
                        .append(setting.isDefault() ? " defaults to " : " is ")
                        .append(withoutLayout(setting.value())));
        // An inner block may say something by being there, with no setting at all.
        bodies(block.settings().body())
                .skip(1)
                .forEach(body -> text.append('\n').append(body.title()));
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

    private static Stream<Body> bodies(Body body) {
        return Stream.concat(Stream.of(body), body.sections().stream().flatMap(BlockContent::bodies));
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
