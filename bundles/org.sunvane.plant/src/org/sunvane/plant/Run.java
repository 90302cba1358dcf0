package org.sunvane.plant;

/**
 * One use of an optional load, which energy management may move as a whole.
 *
 * @param start its first step, as planned
 * @param power in each of its steps [kW]; must not change
 */
public record Run(String name, int start, double[] power) {
    /** The step after its last. */
    public int end() {
        return start + power.length;
    }

    /** [kWh] */
    public double energy(double stepHours) {
        double sum = 0;
        for (double step : power) {
            sum += step;
        }
        return sum * stepHours;
    }
}
