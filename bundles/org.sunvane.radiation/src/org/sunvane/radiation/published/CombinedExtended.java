package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Predictor.EXTRATERRESTRIAL;
import static org.sunvane.radiation.model.Predictor.ROOT_RANGE;
import static org.sunvane.radiation.published.Terms.COS_YEAR;
import static org.sunvane.radiation.published.Terms.ONE;
import static org.sunvane.radiation.published.Terms.ROOT_S;
import static org.sunvane.radiation.published.Terms.S;
import static org.sunvane.radiation.published.Terms.SIN_YEAR;
import static org.sunvane.radiation.published.Terms.linear;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;
import org.sunvane.radiation.model.Target;

/** {@link Combined} with a seasonal effect of sunshine, fitted on radiation so that summer weighs more. */
@Component(service = RadiationModel.class)
public final class CombinedExtended extends SimpleModel {
    public CombinedExtended() {
        super(
                "combined_extended",
                "G = G0 (K of combined + g sqrt(s) cos(w) + h sqrt(s) sin(w)), fitted on G.",
                Formula.of(
                        Target.RADIATION,
                        EXTRATERRESTRIAL.times(linear(
                                ONE,
                                S,
                                ROOT_S,
                                ROOT_RANGE,
                                COS_YEAR,
                                SIN_YEAR,
                                ROOT_S.times(COS_YEAR),
                                ROOT_S.times(SIN_YEAR)))));
    }
}
