package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Predictor.EXTRATERRESTRIAL;
import static org.sunvane.radiation.model.Predictor.ROOT_RANGE;
import static org.sunvane.radiation.published.Terms.ONE;
import static org.sunvane.radiation.published.Terms.linear;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;
import org.sunvane.radiation.model.Target;

/** The form of the R package sirad. */
@Component(service = RadiationModel.class)
public final class HargreavesOffset extends SimpleModel {
    public HargreavesOffset() {
        super(
                "hargreaves_offset",
                "G = a G0 sqrt(dT) + b (Hargreaves, as the R package sirad writes it).",
                Formula.of(Target.RADIATION, linear(EXTRATERRESTRIAL.times(ROOT_RANGE), ONE)));
    }
}
