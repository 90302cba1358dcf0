package org.sunvane.data;

import org.sunvane.core.settings.Described;

/** Which moment of its row a time stamp gives. */
public enum Stamp implements Described {
    START("The stamp opens the interval: 10:00 stands for 10:00 to 11:00."),
    MIDDLE("The stamp is the middle of the interval, or the instant of a sample."),
    END("The stamp closes the interval: 11:00 stands for 10:00 to 11:00.");

    private final String help;

    Stamp(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }
}
