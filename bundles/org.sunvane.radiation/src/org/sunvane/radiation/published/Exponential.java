package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Operation.EXP;
import static org.sunvane.radiation.published.Terms.A;
import static org.sunvane.radiation.published.Terms.B;
import static org.sunvane.radiation.published.Terms.S;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** Katiyar et al., eq. 7. */
@Component(service = RadiationModel.class)
public final class Exponential extends SimpleModel {
    static final Formula FORMULA =
            Formula.clearness(A.near(0.25).times(EXP.of(B.near(1.2).times(S))));

    public Exponential() {
        super("exponential", "K = a exp(b s), by true least squares and not log-linearised (Katiyar et al.).", FORMULA);
    }
}
