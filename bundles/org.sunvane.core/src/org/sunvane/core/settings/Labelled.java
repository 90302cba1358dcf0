package org.sunvane.core.settings;

import org.sunvane.core.problem.Place;

/** One of several values of a key, told apart by label; the place is the value's, and the key's place the key's. */
public record Labelled<T>(String label, T value, Place place, Place keyPlace) {}
