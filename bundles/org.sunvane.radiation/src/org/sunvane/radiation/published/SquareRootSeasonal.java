package org.sunvane.radiation.published;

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

/** {@link Combined} for stations that record no temperatures. */
@Component(service = RadiationModel.class)
public final class SquareRootSeasonal extends SimpleModel {
    public SquareRootSeasonal() {
        super(
                "square_root_seasonal",
                "K = a + b s + c sqrt(s) + d cos(w) + e sin(w), with w = 2 pi day/365.",
                Formula.clearness(linear(ONE, S, ROOT_S, COS_YEAR, SIN_YEAR)));
    }
}
