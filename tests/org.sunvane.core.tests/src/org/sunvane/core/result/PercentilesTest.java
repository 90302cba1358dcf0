package org.sunvane.core.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Expected values follow by arithmetic. */
class PercentilesTest {
    @Test
    void onlyInterpolationGivesAnOutlierAPart() {
        Percentiles sample = Percentiles.of(3, 1, Double.NaN, 1003, 2, 0);
        assertEquals(203, sample.at(0.8), 1e-9);
        assertEquals(3, sample.nearest(0.8));
        assertEquals(Double.NaN, Percentiles.of().nearest(0.5));
    }
}
