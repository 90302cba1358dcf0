package org.sunvane.plant.yield;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * What one kW of a {@link PvSystem} gives in each row of its weather. The arrays must not change.
 *
 * @param power delivered: AC if there is an inverter [kW/kW]
 * @param dc after the DC losses [kW/kW]
 * @param irradiance on the plane of the array (POA) before any shading, weighted by the subarrays' shares [W/m²]
 * @param cellTemperature weighted likewise [°C]
 * @param moduleVoltage at maximum power, weighted by the subarrays' power; NaN without light or a diode model [V]
 * @param stages the mean output after each link that the system has, of which the last is that of {@code power}
 * @param subarrays in the system's order
 */
public record PvYield(
        double[] power,
        double[] dc,
        double[] irradiance,
        double[] cellTemperature,
        double[] moduleVoltage,
        List<Stage> stages,
        List<SubarrayMeans> subarrays) {

    /** The links of the chain, in order. Up to {@link #REFLECTION}, light counts at the modules' rated efficiency. */
    public enum Link {
        HORIZONTAL,
        TRANSPOSITION,
        HORIZON,
        ROW_SHADING,
        REAR_SIDE,
        REFLECTION,
        MODULE,
        SOILING,
        SNOW,
        DC_LOSS,
        CONVERSION,
        CLIPPING,
        NIGHT_CONSUMPTION,
        AC_LOSS
    }

    /**
     * @param name of a {@link PvLosses.Share}; empty for other links
     * @param mean the output after the link [kW/kW]
     */
    public record Stage(Link link, String name, double mean) {}

    /**
     * @param irradiance on its plane before any shading [W/m²]
     * @param power DC after soiling and snow, per kW of its own rating [kW/kW]
     */
    public record SubarrayMeans(double irradiance, double power) {}

    public PvYield {
        stages = List.copyOf(stages);
        subarrays = List.copyOf(subarrays);
    }

    /** The mean output after the last stage of a link, if the system has that link [kW/kW]. */
    public OptionalDouble after(Link link) {
        return stages.stream()
                .filter(stage -> stage.link() == link)
                .mapToDouble(Stage::mean)
                .reduce((first, last) -> last);
    }

    /** The output over what the unshaded light on the plane would give at rated efficiency; NaN without light. */
    public double performanceRatio() {
        return stages.get(stages.size() - 1).mean() / after(Link.TRANSPOSITION).orElseThrow();
    }

    /** The share of the DC energy that comes at module voltages [V] which pass a test. */
    public double dcShare(DoublePredicate atVoltage) {
        return IntStream.range(0, dc.length)
                        .filter(row -> atVoltage.test(moduleVoltage[row]))
                        .mapToDouble(row -> dc[row])
                        .sum()
                / Arrays.stream(dc).sum();
    }
}
