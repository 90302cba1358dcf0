package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Predictor.ACTION;
import static org.sunvane.radiation.published.Terms.ONE;
import static org.sunvane.radiation.published.Terms.linear;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;
import org.sunvane.radiation.model.Target;

/** Andrisani et al., eqs. 4 and 5. */
@Component(service = RadiationModel.class)
public final class Dumas extends SimpleModel {
    public Dumas() {
        super(
                "dumas",
                "G = a + b F, with F = N0 dT (Dumas, 1984). It can fall below zero or exceed G0.",
                Formula.of(Target.RADIATION, linear(ONE, ACTION)));
    }
}
