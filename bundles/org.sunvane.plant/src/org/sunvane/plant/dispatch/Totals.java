package org.sunvane.plant.dispatch;

/**
 * What a plant did over some hours. Energies are in kWh, and
 * {@code pv + wind + discharged + generated + unmet = load + charged + spilled}.
 *
 * @param charged taken in by the battery, before its losses
 * @param discharged given out by the battery, after its losses
 * @param spilled sent to the dump load
 */
public record Totals(
        double hours,
        double load,
        double pv,
        double wind,
        double charged,
        double discharged,
        double generated,
        double unmet,
        double spilled,
        double generatorHours,
        double unmetHours) {
    public static final Totals NONE = new Totals(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** Load and unmet load are summed in different orders, so they differ by this share where nothing is served. */
    private static final double ROUNDING = 1e-11;

    public double served() {
        return load - unmet > ROUNDING * load ? load - unmet : 0;
    }

    /** Unmet energy over the load's; 0 where there is no load. */
    public double unmetShare() {
        return served() > 0 ? unmet / load : Math.signum(load);
    }

    /** What sun, wind and battery together failed to give. */
    public double shortfall() {
        return generated + unmet;
    }

    /** These totals plus a multiple of others. */
    public Totals plus(Totals other, double factor) {
        return new Totals(
                hours + factor * other.hours,
                load + factor * other.load,
                pv + factor * other.pv,
                wind + factor * other.wind,
                charged + factor * other.charged,
                discharged + factor * other.discharged,
                generated + factor * other.generated,
                unmet + factor * other.unmet,
                spilled + factor * other.spilled,
                generatorHours + factor * other.generatorHours,
                unmetHours + factor * other.unmetHours);
    }
}
