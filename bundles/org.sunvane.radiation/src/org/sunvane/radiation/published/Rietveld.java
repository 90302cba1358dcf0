package org.sunvane.radiation.published;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** Its coefficients are fixed, and were meant for monthly means. */
@Component(service = RadiationModel.class)
public final class Rietveld extends SimpleModel {
    public Rietveld() {
        super(
                "rietveld",
                "K = 0.18 + 0.62 s (Rietveld, 1978). Nothing is fitted.",
                AngstromPrescott.FORMULA.fixedAt(0.18, 0.62));
    }
}
