package org.sunvane.pv.fit;

/** What became of a curve. */
public enum Status {
    OK,
    /** It has a step, as partial shade makes. It is fitted, but no diode model describes it. */
    STEPPED,
    /** The sweep stops before the knee. It is fitted, but says little about the diode. */
    PARTIAL,
    /** There is no light to speak of. */
    NIGHT,
    EMPTY,
    TOO_SHORT,
    /** No parameters inside the bounds give a finite error, or its values are beyond any device. */
    FAILED;

    public boolean isFitted() {
        return this == OK || this == STEPPED || this == PARTIAL;
    }
}
