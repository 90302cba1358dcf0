package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Operation.MAX;
import static org.sunvane.radiation.model.Operation.SQRT;
import static org.sunvane.radiation.model.Predictor.ROOT_RANGE;
import static org.sunvane.radiation.model.Predictor.TWO_MINIMA_RANGE;
import static org.sunvane.radiation.published.Terms.COS_YEAR;
import static org.sunvane.radiation.published.Terms.ONE;
import static org.sunvane.radiation.published.Terms.SIN_YEAR;
import static org.sunvane.radiation.published.Terms.linear;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.Predictor;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;
import org.sunvane.radiation.model.Target;
import org.sunvane.radiation.model.Term;

/** The fall from a day's maximum to both minima around it tells a clear day from a change of air mass. */
@Component(service = RadiationModel.class)
public final class TwoMinima extends SimpleModel {
    private static final Term D = SQRT.of(MAX.of(TWO_MINIMA_RANGE, Term.of(0)));

    public TwoMinima() {
        super(
                "two_minima",
                "G = G0 (a + b sqrt(dT) + c D + d cos(w) + e sin(w) + f D cos(w) + g D sin(w)), with D = sqrt(max(dT2, 0))"
                        + " and w = 2 pi day/365. For daily values.",
                Formula.of(
                                Target.RADIATION,
                                Predictor.EXTRATERRESTRIAL.times(linear(
                                        ONE, ROOT_RANGE, D, COS_YEAR, SIN_YEAR, D.times(COS_YEAR), D.times(SIN_YEAR))))
                        .meantFor(Step.DAILY));
    }
}
