package org.sunvane.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConditionsTest {
    private final Conditions planned = new Conditions(
            0.5,
            new double[] {1, 3},
            new double[] {0.5, 1},
            new double[] {0.25, 0},
            List.of(new Run("washer", 1, new double[] {2})));

    @Test
    void anotherLoadHasItsOwnEnergyAndTheSameYields() {
        Conditions other = planned.withLoad(new double[] {4, 6});
        assertEquals(5, other.loadEnergy());
        assertEquals(0.75, other.pvYield());
        assertEquals(0.125, other.windYield());
        assertEquals(List.of(), other.optional());
    }

    @Test
    void anotherLoadNeedsTheSameSteps() {
        assertThrows(IllegalArgumentException.class, () -> planned.withLoad(new double[] {4}));
    }
}
