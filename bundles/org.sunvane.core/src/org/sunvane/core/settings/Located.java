package org.sunvane.core.settings;

import org.sunvane.core.problem.Place;

/** A value with the place and the words in which it was written. */
public record Located<T>(T value, Place place, String text) {}
