package org.sunvane.analysis.radiation;

import java.util.List;
import java.util.Optional;
import org.sunvane.core.problem.Problem;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.fit.Estimator;
import org.sunvane.radiation.fit.Fit;
import org.sunvane.radiation.fit.Transfer;
import org.sunvane.radiation.fit.Trial;
import org.sunvane.radiation.model.Candidate;

/** The published coefficients of a preset, or those of a model with nothing to fit. */
record PresetSource(CalibrationTransfer owner, Source source, Candidate model) implements CoefficientSource {
    @Override
    public List<Step> steps() {
        return model.formula().steps();
    }

    @Override
    public List<Estimator> models(Step step) {
        if (!steps().contains(step)) {
            owner.warnOfStep(
                    source,
                    model.name(),
                    steps().get(0),
                    step,
                    "They may be well off; a preset such as fao56 suits any step.");
        }
        Optional<Trial> test = Transfer.test(model, source.station(), step);
        if (test.isEmpty() && source.hasGaps(step, model.formula())) {
            owner.findings()
                    .add(
                            Problem.info(
                                    RadiationCodes.BORROWED_MODEL,
                                    owner.place(),
                                    source.prefix() + "Too little was measured here to test " + model.name()
                                            + ", so its interval is that of the FAO-56 presets at other stations. A calibration nearby is better."));
        }
        return List.of(test.map(trial -> Estimator.of(trial, owner.level()))
                .orElseGet(() -> Estimator.untested(Fit.given(model), step, owner.level())));
    }
}
