package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Predictor.ELEVATION;
import static org.sunvane.radiation.model.Predictor.ROOT_RANGE;
import static org.sunvane.radiation.published.Terms.K;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** At one site it fits exactly as {@link Hargreaves} does; it differs when carried to another height. */
@Component(service = RadiationModel.class)
public final class Annandale extends SimpleModel {
    public Annandale() {
        super(
                "annandale",
                "K = k (1 + 2.7e-5 elevation) sqrt(dT) (Annandale et al.).",
                Formula.clearness(K.times(ELEVATION.times(2.7e-5).plus(1)).times(ROOT_RANGE)));
    }
}
