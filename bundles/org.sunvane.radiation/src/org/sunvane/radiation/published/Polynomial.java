package org.sunvane.radiation.published;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.radiation.model.Coefficient;
import org.sunvane.radiation.model.Formula;
import org.sunvane.radiation.model.RadiationModel;
import org.sunvane.radiation.model.Term;

/** Katiyar et al., eqs. 6 and 10. */
@Component(service = RadiationModel.class)
public final class Polynomial implements RadiationModel {
    private static final int MAX_ORDER = 10;

    @Override
    public String name() {
        return "polynomial";
    }

    @Override
    public String help() {
        return "K = c0 + c1 s + ... + cn s^n, with the order n from 1 to 10 in brackets (Katiyar et al.)."
                + " High orders need hundreds of points.";
    }

    @Override
    public Formula formula(List<Double> arguments) {
        double order = arguments.size() == 1 ? arguments.get(0) : 0;
        if (order < 1 || order > MAX_ORDER || order != Math.rint(order)) {
            String message = "polynomial needs its order in brackets, one whole number from 1 to " + MAX_ORDER
                    + ". Write polynomial(2), for example.";
            throw Problem.error(Codes.OUT_OF_RANGE, Place.NOWHERE, message).stop();
        }
        Term sum = Coefficient.named("c0");
        for (int power = 1; power <= order; power++) {
            sum = sum.plus(Coefficient.named("c" + power).times(Terms.S.pow(power)));
        }
        return Formula.clearness(sum);
    }

    /** The first order is left to {@link AngstromPrescott}. */
    @Override
    public List<List<Double>> variants() {
        return IntStream.rangeClosed(2, MAX_ORDER)
                .mapToObj(order -> List.of((double) order))
                .toList();
    }
}
