package org.sunvane.radiation;

import org.sunvane.core.settings.Described;

/** The stretch of time that one point of a record stands for, finest first. Values are always means per day. */
public enum Step implements Described {
    DAILY("Each day."),
    TEN_DAY("Means of days 1-10, 11-20 and 21 to the end of each month."),
    MONTHLY("Means of each month of each year."),
    CLIMATOLOGY("Twelve long-term means, one for each calendar month.");

    private final String help;

    Step(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }
}
