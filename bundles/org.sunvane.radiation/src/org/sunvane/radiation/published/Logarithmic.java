package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Operation.LN;
import static org.sunvane.radiation.model.Predictor.RELATIVE_SUNSHINE;
import static org.sunvane.radiation.published.Terms.ONE;
import static org.sunvane.radiation.published.Terms.S;
import static org.sunvane.radiation.published.Terms.linear;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** Katiyar et al., eq. 9, whose "log" is the natural logarithm. */
@Component(service = RadiationModel.class)
public final class Logarithmic extends SimpleModel {
    static final Formula FORMULA = Formula.clearness(linear(LN.of(S), ONE)).wherePositive(RELATIVE_SUNSHINE);

    public Logarithmic() {
        super("logarithmic", "K = a ln(s) + b (Katiyar et al.). It does not hold on days with no sunshine.", FORMULA);
    }
}
