package org.sunvane.language.ide.navigate;

import org.sunvane.core.problem.Place;
import org.sunvane.language.text.TextRange;

/** A range of a study that leads somewhere. */
public record Link(TextRange from, Place target) {}
