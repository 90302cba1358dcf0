package org.sunvane.core.result;

/** What a series stands for, so that the same thing has the same colour in every chart. */
public enum Tone {
    /** Nothing in particular: the series takes the next colour in turn. */
    ANY,
    SUN,
    WIND,
    STORAGE,
    FUEL,
    /** What other series are measured against, such as a load. */
    REFERENCE,
    /** What matters least, such as spilled energy. */
    QUIET,
    /** A failure or a limit. */
    ALARM
}
