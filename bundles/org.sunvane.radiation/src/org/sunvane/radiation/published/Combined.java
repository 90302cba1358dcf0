package org.sunvane.radiation.published;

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

/** Sunshine, temperature range and season together. */
@Component(service = RadiationModel.class)
public final class Combined extends SimpleModel {
    public Combined() {
        super(
                "combined",
                "K = a + b s + c sqrt(s) + d sqrt(dT) + e cos(w) + f sin(w), with w = 2 pi day/365.",
                Formula.clearness(linear(ONE, S, ROOT_S, ROOT_RANGE, COS_YEAR, SIN_YEAR)));
    }
}
