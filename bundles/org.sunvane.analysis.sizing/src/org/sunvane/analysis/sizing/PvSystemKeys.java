package org.sunvane.analysis.sizing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sunvane.analysis.supply.PvKeys;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Described;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.dispatch.PvInverter;

/** A sizing's {@code pv} block: the keys of its output, and those of its place in the plant. */
final class PvSystemKeys {
    /** The bus that PV feeds. */
    enum Coupling implements Described {
        DC("PV feeds the battery's bus, and reaches the load through the converter."),
        AC("PV has an inverter of its own, and reaches the battery through the converter.");

        private final String help;

        Coupling(String help) {
            this.help = help;
        }

        @Override
        public String help() {
            return help;
        }
    }

    private static final double DEFAULT_EFFICIENCY = 0.96;
    private static final double DEFAULT_DC_AC_RATIO = 1.2;

    static final Key<Coupling> COUPLING = Key.optional(
            "coupling",
            Types.choice(Coupling.class),
            "ac with an inverter block, and else dc",
            "The bus that PV feeds.");
    private static final Key<Double> INVERTER_EFFICIENCY = Key.optional(
            "inverter_efficiency",
            Types.fraction().atLeast(0.05),
            Numbers.percent(DEFAULT_EFFICIENCY),
            "For AC-coupled PV with no inverter block, such as a profile of DC output: its inverter's efficiency.");
    private static final Key<Double> DC_AC_RATIO = Key.optional(
            "dc_ac_ratio",
            Types.number().between(0.1, 10),
            Numbers.show(DEFAULT_DC_AC_RATIO),
            "For the same: the rating of PV over that of its inverter, which clips the rest.");
    static final Key<Double> DEGRADATION = Key.defaulted(
            "degradation",
            YearlyShare.between(0, 0.2),
            "0 %",
            "The share of its output that PV loses each year, often near 0.5 %. The leaders are then simulated year by year.");
    static final Key<Double> ROOF_AREA = Key.optional(
            "roof_area",
            Types.quantity("m2").above(0),
            "no limit",
            "The area that modules may cover, which limits the size.");
    static final Key<Double> POWER_DENSITY = Key.defaulted(
            "power_density",
            Types.quantity("W/m2").between(10, 500),
            "200 W/m2",
            "The rated power that fits on that area.");

    static final Schema SCHEMA = PvKeys.addTo(ComponentKeys.PV.block(
                    "A PV array. Without this block the plant has none.",
                    DEGRADATION,
                    ROOF_AREA,
                    POWER_DENSITY,
                    COUPLING,
                    INVERTER_EFFICIENCY,
                    DC_AC_RATIO))
            .withRule(PvSystemKeys::check);

    private PvSystemKeys() {}

    /** Present for AC-coupled PV. */
    static Optional<PvInverter> inverter(Settings pv, Consumer<Problem> notices) {
        if (PvKeys.hasInverter(pv)) {
            return Optional.of(PvInverter.LOSSLESS);
        }
        if (!needsInverter(pv)) {
            return Optional.empty();
        }
        double efficiency = pv.find(INVERTER_EFFICIENCY).orElse(DEFAULT_EFFICIENCY);
        double ratio = pv.find(DC_AC_RATIO).orElse(DEFAULT_DC_AC_RATIO);
        if (!pv.has(INVERTER_EFFICIENCY) || !pv.has(DC_AC_RATIO)) {
            notices.accept(Problem.warning(
                    SizingCodes.INVERTER,
                    pv.place(COUPLING),
                    "AC-coupled PV is given an inverter of " + Numbers.percent(efficiency) + " at a DC/AC ratio of "
                            + Numbers.show(ratio) + ". Set inverter_efficiency and dc_ac_ratio"
                            + (pv.has(PvKeys.PROFILE) ? "." : ", or add an inverter block.")));
        }
        return Optional.of(new PvInverter(efficiency, 1 / ratio));
    }

    /** The most PV that fits on the roof [kW]. */
    static Optional<Double> roofLimit(Settings pv) {
        return pv.find(ROOF_AREA).map(area -> area * pv.get(POWER_DENSITY) / 1000);
    }

    private static boolean needsInverter(Settings pv) {
        return pv.find(COUPLING).equals(Optional.of(Coupling.AC)) && !PvKeys.hasInverter(pv);
    }

    private static void check(Settings pv, Consumer<Problem> problems) {
        if (PvKeys.hasInverter(pv) && pv.find(COUPLING).equals(Optional.of(Coupling.DC))) {
            problems.accept(Problem.error(
                            SizingCodes.CONFLICT,
                            pv.place(COUPLING),
                            "PV with an inverter block gives AC, so it cannot feed the DC bus. Remove the block, or set coupling = ac.")
                    .with(Fix.replaceWith("ac")));
        }
        if (!needsInverter(pv)) {
            SizingRules.warnUnused(
                    pv,
                    List.of(INVERTER_EFFICIENCY, DC_AC_RATIO),
                    PvKeys.hasInverter(pv) ? "beside an inverter block" : "without coupling = ac",
                    problems);
        }
        if (!pv.has(ROOF_AREA)) {
            SizingRules.warnUnused(pv, List.of(POWER_DENSITY), "without a roof_area", problems);
        }
    }
}
