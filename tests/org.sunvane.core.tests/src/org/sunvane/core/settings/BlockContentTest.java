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

    private static String canonical(String value) {
        Body.Entry entry = new Body.Entry(
                "names",
                Optional.empty(),
                false,
                Change.parse(value, Place.NOWHERE).orElseThrow(),
                Place.NOWHERE);
        Body body = new Body("list", Optional.empty(), Place.NOWHERE, Optional.empty(), List.of(entry), List.of());
        Settings settings = new Binder(Catalog.of(List.of()), List.of(), problem -> {})
                .bind(Schema.of("list", "", NAMES), body)
                .orElseThrow();
        return BlockContent.canonical(new Block("list", "one", Place.NOWHERE, settings));
    }

    @Test
    void spacesCountInsideAnyQuotesAndNowhereElse() {
        assertEquals(canonical("'a', \"b\""), canonical("'a',   \"b\""));
        assertNotEquals(canonical("'cell 1'"), canonical("'cell1'"));
        assertNotEquals(canonical("\"logs\\\", \"cell 1\""), canonical("\"logs\\\", \"cell1\""));
    }
}
