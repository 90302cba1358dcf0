package org.sunvane.radiation.model;

import java.util.List;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;

/** A model with one formula, and nothing in brackets after its name. */
public abstract class SimpleModel implements RadiationModel {
    private final String name;
    private final String help;
    private final Formula formula;

    protected SimpleModel(String name, String help, Formula formula) {
        this.name = name;
        this.help = help;
        this.formula = formula;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String help() {
        return help;
    }

    @Override
    public final Formula formula(List<Double> arguments) {
        if (!arguments.isEmpty()) {
            throw Problem.error(Codes.WRONG_VALUE, Place.NOWHERE, name + " takes nothing in brackets. Remove them.")
                    .stop();
        }
        return formula;
    }
}
