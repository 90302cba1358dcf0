package org.sunvane.analysis.pv.fit;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sunvane.analysis.ModuleProduct;
import org.sunvane.analysis.pv.PvCodes;
import org.sunvane.analysis.pv.module.ThermalKeys;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Settings;
import org.sunvane.pv.Conditions;
import org.sunvane.pv.DeSoto;
import org.sunvane.pv.KeyPoints;
import org.sunvane.pv.fit.Status;

/** The module that a fit describes. It is made on first use, so a fit that goes no further assumes nothing. */
final class FittedModule implements ModuleProduct {
    /** Real modules lie between these coefficients of Voc [1/K]. */
    private static final double MIN_USUAL_BETA = -0.006;

    private static final double MAX_USUAL_BETA = -0.001;
    /** A kelvin away from standard conditions counts like this much light [W/m²]. */
    private static final double LIGHT_PER_KELVIN = 10;

    private final Block block;
    private final Settings settings;
    private final FitOutcomes outcomes;
    private final Context context;
    private volatile DeSoto model;

    FittedModule(Block block, FitOutcomes outcomes, Context context) {
        this.block = block;
        this.outcomes = outcomes;
        this.context = context;
        settings = block.settings();
    }

    @Override
    public DeSoto model() {
        if (model == null) {
            model = carry(reference());
        }
        return model;
    }

    /** The light curve nearest to standard conditions, valid if any is; without irradiances, the brightest. */
    private FitOutcome reference() {
        List<FitOutcome> usable = outcomes.byCurve().stream()
                .filter(models -> models.stream().anyMatch(FitOutcome::isFitted))
                .map(FitOutcomes::justified)
                .filter(outcome -> !outcome.sample().dark()
                        && outcome.points().pmp() > 0
                        && Double.isFinite(outcome.points().pmp()))
                .toList();
        FitOutcome chosen = usable.stream()
                .min(Comparator.<FitOutcome, Boolean>comparing(outcome -> outcome.status() != Status.OK)
                        .thenComparingDouble(outcome -> distance(outcome.sample()))
                        .thenComparingDouble(outcome -> -outcome.points().isc()))
                .orElseThrow(() -> Problem.error(
                                PvCodes.NO_MODULE,
                                block.place(),
                                block.title()
                                        + " has no light curve that gives power, so it cannot be carried to other conditions. Fit a curve taken in light.")
                        .stop());
        if (outcomes.curves() > 1) {
            context.notice(Problem.info(
                    PvCodes.REFERENCE_CURVE,
                    chosen.sample().place(),
                    "The module of " + block.title() + " is that of curve \""
                            + chosen.sample().name()
                            + "\", the nearest to standard conditions. To take another, name it under curves."));
        }
        return chosen;
    }

    private static double distance(Sample sample) {
        return sample.irradiance() > 0
                ? Math.abs(sample.irradiance() - Conditions.STANDARD.irradiance())
                        + LIGHT_PER_KELVIN * Math.abs(sample.temperature() - Conditions.STANDARD.temperature())
                : Double.POSITIVE_INFINITY;
    }

    private DeSoto carry(FitOutcome reference) {
        double irradiance = reference.sample().irradiance();
        if (!(irradiance > 0)) {
            irradiance = Conditions.STANDARD.irradiance();
            context.notice(Problem.warning(
                    PvCodes.ASSUMED_IRRADIANCE,
                    block.place(),
                    "The light during the sweep is not known, so " + Numbers.show(irradiance, "W/m²")
                            + " is assumed for other conditions. Set irradiance."));
        }
        KeyPoints points = reference.points();
        double alpha = alpha(settings, points.isc() * Conditions.STANDARD.irradiance() / irradiance);
        DeSoto carried = law(settings, points.voc())
                .apply(DeSoto.of(reference.fit().device(), irradiance, alpha, settings.get(ThermalKeys.BAND_GAP)));
        if (!settings.has(PvFitKeys.BETA)) {
            checkBeta(carried.coefficients().voc());
        }
        return carried;
    }

    /** The study's temperature coefficient of Isc [1/K], for a module of that Isc [A]. */
    static double alpha(Settings settings, double isc) {
        return ThermalKeys.alpha(settings, isc, FittedModule::stop);
    }

    /** What gives a model with De Soto's own law the study's, for a module of that Voc [V]. */
    static UnaryOperator<DeSoto> law(Settings settings, double voc) {
        if (!settings.has(PvFitKeys.BETA)) {
            return settings.get(PvFitKeys.SATURATION_LAW) == PvFitKeys.SaturationLaw.DE_SOTO
                    ? UnaryOperator.identity()
                    : model -> model.withGapFactor(1);
        }
        ThermalKeys.Coefficient beta = settings.get(PvFitKeys.BETA);
        double share = ThermalKeys.beta(settings, PvFitKeys.BETA, voc, FittedModule::stop);
        return model -> beta.absolute() ? model.withVocSlope(beta.value()) : model.withVocCoefficient(share);
    }

    private static void stop(Problem problem) {
        throw problem.stop();
    }

    private void checkBeta(double beta) {
        String opening = "With no beta_voc, the Voc of " + block.title() + " changes by " + ThermalKeys.show(beta)
                + " with the temperature";
        String remedy = ". Set beta_voc from the datasheet, or check cells and band_gap.";
        if (!(beta < 0)) {
            throw Problem.error(PvCodes.IMPOSSIBLE_COEFFICIENT, block.place(), opening + ", but it must fall" + remedy)
                    .stop();
        }
        context.notice(
                beta < MIN_USUAL_BETA || beta > MAX_USUAL_BETA
                        ? Problem.warning(
                                PvCodes.ASSUMED_COEFFICIENT,
                                block.place(),
                                opening + ", unlike any usual module's" + remedy)
                        : Problem.info(
                                PvCodes.ASSUMED_COEFFICIENT,
                                block.place(),
                                opening
                                        + ", as follows from the band gap. If the datasheet says otherwise, set beta_voc."));
    }
}
