package org.sunvane.pv;

import java.util.List;
import org.sunvane.core.problem.Require;

/**
 * Carries a device to other conditions, after De Soto, Klein and Beckman (2006): Iph follows the light and, linearly,
 * the temperature; Rsh falls in proportion to the light; n and Rs stay; and
 *
 * <pre>I0 = I0ref [(T/Tref)³ exp(Eg(Tref)/(k Tref) - Eg(T)/(k T))]^(m/n)</pre>
 *
 * With one diode and m = n this is De Soto's law. With m = 1 it is the textbook law of diffusion (n = 1) and
 * recombination (n = 2) diodes, whose Voc falls with heat at much the same rate whatever n a fit has found.
 *
 * @param irradiance under which the reference device was described [W/m²]
 * @param alpha change of the photocurrent, as a share of its reference value [1/K]
 * @param bandGap Eg at 25 °C [eV]
 * @param gapFactor m
 */
public record DeSoto(Device reference, double irradiance, double alpha, double bandGap, double gapFactor) {
    /** Silicon's band gap at 25 °C, as De Soto et al. take it [eV]. */
    public static final double SILICON_GAP = 1.121;

    /** Relative change of the band gap [1/K], also theirs. */
    public static final double GAP_SLOPE = -0.0002677;
    /** Half the span of the central differences that give temperature coefficients [K]. */
    private static final double HALF_STEP = 0.05;
    /** Keeps I0 finite. Long before this, the diode is a short circuit. */
    private static final double MAX_RISE = 500;

    public DeSoto {
        Require.positive("irradiance", irradiance, "W/m2");
        Require.finite("alpha", alpha, "per K");
        Require.positive("band gap", bandGap, "eV");
        Require.finite("gap factor", gapFactor, "");
    }

    /** De Soto's own law, for the reference's first diode. */
    public static DeSoto of(Device reference, double irradiance, double alpha, double bandGap) {
        return new DeSoto(
                reference,
                irradiance,
                alpha,
                bandGap,
                reference.cell().diodes().get(0).ideality());
    }

    public Device at(Conditions conditions) {
        Cell cell = reference.cell();
        double suns = conditions.irradiance() / irradiance;
        double temperature = conditions.temperature();
        double photocurrent =
                suns * cell.photocurrent() * Math.max(0, 1 + alpha * (temperature - reference.temperature()));
        double rise = logIntrinsic(temperature) - logIntrinsic(reference.temperature());
        List<Diode> diodes = cell.diodes().stream()
                .map(diode -> new Diode(
                        diode.saturationCurrent() * Math.exp(Math.min(MAX_RISE, rise * gapFactor / diode.ideality())),
                        diode.ideality()))
                .toList();
        Cell carried = new Cell(photocurrent, diodes, cell.seriesResistance(), cell.shuntResistance() / suns);
        return new Device(carried, reference.wiring(), temperature);
    }

    /** The change of each key point per kelvin, at standard conditions. */
    public Coefficients coefficients() {
        Conditions standard = Conditions.STANDARD;
        KeyPoints here = at(standard).keyPoints();
        KeyPoints warm = at(new Conditions(standard.irradiance(), standard.temperature() + HALF_STEP))
                .keyPoints();
        KeyPoints cool = at(new Conditions(standard.irradiance(), standard.temperature() - HALF_STEP))
                .keyPoints();
        return new Coefficients(
                (warm.isc() - cool.isc()) / (2 * HALF_STEP * here.isc()),
                (warm.voc() - cool.voc()) / (2 * HALF_STEP * here.voc()),
                (warm.pmp() - cool.pmp()) / (2 * HALF_STEP * here.pmp()));
    }

    /** The same device, with the m that gives Voc a relative temperature coefficient [1/K]. */
    public DeSoto withVocCoefficient(double beta) {
        DeSoto matched = this;
        // The coefficient is linear in m at the reference temperature and nearly so elsewhere, so few steps serve.
        for (int i = 0; i < 6; i++) {
            double here = matched.coefficients().voc();
            double step = 1e-3 * matched.gapFactor;
            double slope = (matched.withGapFactor(matched.gapFactor + step)
                                    .coefficients()
                                    .voc()
                            - here)
                    / step;
            double next = matched.gapFactor + (beta - here) / slope;
            if (!Double.isFinite(next)) {
                break;
            }
            matched = matched.withGapFactor(Math.max(matched.gapFactor / 4, Math.min(4 * matched.gapFactor, next)));
        }
        return matched;
    }

    /** The same device, with the m that gives Voc an absolute temperature coefficient [V/K]. */
    public DeSoto withVocSlope(double slope) {
        DeSoto matched = withVocCoefficient(slope / reference.keyPoints().voc());
        // The slope is a share of Voc at 25 °C, which itself moves with m.
        for (int round = 0; round < 4; round++) {
            matched = matched.withVocCoefficient(
                    slope / matched.at(Conditions.STANDARD).keyPoints().voc());
        }
        return matched;
    }

    public DeSoto withGapFactor(double factor) {
        return new DeSoto(reference, irradiance, alpha, bandGap, factor);
    }

    /** The logarithm of the squared intrinsic carrier density, but for a constant. */
    private double logIntrinsic(double temperature) {
        double thermal = Conditions.thermalVoltage(temperature);
        double gap = bandGap * (1 + GAP_SLOPE * (temperature - Conditions.STANDARD.temperature()));
        return 3 * Math.log(thermal) - gap / thermal;
    }

    /** Relative temperature coefficients of Isc, Voc and maximum power [1/K]. */
    public record Coefficients(double isc, double voc, double pmp) {}
}
