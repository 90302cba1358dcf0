package org.sunvane.radiation.published;

import static org.sunvane.radiation.model.Predictor.ROOT_RANGE;
import static org.sunvane.radiation.published.Terms.K;

import org.osgi.service.component.annotations.Component;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.SimpleModel;

/** The form of FAO-56. */
@Component(service = RadiationModel.class)
public final class Hargreaves extends SimpleModel {
    static final Formula FORMULA = Formula.clearness(K.times(ROOT_RANGE));

    public Hargreaves() {
        super("hargreaves", "K = k sqrt(dT) (Hargreaves, as FAO-56 writes it).", FORMULA);
    }
}
