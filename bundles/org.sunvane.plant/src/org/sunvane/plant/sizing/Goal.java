package org.sunvane.plant.sizing;

import org.sunvane.core.settings.Described;

/** What a search ranks designs by. */
public enum Goal implements Described {
    QUALITY("The highest quality J, among plants that pay back."),
    COST("The lowest net present cost.");

    private final String help;

    Goal(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }
}
