package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Operation.COS;
import static org.sunvane.radiation.model.Predictor.LATITUDE;
import static org.sunvane.radiation.published.Terms.S;
import static org.sunvane.radiation.published.Terms.linear;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** Its coefficients are fixed, and were meant for monthly means. */
@Component(service = RadiationModel.class)
public final class GloverMcCulloch extends SimpleModel {
    public GloverMcCulloch() {
        super(
                "glover_mcculloch",
                "K = 0.29 cos(lat) + 0.52 s (Glover and McCulloch). Nothing is fitted.",
                Formula.clearness(linear(COS.of(LATITUDE), S)).fixedAt(0.29, 0.52));
    }
}
