package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Predictor.EXTRATERRESTRIAL;
import static org.sunvane.radiation.model.Predictor.MAXIMUM;
import static org.sunvane.radiation.model.Predictor.RAIN;
import static org.sunvane.radiation.model.Predictor.ROOT_RANGE;
import static org.sunvane.radiation.published.Terms.ONE;
import static org.sunvane.radiation.published.Terms.linear;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;
import org.sunvane.radiation.model.Target;

/** {@link HargreavesOffset} with the day's heat and rain. */
@Component(service = RadiationModel.class)
public final class Hunt extends SimpleModel {
    public Hunt() {
        super(
                "hunt",
                "G = a G0 sqrt(dT) + b tmax + c rain + d rain^2 + e (Hunt et al.).",
                Formula.of(
                        Target.RADIATION, linear(EXTRATERRESTRIAL.times(ROOT_RANGE), MAXIMUM, RAIN, RAIN.pow(2), ONE)));
    }
}
