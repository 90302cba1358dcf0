package org.sunvane.analysis.pv.fit;

import java.util.List;
import java.util.Optional;
import org.sunvane.analysis.optimizer.OptimizerChoice;
import org.sunvane.analysis.optimizer.Optimizers;
import org.sunvane.analysis.pv.module.ConditionKeys;
import org.sunvane.analysis.pv.module.ThermalKeys;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Described;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Located;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Types;
import org.sunvane.pv.fit.DiodeModel;
import org.sunvane.pv.fit.Objective;

/** The keys of a {@code pvfit} block. */
final class PvFitKeys {
    /** How a fitted I0 rises with heat. */
    enum SaturationLaw implements Described {
        PER_IDEALITY(
                "De Soto's exponent divided by each diode's n, so that Voc falls as a real cell's does whatever n was fitted."),
        DE_SOTO("De Soto's law as published, and as pvlib has it. With n well above 1, it makes Voc fall too fast.");

        private final String help;

        SaturationLaw(String help) {
            this.help = help;
        }

        @Override
        public String help() {
            return help;
        }
    }

    /** Up to this many curves, each gets its uncertainties unless the study says otherwise. */
    static final int UNCERTAIN_BY_DEFAULT = 500;

    private static final String FROM_FILE = "from the data file";

    static final Key<Block> DATA =
            Key.required("data", Types.block("data"), "One I-V curve, or a file or glob of many.");
    static final Key<List<Located<String>>> CURVES = Key.optional(
            "curves", Types.text().located().list(), "all", "The curves to fit, by their names in the table of fits.");
    static final Key<Integer> CELLS = Key.optional(
            "cells",
            Types.integer(1, 100_000),
            FROM_FILE + ", or else 1",
            "Cells in series. The parameters are those of one cell.");
    static final Key<Integer> STRINGS =
            Key.defaulted("strings", Types.integer(1, 100_000), "1", "Strings of cells in parallel.");
    static final Key<Double> TEMPERATURE = Key.optional(
            "temperature",
            ThermalKeys.TEMPERATURE,
            FROM_FILE + ", or else 25 degC",
            "The cells' temperature during the sweep. It scales the ideality factors and nothing else in the fit.");
    static final Key<Double> IRRADIANCE = Key.optional(
            "irradiance",
            ConditionKeys.LIGHT.above(0),
            FROM_FILE,
            "The light during the sweep, for the efficiency and for other conditions.");
    static final Key<Double> AREA = Key.optional(
            "area",
            Types.quantity("cm2").between(1e-8, 1e6),
            FROM_FILE,
            "The area of one cell, for current densities and the efficiency.");
    static final Key<Boolean> DARK = Key.optional(
            "dark",
            Types.flag(),
            FROM_FILE + " or the curve's shape",
            "Whether the curves were taken in the dark. Those are fitted with Iph = 0 on a logarithmic current scale.");
    static final Key<Range> VOLTAGE = Key.optional(
            "voltage",
            Types.quantity("V").range(),
            "the whole sweep",
            "The terminal voltages between which points are fitted.");
    static final Key<List<DiodeModel>> MODELS = Key.defaulted(
            "models",
            Types.choice(DiodeModel.class).list(),
            "single_diode",
            "The equivalent circuits. Of several, the report says which the data justify.");
    static final Key<List<Objective>> OBJECTIVES = Key.defaulted(
            "objectives",
            FitTask.LIGHT_OBJECTIVE.list(),
            "current",
            "The errors whose root mean square is minimised for light curves.");
    /** Empty for {@code auto}. */
    static final Key<List<Optional<OptimizerChoice>>> OPTIMIZERS = Optimizers.key(
            "Variable projection with bounded Levenberg-Marquardt from planned starts: deterministic, and the fastest by far.");

    static final Key<Boolean> UNCERTAINTY = Key.optional(
            "uncertainty",
            Types.flag(),
            "yes for up to " + UNCERTAIN_BY_DEFAULT + " curves",
            "Whether each fit gets standard errors, intervals and correlations, which take longer than the fit itself.");
    static final Key<Double> LIGHT_DRIFT = Key.defaulted(
            "light_drift",
            Types.fraction().atMost(0.2),
            "0 %",
            "The standard deviation of a steady change in the light, from the middle of a sweep to either end. It looks like a shunt, so the intervals allow for it only if it is stated.");
    static final Key<Boolean> JOINT = Key.defaulted(
            "joint",
            Types.flag(),
            "no",
            "Whether one single-diode model is also fitted to all the valid light curves together, across irradiance and temperature. It is then the block's module.");
    static final Key<ThermalKeys.Coefficient> BETA = Key.optional(
            "beta_voc",
            ThermalKeys.BETA_TYPE,
            "from saturation_law",
            "The temperature coefficient of Voc, for other conditions.");
    static final Key<SaturationLaw> SATURATION_LAW = Key.defaulted(
            "saturation_law",
            Types.choice(SaturationLaw.class),
            "per_ideality",
            "How I0 rises with heat when beta_voc is not given.");

    static final Schema SCHEMA = Schema.of(
                    "pvfit",
                    "Fits diode models to measured I-V curves of a cell or a module.",
                    DATA,
                    CURVES,
                    CELLS,
                    STRINGS,
                    TEMPERATURE,
                    IRRADIANCE,
                    AREA,
                    DARK,
                    VOLTAGE,
                    MODELS,
                    OBJECTIVES,
                    OPTIMIZERS,
                    Optimizers.EVALUATIONS,
                    ProofKeys.PROVE,
                    UNCERTAINTY,
                    LIGHT_DRIFT,
                    JOINT,
                    ThermalKeys.ALPHA,
                    BETA,
                    ThermalKeys.BAND_GAP,
                    SATURATION_LAW)
            .withSections(
                    BoundsKeys.SECTION,
                    ConditionKeys.SECTION,
                    ProofKeys.SECTION,
                    PublishedValue.SECTION,
                    Matrix.SECTION)
            .withRule(Matrix::checkUnused)
            .withRule(ProofKeys::check)
            .withRule(PublishedValue::checkMatched)
            .withRule((settings, problems) -> {
                BoundsKeys.checkUsed(settings, settings.get(MODELS), problems);
                // A coefficient in amperes or volts can be judged only once the curve is known.
                if (!settings.get(ThermalKeys.ALPHA).absolute()) {
                    ThermalKeys.alpha(settings, 1, problems);
                }
                if (settings.has(BETA) && !settings.get(BETA).absolute()) {
                    ThermalKeys.beta(settings, BETA, 1, problems);
                }
            });

    private PvFitKeys() {}
}
