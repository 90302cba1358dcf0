package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Predictor.RELATIVE_SUNSHINE;
import static org.sunvane.radiation.published.Terms.A;
import static org.sunvane.radiation.published.Terms.B;
import static org.sunvane.radiation.published.Terms.S;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** Katiyar et al., eq. 8. */
@Component(service = RadiationModel.class)
public final class Power extends SimpleModel {
    static final Formula FORMULA =
            Formula.clearness(A.near(0.7).times(S.pow(B.near(0.5)))).wherePositive(RELATIVE_SUNSHINE);

    public Power() {
        super("power", "K = a s^b (Katiyar et al.). It does not hold on days with no sunshine.", FORMULA);
    }
}
