package org.sunvane.language.ide.navigate;

import org.sunvane.core.problem.Place;
import org.sunvane.language.ide.text.Stretch;

/** A stretch of a study that leads somewhere. */
public record Link(Stretch from, Place target) {}
