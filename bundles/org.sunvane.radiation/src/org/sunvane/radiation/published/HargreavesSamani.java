package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Predictor.ROOT_RANGE;
import static org.sunvane.radiation.published.Terms.ONE;
import static org.sunvane.radiation.published.Terms.linear;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** Andrisani et al., eq. 2. Unlike {@link Hargreaves}, it has an intercept. */
@Component(service = RadiationModel.class)
public final class HargreavesSamani extends SimpleModel {
    public HargreavesSamani() {
        super(
                "hargreaves_samani",
                "K = a + b sqrt(dT) (Hargreaves and Samani, 1982, as Andrisani et al. write it).",
                Formula.clearness(linear(ONE, ROOT_RANGE)));
    }
}
