package org.sunvane.core.result;

import org.sunvane.core.unit.Unit;

/** An axis of a chart. */
public record Axis(String label, String unit, Scale scale) {
    /** How values are laid along an axis. */
    public enum Scale {
        LINEAR,
        /** Values of zero or less are left out. */
        LOG,
        /** Values are seconds since 1970-01-01 00:00 on the clock that the label names. */
        TIME
    }

    public static Axis linear(String label, String unit) {
        return new Axis(label, unit, Scale.LINEAR);
    }

    public static Axis log(String label, String unit) {
        return new Axis(label, unit, Scale.LOG);
    }

    public static Axis time(String label) {
        return new Axis(label, "", Scale.TIME);
    }

    /** The label with its unit, for print. */
    public String caption() {
        return unit.isEmpty() ? label : label + " [" + Unit.typeset(unit) + "]";
    }
}
