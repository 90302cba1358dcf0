package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Operation.EXP;
import static org.sunvane.radiation.model.Predictor.MAXIMUM;
import static org.sunvane.radiation.model.Predictor.MINIMUM;
import static org.sunvane.radiation.model.Predictor.TWO_MINIMA_RANGE;
import static org.sunvane.radiation.published.Terms.B;
import static org.sunvane.radiation.published.Terms.TAU;
import static org.sunvane.radiation.published.Terms.saturating;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.model.Coefficient;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** Tnc is bounded, since it runs to infinity where warm nights say nothing about cloud. */
@Component(service = RadiationModel.class)
public final class DonatelliCampbell extends SimpleModel {
    public DonatelliCampbell() {
        super(
                "donatelli_campbell",
                "K = tau (1 - exp(-b f dT2^2 exp(tmin/Tnc))), with f = 0.017 exp(exp(-0.053 (tmax + tmin)/2)) and tau the median of the highest 3 % of K (Donatelli and Campbell). For daily values.",
                Formula.clearness(TAU.times(saturating(B.within(0, Double.POSITIVE_INFINITY)
                                .near(0.3)
                                .times(EXP.of(EXP.of(MAXIMUM.plus(MINIMUM).times(-0.053 / 2)))
                                        .times(0.017)
                                        .times(TWO_MINIMA_RANGE.pow(2)))
                                .times(EXP.of(MINIMUM.over(
                                        Coefficient.named("Tnc").within(5, 500).near(50)))))))
                        .meantFor(Step.DAILY));
    }
}
