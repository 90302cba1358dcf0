package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Predictor.RANGE;
import static org.sunvane.radiation.published.Terms.A;
import static org.sunvane.radiation.published.Terms.B;
import static org.sunvane.radiation.published.Terms.C;
import static org.sunvane.radiation.published.Terms.saturating;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** Andrisani et al., eq. 3. Without its bound, a runs to infinity on many records. */
@Component(service = RadiationModel.class)
public final class BristowCampbell extends SimpleModel {
    public BristowCampbell() {
        super(
                "bristow_campbell",
                "K = a (1 - exp(-b dT^c)), with a at most 1 (Bristow and Campbell, 1984).",
                Formula.clearness(A.within(0, 1)
                        .near(0.75)
                        .times(saturating(
                                B.within(0, Double.POSITIVE_INFINITY).near(0.05).times(RANGE.pow(C.near(1.3)))))));
    }
}
