package org.sunvane.analysis.radiation;

import java.util.List;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.run.Progress;
import org.sunvane.core.settings.Block;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.fit.Comparison;
import org.sunvane.radiation.fit.Estimator;
import org.sunvane.radiation.fit.Transfer;
import org.sunvane.radiation.fit.Trial;

/** The coefficients of another analysis's calibration at one station. */
record StationSource(CalibrationTransfer owner, Source source, Block block, Calibration calibration, Progress progress)
        implements CoefficientSource {
    @Override
    public List<Step> steps() {
        return calibration.steps();
    }

    @Override
    public List<Estimator> models(Step step) {
        Step serving = calibration.serving(step);
        Transfer transfer = new Transfer(
                calibration.source().station().site(), source.station().site());
        owner.reportOrigin(
                source,
                transfer,
                "The calibration is that of " + calibration.source().name()
                        + (steps().contains(serving)
                                ? ""
                                : ", fitted anew to its " + Wording.values(serving) + " to suit these records")
                        + (transfer.isLocal()
                                ? "."
                                : ". That is " + Numbers.grouped(transfer.kilometres())
                                        + " km away, and the interval does not cover a difference of climate."));
        Comparison comparison = calibration.at(serving, progress);
        List<Trial> trials = owner.settings().has(RadiationKeys.MODELS)
                ? comparison.trials().stream().filter(Trial::predictsRadiation).toList()
                : transfer.preferred(comparison);
        List<Estimator> models =
                trials.stream().map(trial -> Estimator.of(trial, owner.level())).toList();
        return owner.usable(
                source, block, List.of(transfer), owner.named(block, models, comparison.failures()), serving, step);
    }
}
