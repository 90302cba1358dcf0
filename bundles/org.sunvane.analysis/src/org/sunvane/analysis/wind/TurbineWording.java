package org.sunvane.analysis.wind;

import org.sunvane.atmosphere.CatalogueTurbine;
import org.sunvane.atmosphere.CurveTurbine;
import org.sunvane.atmosphere.DensityCorrection;
import org.sunvane.atmosphere.RotorTurbine;
import org.sunvane.atmosphere.Turbine;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.settings.Types;

/** Puts a turbine into words. */
public final class TurbineWording {
    private TurbineWording() {}

    /** A sentence for the findings: the model, how density enters it, and what happens in a storm. */
    public static String describe(Turbine turbine) {
        if (turbine instanceof CurveTurbine curve) {
            String last = speed(curve.lastSpeed(curve.referenceDensity()));
            String storm = curve.cutOut().isEmpty()
                    ? "Past its last point (" + last + ") the output is zero."
                    : curve.cutOut().getAsDouble() > curve.lastSpeed(curve.referenceDensity())
                            ? "Past its last point (" + last + ") that power is held up to the cut-out at "
                                    + speed(curve.cutOut().getAsDouble()) + "."
                            : "The turbine stops above " + speed(curve.cutOut().getAsDouble()) + ".";
            return "The power curve is " + describe(curve.correction()) + ". " + storm;
        }
        if (turbine instanceof CatalogueTurbine data) {
            return "Output rises with the cube of the wind from " + speed(data.cutIn()) + " to "
                    + Numbers.show(data.ratedPower(), "kW") + " at " + speed(data.ratedSpeed()) + ", and stops above "
                    + speed(data.cutOut()) + ". The curve is " + describe(data.correction()) + ".";
        }
        RotorTurbine rotor = (RotorTurbine) turbine;
        return "Output is " + Numbers.percent(rotor.efficiency()) + " of the wind's power through "
                + Numbers.significant(rotor.area(), 4)
                + " m², from " + speed(rotor.cutIn()) + " to " + speed(rotor.cutOut())
                + (rotor.limit().isPresent()
                        ? " and up to " + Numbers.show(rotor.ratedPower(), "kW")
                        : ", with no limit")
                + ".";
    }

    private static String describe(DensityCorrection correction) {
        return correction == DensityCorrection.NONE
                ? "not corrected for density"
                : "corrected for density by shifting its speeds (" + Types.word(correction) + ")";
    }

    static String speed(double value) {
        return Numbers.show(value, "m/s");
    }
}
