package org.sunvane.data.check;

import org.sunvane.data.Step;
import org.sunvane.data.Variable;

/**
 * The values that a variable can take on Earth, in its fixed unit.
 *
 * @param cause what values outside usually come from
 */
public record Bounds(double low, double high, String cause) {
    private static final String UNIT_OR_CODE = "a wrong unit or a missing-value code";

    public static Bounds of(Variable variable, Step step) {
        boolean brief = step.isSubDaily();
        return switch (variable) {
            // Thermopiles read a little below zero at night, and cloud edges can focus light.
            case GHI, DHI -> new Bounds(brief ? -50 : 0, brief ? 2000 : 570, UNIT_OR_CODE);
            case DNI -> new Bounds(brief ? -50 : 0, 1420, UNIT_OR_CODE);
            case SUNSHINE ->
                new Bounds(
                        0, brief ? 1.001 * step.seconds() / 3600 : 24, "minutes or tenths of an hour taken for hours");
            case TEMPERATURE, TMAX, TMIN, DEW_POINT ->
                new Bounds(-95, 60, "degF, K or tenths of a degree, or a missing-value code");
            case HUMIDITY -> new Bounds(0, 103, "a wet sensor or a missing-value code");
            case SPECIFIC_HUMIDITY -> new Bounds(0, 50, UNIT_OR_CODE);
            case PRESSURE -> new Bounds(300, 1090, "Pa or kPa taken for hPa, or the reverse");
            case SEA_LEVEL_PRESSURE -> new Bounds(850, 1090, "Pa or kPa taken for hPa, or the reverse");
            case WIND_SPEED -> new Bounds(0, 75, "km/h or tenths taken for m/s, or a missing-value code");
            case WIND_DIRECTION -> new Bounds(0, 360, "a code for calm or variable wind");
            case ALBEDO -> new Bounds(0, 1, "per cent taken for a fraction");
            case CLOUD_COVER -> new Bounds(0, 9, "per cent taken for oktas");
            case RAIN -> new Bounds(0, 900, UNIT_OR_CODE);
            case LOAD -> new Bounds(0, 1e9, "a meter that also counts export, or a missing-value code");
            case PV_YIELD, WIND_YIELD -> new Bounds(-0.05, 1.6, "W/kW or a whole plant's output taken for kW/kW");
        };
    }

    /** False for NaN. */
    public boolean excludes(double value) {
        return value < low || value > high;
    }
}
