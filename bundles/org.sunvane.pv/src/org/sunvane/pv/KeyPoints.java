package org.sunvane.pv;

/** Short-circuit current [A], open-circuit voltage [V], and current [A] and voltage [V] at maximum power. */
public record KeyPoints(double isc, double voc, double imp, double vmp) {
    /** Of a device in the dark. */
    public static final KeyPoints ZERO = new KeyPoints(0, 0, 0, 0);

    /** Maximum power [W]. */
    public double pmp() {
        return imp * vmp;
    }

    /** Maximum power over Isc Voc; NaN in the dark. */
    public double fillFactor() {
        return imp / isc * (vmp / voc);
    }
}
