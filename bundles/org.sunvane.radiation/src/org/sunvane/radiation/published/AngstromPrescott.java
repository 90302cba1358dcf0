package org.sunvane.radiation.published;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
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
        boolean usual = a >= 0.1 && a <= 0.4 && b >= 0.3 && b <= 0.7 && a + b >= 0.6 && a + b <= 0.9;
        return usual
                ? Optional.empty()
                : Optional.of("a = " + Numbers.significant(a, 3) + " and b = " + Numbers.significant(b, 3)
                        + " lie outside the usual 0.1 to 0.4 for a, 0.3 to 0.7 for b and 0.6 to 0.9 for their sum.");
    }
}
