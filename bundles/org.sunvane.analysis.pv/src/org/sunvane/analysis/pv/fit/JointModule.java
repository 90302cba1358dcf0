package org.sunvane.analysis.pv.fit;

import java.util.List;
import org.sunvane.analysis.ModuleProduct;
import org.sunvane.analysis.pv.PvCodes;
import org.sunvane.analysis.pv.module.ThermalKeys;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Percentiles;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataTable;
import org.sunvane.pv.Conditions;
import org.sunvane.pv.DeSoto;
import org.sunvane.pv.Wiring;
import org.sunvane.pv.fit.Status;
import org.sunvane.pv.joint.JointFit;
import org.sunvane.pv.joint.Measurement;

/**
 * One model fitted to all the measurements of a module.
 *
 * @param unseen for each measurement, a model that was fitted without it
 */
record JointModule(DeSoto model, List<Named> measurements, List<DeSoto> unseen) implements ModuleProduct {
    /** A measurement with the name of its curve, or the line of its row. */
    record Named(String name, Measurement measurement) {}

    /** With fewer, leaving one out leaves too little to fit. */
    private static final int MIN_MEASUREMENTS = 3;

    static JointModule ofMatrix(DataTable table, Settings settings, Context context, Findings findings) {
        Wiring wiring = new Wiring(settings.find(PvFitKeys.CELLS).orElse(1), settings.get(PvFitKeys.STRINGS));
        return of(Matrix.read(table, settings.section(Matrix.SECTION), findings), wiring, settings, context, findings);
    }

    /** Of a batch's valid light curves. */
    static JointModule ofCurves(FitOutcomes outcomes, Settings settings, Context context, Findings findings) {
        List<Sample> valid = outcomes.simplest().stream()
                .filter(outcome -> outcome.status() == Status.OK)
                .map(FitOutcome::sample)
                .filter(sample -> !sample.dark() && sample.irradiance() > 0)
                .toList();
        if (valid.size() < MIN_MEASUREMENTS
                || valid.stream().map(Sample::wiring).distinct().count() > 1) {
            throw Problem.error(
                            PvCodes.TOO_FEW_MEASUREMENTS,
                            settings.place(PvFitKeys.JOINT),
                            valid.size() < MIN_MEASUREMENTS
                                    ? "A joint fit needs " + MIN_MEASUREMENTS
                                            + " valid light curves with their irradiance, and there "
                                            + (valid.size() == 1 ? "is 1" : "are " + valid.size())
                                            + ". Give the data a column of irradiance, or more curves."
                                    : "These curves have different numbers of cells, so they are not of one device. Choose one device's under curves.")
                    .stop();
        }
        if (valid.size() < outcomes.curves()) {
            findings.add(Problem.info(
                    PvCodes.CURVES_LEFT_OUT,
                    settings.place(PvFitKeys.JOINT),
                    "The joint fit leaves out " + Numbers.grouped(outcomes.curves() - valid.size()) + " of "
                            + Numbers.count(outcomes.curves(), "curve")
                            + " that are dark, flagged or have no irradiance."));
        }
        List<Named> scans = valid.stream()
                .map(sample -> new Named(
                        sample.name(),
                        new Measurement.Scan(
                                new Conditions(sample.irradiance(), sample.temperature()),
                                sample.measured(),
                                sample.curve())))
                .toList();
        return of(scans, valid.get(0).wiring(), settings, context, findings);
    }

    private static JointModule of(
            List<Named> named, Wiring wiring, Settings settings, Context context, Findings findings) {
        if (named.size() < MIN_MEASUREMENTS) {
            throw Problem.error(
                            PvCodes.TOO_FEW_MEASUREMENTS,
                            settings.place(PvFitKeys.DATA),
                            "A matrix needs " + MIN_MEASUREMENTS + " rows, and this has " + named.size()
                                    + ". Add rows, or describe one in a module block.")
                    .stop();
        }
        List<Measurement> measurements = named.stream().map(Named::measurement).toList();
        double isc = Percentiles.of(measurements.stream()
                        .mapToDouble(one -> one.current()
                                * Conditions.STANDARD.irradiance()
                                / one.conditions().irradiance())
                        .toArray())
                .median();
        double voc = Percentiles.of(
                        measurements.stream().mapToDouble(Measurement::voltage).toArray())
                .median();
        boolean lawGiven = settings.has(PvFitKeys.BETA) || settings.has(PvFitKeys.SATURATION_LAW);
        JointFit fit = new JointFit(
                wiring,
                BoundsKeys.read(settings),
                settings.get(ThermalKeys.BAND_GAP),
                new JointFit.Prior<>(FittedModule.alpha(settings, isc), settings.has(ThermalKeys.ALPHA)),
                new JointFit.Prior<>(FittedModule.law(settings, voc), lawGiven));
        if (!JointFit.spansTemperatures(measurements) && !(settings.has(ThermalKeys.ALPHA) && lawGiven)) {
            findings.add(
                    Problem.warning(
                            PvCodes.ASSUMED_COEFFICIENT,
                            settings.place(),
                            "The temperatures span less than " + Numbers.show(JointFit.MIN_TEMPERATURE_SPAN, "K")
                                    + ", so the temperature coefficients are assumed and not fitted. Set alpha_isc and beta_voc from the datasheet."));
        }
        Progress progress = context.progress();
        progress.task("Fitting one model to " + Numbers.count(measurements.size(), "measurement"));
        return new JointModule(
                fit.fit(measurements, progress),
                named,
                fit.crossValidate(measurements, context.workers(), progress::isCancelled));
    }
}
