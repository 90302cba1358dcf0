package org.sunvane.core.settings;

import java.util.List;
import org.sunvane.core.problem.Place;

/**
 * A service that a study names.
 *
 * @param arguments the numbers in brackets after its name
 * @param label as results should call it: {@code polynomial(6)}
 */
public record Chosen<S>(S service, List<Double> arguments, String label, Place place) {}
