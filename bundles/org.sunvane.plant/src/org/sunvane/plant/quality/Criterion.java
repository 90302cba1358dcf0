package org.sunvane.plant.quality;

/** The three partial indicators of Bogalecka and Michoński (2017). */
public enum Criterion {
    CONTINUITY,
    UTILISATION,
    PAYBACK
}
