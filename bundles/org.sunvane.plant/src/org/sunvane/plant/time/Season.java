package org.sunvane.plant.time;

import java.time.Month;

/** A meteorological season: three whole months, with northern winter from December to February. */
public enum Season {
    WINTER,
    SPRING,
    SUMMER,
    AUTUMN;

    /** Which half of the Earth the seasons are those of. */
    public enum Hemisphere {
        NORTH,
        SOUTH
    }

    public static Season of(Month month, Hemisphere hemisphere) {
        int northern = month.getValue() % 12 / 3;
        return values()[hemisphere == Hemisphere.NORTH ? northern : (northern + 2) % 4];
    }
}
