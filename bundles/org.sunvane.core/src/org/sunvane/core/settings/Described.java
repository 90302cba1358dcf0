package org.sunvane.core.settings;

/** An enum constant that explains itself in hover and the manual. */
public interface Described {
    String help();
}
