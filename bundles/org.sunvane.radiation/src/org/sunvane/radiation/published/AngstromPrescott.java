package org.sunvane.radiation.published;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** Katiyar et al., eq. 1; Andrisani et al., eq. 1. */
@Component(service = RadiationModel.class)
public final class AngstromPrescott extends SimpleModel {
    static final Formula FORMULA =
            Formula.clearness(Terms.linear(Terms.ONE, Terms.S)).doubting(AngstromPrescott::doubt);

    public AngstromPrescott() {
        super("angstrom_prescott", "K = a + b s (Ångström, 1924; Prescott, 1940).", FORMULA);
    }

    /** The limits are those of the crop simulator PCSE. */
    private static Optional<String> doubt(double[] fitted) {
        double a = fitted[0];
        double b = fitted[1];
        List<String> unusual = Stream.of(
                        outside("a", a, 0.1, 0.4), outside("b", b, 0.3, 0.7), outside("a + b", a + b, 0.6, 0.9))
                .flatMap(Optional::stream)
                .toList();
        return unusual.isEmpty() ? Optional.empty() : Optional.of(Names.and(unusual) + ".");
    }

    private static Optional<String> outside(String name, double value, double low, double high) {
        return value >= low && value <= high
                ? Optional.empty()
                : Optional.of(name + " = " + Numbers.significant(value, 3) + " lies outside the usual " + low + " to "
                        + high);
    }
}
