package org.sunvane.core.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.service.Catalog;

class NumberTypeTest {
    private static final Catalog EMPTY = Catalog.of(List.of());

    private static double read(NumberType type, String text) {
        Key<Double> key = Key.defaulted("x", type, text, "");
        return Settings.defaults(Schema.of("block", "", key), EMPTY).get(key);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            days      | 1 | 30  | a time (from 1 day to 30 days)
            years     | 1 | 100 | a time (from 1 year to 100 years)
            g/kg      | 0 | 150 | a mass ratio (from 0 g/kg to 150 g/kg)
            kg/L      | 0 | 9   | a mass per volume (from 0 kg/L to 9 kg/L)
            kg/m3     | 0 | 2   | a density (from 0 kg/m3 to 2 kg/m3)
            per h     | 0 | 9   | a rate (from 0 per h to 9 per h)
            per month | 0 | 9   | an amount per time (from 0 per month to 9 per month)
            per kW/h  | 0 | 9   | a price per power and hour (from 0 per kW/h to 9 per kW/h)
            """)
    void namesItsKindAndLimits(String unit, double low, double high, String description) {
        assertEquals(
                description, Types.quantity(unit).between(low, high).form(EMPTY).description());
    }

    @Test
    void aLimitIsAcceptedAsItIsShown() {
        NumberType time = Types.quantity("h").between(1.0 / 60, 24);
        NumberType betz = Types.fraction().between(0, 16.0 / 27);

        assertEquals("a time (from 1 min to 24 h)", time.form(EMPTY).description());
        assertEquals(1.0 / 60, read(time, "1 min"), 1e-15);
        assertEquals("a share (from 0 % to 59.2592 %)", betz.form(EMPTY).description());
        assertEquals(0.592592, read(betz, "59.2592 %"), 1e-12);
    }
}
