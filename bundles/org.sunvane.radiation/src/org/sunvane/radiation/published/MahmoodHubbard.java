package org.sunvane.radiation.published;

import static java.lang.Math.PI;
import static org.sunvane.radiation.model.Operation.ABS;
import static org.sunvane.radiation.model.Operation.ASIN;
import static org.sunvane.radiation.model.Operation.COS;
import static org.sunvane.radiation.model.Operation.SIN;
import static org.sunvane.radiation.model.Operation.SQRT;
import static org.sunvane.radiation.model.Operation.TAN;
import static org.sunvane.radiation.model.Predictor.DAY;
import static org.sunvane.radiation.model.Predictor.LATITUDE;
import static org.sunvane.radiation.model.Predictor.RANGE;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;
import org.sunvane.radiation.model.Target;
import org.sunvane.radiation.model.Term;

/** With the clear-day curve as the R package sirad gives it, which is defined from the equator to about 65 N. */
@Component(service = RadiationModel.class)
public final class MahmoodHubbard extends SimpleModel {
    public MahmoodHubbard() {
        super(
                "mahmood_hubbard",
                "G = (0.182 dT^0.69 (t I)^0.91 - 2.4999)/0.8023, with t I a clear day's radiation (Mahmood and Hubbard)."
                        + " Nothing is fitted; for daily values in the northern hemisphere.",
                Formula.of(Target.RADIATION, radiation())
                        .wherePositive(LATITUDE)
                        .meantFor(Step.DAILY));
    }

    private static Term radiation() {
        Term transmissivity =
                ABS.of(DAY.plus(-182)).over(183).pow(1.5).times(0.12).plus(0.8);
        Term biased = RANGE.pow(0.69)
                .times(transmissivity.times(clearDay()).pow(0.91))
                .times(0.182);
        return biased.plus(-2.4999).over(0.8023);
    }

    /** [MJ/m²/d] */
    private static Term clearDay() {
        Term sin = SIN.of(LATITUDE);
        Term cos = COS.of(LATITUDE);
        Term squaredSine = Term.of(0.007895)
                .over(cos)
                .plus(TAN.of(LATITUDE).times(0.2168875))
                .plus(0.5);
        Term longestDay = ASIN.of(SQRT.of(squaredSine)).times(0.267 * 180 / PI);
        Term arc = cos.times(SIN.of(longestDay.times(PI / 24)));
        Term mean = sin.times(longestDay.times(46.355).plus(-574.3885)).plus(arc.times(816.41));
        Term swing = sin.times(longestDay.times(-1.509).plus(574.355)).minus(arc.times(26.59));
        Term season = COS.of(DAY.plus(10.5).times(2 * PI / 365));
        return mean.minus(swing.times(season)).times(cos.times(0.29).plus(0.52)).times(0.04188);
    }
}
