package org.sunvane.pv.fit;

import java.util.Arrays;
import java.util.List;
import org.sunvane.core.settings.Described;

/** How many diodes the equivalent circuit has. */
public enum DiodeModel implements Described {
    SINGLE_DIODE("One diode and five parameters: Iph, I01, n1, Rs and Rsh."),
    DOUBLE_DIODE("Adds a second diode, I02 and n2, usually for recombination in the junction."),
    THREE_DIODE("Adds a third diode, I03 and n3, usually for leakage at edges and grain boundaries.");

    private final String help;
    private final List<Parameter> parameters;

    DiodeModel(String help) {
        this.help = help;
        this.parameters = Arrays.stream(Parameter.values())
                .filter(p -> p.diode() < diodes())
                .toList();
    }

    public int diodes() {
        return ordinal() + 1;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public String help() {
        return help;
    }
}
