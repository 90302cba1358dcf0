package org.sunvane.radiation.model;

import org.sunvane.radiation.Element;

/** The left side of a formula: the quantity whose squared errors a fit makes least. */
public enum Target {
    /** K = G/G0. */
    CLEARNESS(Element.RADIATION),
    /** G [MJ/m²/d]. */
    RADIATION(Element.RADIATION),
    /** N [h]. */
    SUNSHINE(Element.SUNSHINE);

    private final Element scored;

    Target(Element scored) {
        this.scored = scored;
    }

    /** What the model is scored on, so that fits to K and to G can be compared. */
    public Element scored() {
        return scored;
    }
}
