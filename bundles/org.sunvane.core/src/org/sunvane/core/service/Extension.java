package org.sunvane.core.service;

/** A service that a study can name. Register it, with Declarative Services, under its own interface. */
public interface Extension {
    /** The word that a study uses. */
    String name();

    /** One or two plain sentences for hover and the manual, with the formula and its source where there is one. */
    String help();
}
