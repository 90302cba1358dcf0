package org.sunvane.pv.circuit;

import org.sunvane.pv.Cell;
import org.sunvane.pv.Conditions;
import org.sunvane.pv.KeyPoints;

/**
 * Solves the diode equation of one cell without allocating. Set it up, ask, and read what it left at the last junction
 * voltage. For one thread.
 */
public final class Circuit {
    private static final int MAX_STEPS = 100;
    /** Halley's method cubes its error, so a step of this size in the exponent leaves only rounding. */
    private static final double LAST_STEP = 1e-5;

    private final double[] saturation;
    private final double[] steepness;
    private final double[] growth;
    private double photocurrent;
    private double series;
    private double shunt;
    private double diodeCurrent;
    private double conductance;
    private double curvature;
    private double steepest;

    public Circuit(int diodes) {
        saturation = new double[diodes];
        steepness = new double[diodes];
        growth = new double[diodes];
    }

    /** @param temperature [°C] */
    public static Circuit of(Cell cell, double temperature) {
        Circuit circuit = new Circuit(cell.diodes().size());
        circuit.set(cell.photocurrent(), cell.seriesResistance(), 1 / cell.shuntResistance());
        double thermal = Conditions.thermalVoltage(temperature);
        for (int j = 0; j < cell.diodes().size(); j++) {
            circuit.setDiode(
                    j,
                    cell.diodes().get(j).saturationCurrent(),
                    1 / (cell.diodes().get(j).ideality() * thermal));
        }
        return circuit;
    }

    /** Sets Iph [A], Rs [ohm] and 1/Rsh [S]. */
    public void set(double iph, double seriesResistance, double shuntConductance) {
        photocurrent = iph;
        series = seriesResistance;
        shunt = shuntConductance;
    }

    /** Sets I0 [A] and q/(n k T) [1/V]. */
    public void setDiode(int diode, double saturationCurrent, double perVolt) {
        saturation[diode] = saturationCurrent;
        steepness[diode] = perVolt;
    }

    /** The current [A] at a junction voltage u = V + I Rs [V], where the equation is explicit. */
    public double atJunction(double u) {
        double sum = 0;
        double slope = 0;
        double secondDerivative = 0;
        double most = 0;
        for (int j = 0; j < saturation.length; j++) {
            double b = steepness[j];
            growth[j] = Exponential.growth(b * u);
            sum += saturation[j] * growth[j];
            double rise = saturation[j] * (growth[j] + 1) * b;
            slope += rise;
            secondDerivative += rise * b;
            most = b > most ? b : most;
        }
        diodeCurrent = sum;
        conductance = slope + shunt;
        curvature = secondDerivative;
        steepest = most;
        return photocurrent - sum - shunt * u;
    }

    /**
     * The current [A] at a terminal voltage [V]. The equation is concave and falling in the current, so Newton's method
     * converges from any guess; a ceiling on the junction voltage keeps it quick and free of overflow.
     */
    public double current(double voltage, double guess) {
        double current = guess;
        double drive = photocurrent * series + (voltage > 0 ? voltage : 0);
        for (int i = 0; i < MAX_STEPS; i++) {
            double residual = atJunction(voltage + current * series) - current;
            if (series == 0) {
                return photocurrent - diodeCurrent - shunt * voltage;
            }
            if (diodeCurrent * series > (saturation.length + 1) * drive && drive > 0) {
                current = (junctionCarrying(drive / series) - voltage) / series;
                continue;
            }
            double stiffness = 1 / (1 + series * conductance);
            double step = residual * stiffness;
            double halley = 0.5 * step * series * series * curvature * stiffness;
            if (Math.abs(halley) < 0.5) {
                step /= 1 + halley;
            }
            if (drive == 0 && voltage + (current + step) * series > 0) {
                step = -voltage / series - current;
            }
            current += step;
            if (Math.abs(step * series * steepest) < LAST_STEP) {
                shiftJunction(step * series);
                break;
            }
        }
        return current;
    }

    /** A diode's exp(x) - 1 at the last junction voltage. */
    public double growth(int diode) {
        return growth[diode];
    }

    /** The diodes' and the shunt's dI/du at the last junction voltage [S]. */
    public double conductance() {
        return conductance;
    }

    public KeyPoints keyPoints() {
        if (photocurrent < Double.MIN_NORMAL) {
            return KeyPoints.ZERO;
        }
        double isc = current(0, 0);
        double voc = openCircuitVoltage();
        if (voc == Double.POSITIVE_INFINITY) {
            return new KeyPoints(isc, voc, isc, voc);
        }
        double u = junctionAtMaximumPower(isc * series, voc);
        double imp = atJunction(u);
        return new KeyPoints(isc, voc, imp, u - imp * series);
    }

    private double openCircuitVoltage() {
        double u = Math.min(junctionCarrying(photocurrent), photocurrent / shunt);
        for (int i = 0; i < MAX_STEPS && Double.isFinite(u); i++) {
            double step = atJunction(u) / conductance;
            u += step;
            if (Math.abs(step) <= 1e-10 * u) {
                break;
            }
        }
        return u;
    }

    /** The root of dP/du = I (1 + 2 Rs g) - u g, by Newton's method inside a shrinking bracket. */
    private double junctionAtMaximumPower(double shortCircuit, double openCircuit) {
        double low = shortCircuit;
        double high = openCircuit;
        double u = low + 0.85 * (high - low);
        for (int i = 0; i < MAX_STEPS; i++) {
            double current = atJunction(u);
            double slope = current * (1 + 2 * series * conductance) - u * conductance;
            double secondDerivative =
                    curvature * (2 * series * current - u) - 2 * conductance * (1 + series * conductance);
            double next = u - slope / secondDerivative;
            if (Math.abs(next - u) <= 1e-10 * (openCircuit - shortCircuit)) {
                return next;
            }
            if (slope > 0) {
                low = u;
            } else {
                high = u;
            }
            u = next > low && next < high ? next : (low + high) / 2;
        }
        return u;
    }

    /** The lowest junction voltage at which one diode alone carries a current. */
    private double junctionCarrying(double current) {
        double u = Double.POSITIVE_INFINITY;
        for (int j = 0; j < saturation.length; j++) {
            u = Math.min(u, Math.log1p(current / saturation[j]) / steepness[j]);
        }
        return u;
    }

    /** Carries the exponentials over the last, tiny step by their series. */
    private void shiftJunction(double by) {
        for (int j = 0; j < growth.length; j++) {
            double x = steepness[j] * by;
            growth[j] += (growth[j] + 1) * (x + 0.5 * x * x);
        }
        conductance += curvature * by;
    }
}
