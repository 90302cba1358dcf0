package org.sunvane.pv.fit;

import org.sunvane.core.settings.Described;

/** The errors whose root mean square a fit minimises. */
public enum Objective implements Described {
    RESIDUAL("The misfit of the diode equation with the measured current put into it. Most papers report this."),
    CURRENT("The current solved from the diode equation at each measured voltage, less the measured current."),
    LOG_CURRENT(
            "The natural logarithm of the solved over the measured current, so that every decade of a dark curve counts alike.");

    private final String help;

    Objective(String help) {
        this.help = help;
    }

    /** The unit of its errors. */
    public String unit() {
        return this == LOG_CURRENT ? "" : "A";
    }

    @Override
    public String help() {
        return help;
    }
}
