package org.sunvane.report.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
    /** Java 17 itself prints the first as 1.9999999999999998E23, and the second with a further digit. */
    @ParameterizedTest
    @ValueSource(strings = {"2.0E23", "5.684341886080802E-14", "0.001", "1.0E-4", "12345.678", "-3", "Infinity"})
    void aNumberHasTheSameDigitsOnEveryJava(String digits) {
        assertEquals(digits, CsvTable.number(Double.parseDouble(digits)));
    }

    @Test
    void everyNumberReadsBackTheSame() {
        new Random(1)
                .longs(10_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertEquals(value, Double.parseDouble(CsvTable.number(value))));
    }
}
