package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Operation.SQRT;
import static org.sunvane.radiation.model.Predictor.CLOUD;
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
public final class SupitVanKappel extends SimpleModel {
    public SupitVanKappel() {
        super(
                "supit_van_kappel",
                "G = G0 (a sqrt(dT) + b sqrt(1 - cloud/8)) + c (Supit and van Kappel).",
                Formula.of(
                        Target.RADIATION,
                        linear(
                                EXTRATERRESTRIAL.times(ROOT_RANGE),
                                EXTRATERRESTRIAL.times(SQRT.of(ONE.minus(CLOUD.over(8)))),
                                ONE)));
    }
}
