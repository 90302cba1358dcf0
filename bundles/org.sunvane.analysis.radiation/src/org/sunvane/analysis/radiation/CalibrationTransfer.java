package org.sunvane.analysis.radiation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.Findings;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Located;
import org.sunvane.core.settings.Settings;
import org.sunvane.radiation.Estimate;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.fit.Comparison;
import org.sunvane.radiation.fit.Effort;
import org.sunvane.radiation.fit.Estimator;
import org.sunvane.radiation.fit.PooledComparison;
import org.sunvane.radiation.fit.Transfer;
import org.sunvane.radiation.fit.Trial;
import org.sunvane.radiation.model.Candidate;
import org.sunvane.radiation.model.Target;

/** Estimates a station's radiation with coefficients from elsewhere, and tests them on any measurements that it has. */
record CalibrationTransfer(Settings settings, Context context, Findings findings) {
    StationResult run(Source source, List<Step> asked, Progress progress) {
        CoefficientSource coefficients = coefficients(source, progress);
        Step usual = coefficients.steps().stream()
                .filter(source.station()::allows)
                .findFirst()
                .orElse(source.records().step());
        List<StationResult.Filling> fillings = new ArrayList<>();
        List<Comparison> comparisons = new ArrayList<>();
        for (Step step : asked.isEmpty() ? List.of(usual) : asked) {
            StationResult.Filling filling = fill(source, step, coefficients);
            fillings.add(filling);
            List<Candidate> frozen =
                    filling.models().stream().map(model -> model.fit().frozen()).toList();
            Comparison test = Comparison.of(
                    source.station(), step, frozen, new Effort(Optional.empty(), context.workers(), progress));
            if (!test.entries().isEmpty()) {
                comparisons.add(test);
            }
        }
        StationResult.Filling finest = fillings.get(0);
        return new StationResult(
                source,
                comparisons,
                fillings,
                finest.step() == Step.TEN_DAY ? fill(source, Step.MONTHLY, coefficients) : finest,
                Optional.empty());
    }

    private StationResult.Filling fill(Source source, Step step, CoefficientSource coefficients) {
        List<Estimator> offered = coefficients.models(step);
        List<Estimator> usable =
                offered.stream().filter(model -> lacks(source, model).isEmpty()).toList();
        if (usable.isEmpty()) {
            String reason = offered.stream()
                    .min(Comparator.comparingInt(model -> lacks(source, model).size()))
                    .map(model -> model.fit().name() + " needs " + Names.and(lacks(source, model)) + ". "
                            + ModelNotices.remedy(source, model.fit().formula().inputs()))
                    .orElse("It has no model of radiation for " + Wording.values(step)
                            + ". Check its models and steps.");
            throw stop(
                    Trial.MISSING_RECORD, source, settings.text(RadiationKeys.APPLY) + " cannot be applied. " + reason);
        }
        StationResult.Filling filling = StationResult.Filling.of(source, step, usable);
        if (filling.count(Estimate.Origin.MISSING) == filling.values().size()) {
            throw stop(
                    RadiationCodes.NOTHING_ESTIMATED,
                    source,
                    "No " + Wording.values(step) + " can be estimated: no period has enough usable days at which "
                            + usable.get(0).fit().name()
                            + " has a value. Give a longer record, a finer step or another model.");
        }
        return filling;
    }

    private static List<String> lacks(Source source, Estimator model) {
        return source.station()
                .lacks(model.fit().formula().inputs(), model.fit().formula());
    }

    private ProblemException stop(String code, Source source, String message) {
        return Problem.error(code, place(), source.prefix() + message).stop();
    }

    Place place() {
        return settings.place(RadiationKeys.APPLY);
    }

    double level() {
        return settings.get(RadiationKeys.INTERVAL);
    }

    /** Of a calibration's models, those that the study names; all if it names none. */
    List<Estimator> named(Block calibration, List<Estimator> models, List<Comparison.Failure> failures) {
        List<Located<Candidate>> named = RadiationKeys.models(settings);
        List<String> fitted = models.stream().map(model -> model.fit().name()).toList();
        for (Located<Candidate> model : named) {
            String name = model.value().name();
            boolean known = fitted.contains(name)
                    || model.value().formula().target() == Target.SUNSHINE
                    || failures.stream()
                            .anyMatch(failure -> failure.model().name().equals(name));
            if (!known) {
                throw Names.unknown(
                                RadiationCodes.NOT_A_CALIBRATION,
                                model.place(),
                                calibration.name() + " does not calibrate " + name + ".",
                                name,
                                fitted)
                        .stop();
            }
        }
        return models.stream()
                .filter(model -> named.isEmpty()
                        || named.stream()
                                .anyMatch(one ->
                                        one.value().name().equals(model.fit().name())))
                .toList();
    }

    /** The models that hold in this station's seasons, without their intervals if they were fitted at a coarser step. */
    List<Estimator> usable(
            Source source,
            Block calibration,
            List<Transfer> transfers,
            List<Estimator> models,
            Step fitted,
            Step step) {
        Map<Boolean, List<Estimator>> carried = models.stream()
                .collect(Collectors.partitioningBy(model -> transfers.stream()
                        .allMatch(transfer -> transfer.carries(model.fit().formula()))));
        if (!carried.get(false).isEmpty()) {
            String message = calibration.name()
                    + " is from the other hemisphere, so its models with a term for the season are not used: "
                    + Names.and(carried.get(false).stream()
                            .map(model -> model.fit().name())
                            .toList()) + ".";
            if (carried.get(true).isEmpty()) {
                throw stop(
                        PooledComparison.OTHER_HEMISPHERE,
                        source,
                        message + " Choose one without, such as " + Wording.DEFAULT_MODEL + ".");
            }
            findings.add(Problem.info(PooledComparison.OTHER_HEMISPHERE, place(), source.prefix() + message));
        }
        if (fitted.compareTo(step) <= 0) {
            return carried.get(true);
        }
        warnOfStep(
                source,
                calibration.name(),
                fitted,
                step,
                "Their errors there are not known, so there is no interval. Remove steps to get one.");
        return carried.get(true).stream()
                .map(model -> new Estimator(model.fit(), Double.NaN))
                .toList();
    }

    void reportOrigin(Source source, Transfer nearest, String origin) {
        findings.add(
                nearest.isFar()
                        ? Problem.warning(
                                RadiationCodes.BORROWED_MODEL,
                                place(),
                                source.prefix() + origin + " Use a nearer station if there is one.")
                        : Problem.info(RadiationCodes.BORROWED_MODEL, place(), source.prefix() + origin));
    }

    void warnOfStep(Source source, String origin, Step meant, Step step, String consequence) {
        findings.add(Problem.warning(
                RadiationCodes.OTHER_STEP,
                place(),
                source.prefix() + "The coefficients of " + origin + " are for " + Wording.values(meant)
                        + ", and are used here on " + Wording.values(step) + ". " + consequence));
    }

    private CoefficientSource coefficients(Source source, Progress progress) {
        RadiationKeys.Applied applied = settings.get(RadiationKeys.APPLY);
        if (!(applied instanceof RadiationKeys.Calibrated other)) {
            return new PresetSource(this, source, ((RadiationKeys.Given) applied).model());
        }
        RadiationResults results = context.product(other.block(), RadiationResults.class);
        return results.pool().isPresent()
                ? new PoolSource(this, source, other.block(), results.pool().get(), progress)
                : new StationSource(
                        this,
                        source,
                        other.block(),
                        results.nearest(source.station().site()).calibration().orElseThrow(),
                        progress);
    }
}
