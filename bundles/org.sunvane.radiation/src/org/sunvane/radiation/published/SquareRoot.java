package org.sunvane.radiation.published;

import static org.sunvane.radiation.published.Terms.ONE;
import static org.sunvane.radiation.published.Terms.ROOT_S;
import static org.sunvane.radiation.published.Terms.S;
import static org.sunvane.radiation.published.Terms.linear;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** The root follows the steep rise of clearness over the first minutes of sunshine. */
@Component(service = RadiationModel.class)
public final class SquareRoot extends SimpleModel {
    public SquareRoot() {
        super(
                "square_root",
                "K = a + b s + c sqrt(s). On daily values it does as well as a sixth-order polynomial.",
                Formula.clearness(linear(ONE, S, ROOT_S)));
    }
}
