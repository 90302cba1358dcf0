package org.sunvane.core.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunvane.core.problem.Place;

class ChangeTest {
    private static Value parse(String text) {
        return Change.parse(text, Place.NOWHERE).orElseThrow();
    }

    @Test
    void eitherKindOfQuoteEnclosesAText() {
        for (String content : List.of("a, b", "2\" cell", "")) {
            assertEquals(
                    content,
                    assertInstanceOf(Value.Text.class, parse(Value.Text.quote(content)))
                            .content());
        }
    }

    @Test
    void onlyCommasOutsideQuotesAndBracketsPartAList() {
        List<Value> items = assertInstanceOf(Value.Several.class, parse("\"a, b.csv\", \"c.csv\", normal(1, 2)"))
                .values();
        assertEquals(
                List.of("\"a, b.csv\"", "\"c.csv\"", "normal(1, 2)"),
                items.stream().map(Value::text).toList());
        assertEquals(
                2, assertInstanceOf(Value.Word.class, items.get(2)).arguments().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 .. 6 kW step 2 kW", "0..6 kW step 2 kW"})
    void aRangeNeedsNoSpaces(String text) {
        Value.Span span = assertInstanceOf(Value.Span.class, parse(text));
        assertEquals(
                List.of("0", "6 kW", "2 kW"),
                List.of(
                        span.from().text(),
                        span.to().text(),
                        span.step().orElseThrow().text()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"open.csv", "\"", "", "1.2.3 kW"})
    void anUnfinishedValueIsNone(String text) {
        assertEquals(Optional.empty(), Change.parse(text, Place.NOWHERE));
    }
}
