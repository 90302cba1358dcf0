package org.sunvane.radiation.model;

import java.util.List;
import org.sunvane.core.service.Extension;

/**
 * A model that a study can name after {@code models =}. Register it as a service under this interface, and it is
 * validated, fitted, cross-validated and ranked like the built-in ones. Most models can extend {@link SimpleModel}.
 */
public interface RadiationModel extends Extension {
    /**
     * @param arguments the numbers in brackets after the name
     * @throws org.sunvane.core.problem.ProblemException with no place, if they do not suit
     */
    Formula formula(List<Double> arguments);

    /** The arguments to try when a study names no models. */
    default List<List<Double>> variants() {
        return List.of(List.of());
    }
}
