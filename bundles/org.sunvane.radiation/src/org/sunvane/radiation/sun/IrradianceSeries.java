package org.sunvane.radiation.sun;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Require;

/**
 * Each row's sun with its direct and diffuse light, from whichever of GHI, DNI and DHI a record has [W/m²]. The arrays
 * are shared, not copied, and must not change.
 *
 * @param ghi with no gaps
 * @param dni NaN where it is not known
 * @param dhi NaN where it is not known
 */
public record IrradianceSeries(SunPath sun, double[] ghi, double[] dni, double[] dhi) {
    /** Light beyond this, over that above the atmosphere, is not explained by a row's length [W/m²]. */
    private static final double LEEWAY = 100;

    public IrradianceSeries {
        Require.that(
                ghi.length == sun.rows() && dni.length == sun.rows() && dhi.length == sun.rows(),
                "GHI, DNI and DHI need a value for each row");
    }

    /** A copy of a record's GHI in which each missing value is made from its two parts, if the row has both. */
    public static double[] completedGlobal(SunPath sun, double[] ghi, double[] dni, double[] dhi) {
        return IntStream.range(0, ghi.length)
                .mapToDouble(row -> Double.isNaN(ghi[row]) && !Double.isNaN(dni[row] + dhi[row])
                        ? Irradiance.ofDirectAndDiffuse(dni[row], dhi[row], sun.at(row))
                                .ghi()
                        : ghi[row])
                .toArray();
    }

    public int rows() {
        return ghi.length;
    }

    public boolean isDark(int row) {
        return ghi[row] == 0 && !(dni[row] > 0) && !(dhi[row] > 0);
    }

    /** Any two parts give the third, and GHI alone is split by {@link Irradiance#erbs}. */
    public Irradiance light(int row) {
        if (Double.isNaN(dni[row])) {
            return Double.isNaN(dhi[row])
                    ? Irradiance.erbs(ghi[row], sun.at(row))
                    : Irradiance.ofGlobalAndDiffuse(ghi[row], dhi[row], sun.at(row));
        }
        return Double.isNaN(dhi[row])
                ? Irradiance.ofGlobalAndDirect(ghi[row], dni[row], sun.at(row))
                : new Irradiance(ghi[row], dni[row], dhi[row]);
    }

    /** The share of the global irradiation that Erbs's relation must split, for want of both parts. */
    public double splitShare() {
        return share(row -> Double.isNaN(dni[row]) && Double.isNaN(dhi[row]) ? ghi[row] : 0);
    }

    /** The share of the global irradiation that is clearly more than reaches the top of the atmosphere. */
    public double excessShare() {
        return share(row -> Math.max(0, ghi[row] - sun.at(row).extraterrestrialHorizontal() - LEEWAY));
    }

    /** The global irradiation over that above the atmosphere; NaN in a polar night. */
    public double clearnessIndex() {
        return sum(row -> ghi[row]) / sum(row -> sun.at(row).extraterrestrialHorizontal());
    }

    private double share(IntToDoubleFunction part) {
        double sum = sum(part);
        return sum > 0 ? sum / sum(row -> ghi[row]) : 0;
    }

    private double sum(IntToDoubleFunction value) {
        return IntStream.range(0, rows()).mapToDouble(value).sum();
    }
}
