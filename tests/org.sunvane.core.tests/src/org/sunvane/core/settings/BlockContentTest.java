package org.sunvane.core.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sunvane.core.problem.Place;
import org.sunvane.core.service.Catalog;

class BlockContentTest {
    private static final Key<List<String>> NAMES =
            Key.required("names", Types.text().list(), "");

    private static final Key<Integer> COUNT = Key.defaulted("count", Types.integer(0, 99), "1", "");

    private static Body.Entry entry(String key, String value) {
        return new Body.Entry(
                key, Optional.empty(), false, Change.parse(value, Place.NOWHERE).orElseThrow(), Place.NOWHERE);
    }

    private static Body body(String key, List<Body> sections, Body.Entry... entries) {
        return new Body(key, Optional.empty(), Place.NOWHERE, Optional.empty(), List.of(entries), sections);
    }

    private static String canonical(Schema schema, Body body) {
        Settings settings = new Binder(Catalog.of(List.of()), List.of(), problem -> {})
                .bind(schema, body)
                .orElseThrow();
        return BlockContent.canonical(new Block("list", "one", Place.NOWHERE, settings));
    }

    private static String canonical(String names) {
        return canonical(Schema.of("list", "", NAMES), body("list", List.of(), entry("names", names)));
    }

    @Test
    void aReleaseMayRewordReorderAndAddKeys() {
        Body body = body("list", List.of(), entry("names", "'a'"), entry("count", "2"));
        Schema earlier = Schema.of(
                "list",
                "",
                NAMES,
                COUNT,
                Key.optional("site", Types.text(), "the site's own", ""),
                Key.defaulted("step", Types.quantity("h"), "1 h", ""));
        Schema later = Schema.of(
                        "list",
                        "",
                        Key.defaulted("step", Types.quantity("h"), "60 min", ""),
                        Key.optional("site", Types.text(), "that of the site", ""),
                        Key.defaulted("added", Types.integer(0, 9), "0", ""),
                        COUNT,
                        NAMES)
                .withSections(Schema.of("inner", "", COUNT));

        assertEquals(canonical(earlier, body), canonical(later, body));
    }

    @Test
    void everythingThatTheStudyWritesCounts() {
        Schema schema = Schema.of("list", "", COUNT).withSections(Schema.of("inner", "", COUNT));
        List<Body> bodies = List.of(
                body("list", List.of()),
                body("list", List.of(), entry("count", "2")),
                body("list", List.of(), entry("count", "3")),
                body("list", List.of(body("inner", List.of()))),
                body("list", List.of(body("inner", List.of())), entry("count", "2")),
                body("list", List.of(body("inner", List.of(), entry("count", "2")))));

        assertEquals(
                bodies.size(),
                bodies.stream().map(body -> canonical(schema, body)).distinct().count());
    }

    @Test
    void spacesCountInsideAnyQuotesAndNowhereElse() {
        assertEquals(canonical("'a', \"b\""), canonical("'a',   \"b\""));
        assertNotEquals(canonical("'cell 1'"), canonical("'cell1'"));
        assertNotEquals(canonical("\"logs\\\", \"cell 1\""), canonical("\"logs\\\", \"cell1\""));
    }
}
