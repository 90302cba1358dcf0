package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Predictor.ACTION;
import static org.sunvane.radiation.published.Terms.ONE;
import static org.sunvane.radiation.published.Terms.linear;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;
import org.sunvane.radiation.model.Target;

/** Andrisani et al., eq. 6. */
@Component(service = RadiationModel.class)
public final class DumasSunshine extends SimpleModel {
    public DumasSunshine() {
        super(
                "dumas_sunshine",
                "N = a + b F, the second Dumas equation. It predicts sunshine, so it is not ranked with the others.",
                Formula.of(Target.SUNSHINE, linear(ONE, ACTION)));
    }
}
