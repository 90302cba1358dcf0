package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Predictor.ELEVATION;
import static org.sunvane.radiation.model.Predictor.ROOT_RANGE;
import static org.sunvane.radiation.published.Terms.K;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** The pressure is that of FAO-56's standard atmosphere at the site's elevation. */
@Component(service = RadiationModel.class)
public final class Allen extends SimpleModel {
    static final Formula FORMULA = Formula.clearness(
            K.times(ELEVATION.times(-0.0065 / 293).plus(1).pow(5.26 / 2)).times(ROOT_RANGE));

    public Allen() {
        super("allen", "K = k sqrt(P/101.3 kPa) sqrt(dT), with the pressure P from the elevation (Allen).", FORMULA);
    }
}
