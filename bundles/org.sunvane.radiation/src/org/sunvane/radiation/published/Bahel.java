package org.sunvane.radiation.published;

import static org.sunvane.radiation.published.Terms.ONE;
import static org.sunvane.radiation.published.Terms.S;
import static org.sunvane.radiation.published.Terms.linear;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** Its coefficients are fixed, and were meant for monthly means. */
@Component(service = RadiationModel.class)
public final class Bahel extends SimpleModel {
    public Bahel() {
        super(
                "bahel",
                "K = 0.16 + 0.87 s - 0.61 s^2 + 0.34 s^3 (Bahel et al., 1987). Nothing is fitted.",
                Formula.clearness(linear(ONE, S, S.pow(2), S.pow(3))).fixedAt(0.16, 0.87, -0.61, 0.34));
    }
}
