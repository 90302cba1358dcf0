package org.sunvane.analysis.pv.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sunvane.analysis.optimizer.FittingCodes;
import org.sunvane.analysis.pv.PvCodes;
import org.sunvane.analysis.pv.module.Ideality;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.Findings;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Settings;
import org.sunvane.pv.fit.Estimate;
import org.sunvane.pv.fit.Fit;
import org.sunvane.pv.fit.Parameter;
import org.sunvane.pv.fit.PhysicalIdeality;
import org.sunvane.pv.fit.Status;

/** What a reader must know before trusting a fit. */
final class FitNotices {
    /** Sound fits stay under 1 % of the current; dark ones under a tenth in ln I. */
    private static final double POOR_LIGHT = 0.02;

    private static final double POOR_DARK = 0.2;

    private final Settings settings;
    private final NoticeTally tally;
    private final FitOutcome outcome;
    private final Fit fit;
    private final boolean justified;

    private FitNotices(Settings settings, NoticeTally tally, FitOutcome outcome, boolean justified) {
        this.justified = justified;
        this.settings = settings;
        this.tally = tally;
        this.outcome = outcome;
        fit = outcome.fit();
    }

    static void add(FitOutcomes outcomes, Settings settings, Findings findings) {
        NoticeTally tally = new NoticeTally(outcomes.curves());
        boolean anySound = outcomes.fitted().stream().anyMatch(outcome -> outcome.status() == Status.OK);
        for (FitOutcome outcome : outcomes.simplest()) {
            if (outcome.isFitted() && outcome.status() != Status.OK) {
                String remedy = outcome.status() == Status.STEPPED
                        ? "A diode model describes only evenly lit cells, so the parameters mean little."
                        : "The diode and the key points are therefore guesses. Sweep up to open circuit.";
                tally.add(
                        outcome.status().name(),
                        outcome.sample().name(),
                        () -> new Problem(
                                // No figure of a batch rests on its flawed curves, if it has valid ones.
                                anySound ? Severity.INFO : Severity.WARNING,
                                outcome.status() == Status.STEPPED ? PvCodes.STEPPED_CURVE : PvCodes.PARTIAL_CURVE,
                                "The curve is fitted, but " + outcome.reason() + ". " + remedy,
                                outcome.sample().place(),
                                List.of()));
            }
            if (outcome.sample().dark() && settings.has(PvFitKeys.OBJECTIVES)) {
                tally.add(
                        "dark",
                        outcome.sample().name(),
                        () -> Problem.info(
                                PvCodes.DARK_OBJECTIVE,
                                settings.place(PvFitKeys.OBJECTIVES),
                                "A dark curve is always fitted by log_current; objectives applies to light curves."));
            }
        }
        for (FitOutcome outcome : outcomes.fitted()) {
            if (outcome.status() == Status.OK) {
                new FitNotices(settings, tally, outcome, outcomes.isJustified(outcome)).check();
            }
        }
        tally.addTo(findings);
        if (outcomes.curves() == 1 && settings.get(PvFitKeys.JOINT)) {
            findings.add(Problem.info(
                    PvCodes.NO_EFFECT,
                    settings.place(PvFitKeys.JOINT),
                    "With one curve there is nothing to fit jointly, so the module is that of this curve."));
        }
    }

    private void check() {
        if (outcome.misfit() > (outcome.sample().dark() ? POOR_DARK : POOR_LIGHT)) {
            note(
                    "poor",
                    () -> warning(
                            PvCodes.POOR_FIT,
                            outcome.sample().place(),
                            "misses the curve by " + Numbers.percent(outcome.misfit())
                                    + ". Check cells and the bounds, try another diode, or narrow the fit with voltage."));
        }
        double least = outcome.solution().orElseThrow().leastKnown();
        if (fit.rms() > 1.001 * least && !fit.isExact()) {
            note(
                    "short",
                    () -> Problem.warning(
                            FittingCodes.OPTIMUM_MISSED,
                            settings.place(PvFitKeys.OPTIMIZERS),
                            subject() + " ends at an error of " + Numbers.significant(fit.rms(), 5)
                                    + ", where auto reaches "
                                    + Numbers.significant(least, 5)
                                    + ". Add auto to optimizers, or give more runs and tighter bounds."));
        }
        for (int diode = 0; diode < outcome.task().model().diodes(); diode++) {
            checkDiode(diode);
        }
        List<Parameter> bounded = fit.onBounds();
        for (Parameter parameter : bounded) {
            // An unphysical n has its own notice, to which a bound that the study did not set adds nothing.
            if (!isUnphysical(parameter)
                    || BoundsKeys.place(settings, parameter).isPresent()) {
                note("bound " + parameter, () -> onBound(parameter));
            }
        }
        UncertaintyReport.of(outcome).ifPresent(uncertainty -> checkIntervals(uncertainty.estimates(), bounded));
    }

    private void checkIntervals(List<Estimate> estimates, List<Parameter> bounded) {
        List<String> vague = new ArrayList<>();
        for (Estimate estimate : estimates) {
            Parameter parameter = estimate.parameter();
            boolean above = parameter == Parameter.RSH && estimate.low() > 0;
            boolean below = parameter == Parameter.RS && Double.isFinite(estimate.high());
            if (estimate.isDetermined() || (above || below) && bounded.contains(parameter)) {
                continue;
            }
            if (above || below) {
                note(
                        "limit " + parameter,
                        () -> Problem.info(
                                FittingCodes.NOT_DETERMINED,
                                settings.place(),
                                subject() + " shows only that " + parameter.label()
                                        + (above ? " is above " : " is below ")
                                        + Wording.quantity(above ? estimate.low() : estimate.high(), parameter.unit())
                                        + ": it cannot tell that loss from none."));
            } else {
                vague.add(parameter.label());
            }
        }
        if (!vague.isEmpty()) {
            note(
                    "vague",
                    () -> warning(
                            FittingCodes.NOT_DETERMINED,
                            settings.place(),
                            "does not determine " + Names.or(vague)
                                    + ": very different values fit as well. Hold a known parameter fixed under bounds, or measure a wider sweep."));
        }
    }

    private void checkDiode(int diode) {
        Parameter parameter = Parameter.ideality(diode);
        if (fit.isIdle(diode)) {
            String remedy = outcome.task().model().diodes() == 1
                    ? "Check the curve, cells and the bounds."
                    : "A model with fewer diodes serves.";
            note(
                    "idle " + diode,
                    () -> Problem.info(
                            PvCodes.IDLE_DIODE,
                            settings.place(PvFitKeys.MODELS),
                            subject() + " has a " + Wording.ordinal(diode)
                                    + " diode that adds nothing, so its parameters are arbitrary. " + remedy));
        } else if (isUnphysical(parameter)) {
            note(
                    "ideality " + diode,
                    () -> warning(
                            PvCodes.UNPHYSICAL_IDEALITY,
                            settings.place(PvFitKeys.CELLS),
                            "has " + Wording.equation(parameter, parameter.of(fit.cell()))
                                    + ", where a junction has 1 to 2. "
                                    + Ideality.miscount(
                                                    outcome.points().voc(),
                                                    outcome.sample().wiring().cells())
                                            .orElse(
                                                    "If cells is right, take it as a description of the curve and not of the physics, or limit n under bounds.")));
        }
    }

    private boolean isUnphysical(Parameter parameter) {
        return parameter.isIdeality()
                && !PhysicalIdeality.includes(parameter.of(fit.cell()))
                && !fit.problem().bounds().holdsFixed(parameter);
    }

    private Problem onBound(Parameter parameter) {
        Range range = fit.problem().bounds().of(parameter);
        double value = parameter.of(fit.cell());
        Optional<Place> written = BoundsKeys.place(settings, parameter);
        Place place = written.orElse(settings.place());
        boolean upper = value - range.low() > range.high() - value || Double.isInfinite(value);
        String opening = "has " + parameter.label() + " on its " + (upper ? "upper" : "lower") + " bound, "
                + Wording.quantity(value, parameter.unit());
        if (value == 0 || Double.isInfinite(value)) {
            return Problem.info(
                    FittingCodes.ON_BOUND, place, subject() + " " + opening + ": the curve shows no such loss.");
        }
        return warning(
                FittingCodes.ON_BOUND,
                place,
                opening + ", so the result describes the bound as much as the device. "
                        + (written.isPresent()
                                ? "Widen it unless it is known."
                                : "It is a default; set your own under bounds."));
    }

    /** A warning, unless the data have turned the model down, so that no headline rests on it. */
    private Problem warning(String code, Place place, String predicate) {
        return justified
                ? Problem.warning(code, place, subject() + " " + predicate)
                : Problem.info(code, place, subject() + ", which the data do not favour, " + predicate);
    }

    private String subject() {
        return "The " + outcome.task().noun();
    }

    private void note(String kind, Supplier<Problem> notice) {
        tally.add(
                outcome.task().label() + " " + justified + " " + kind,
                outcome.sample().name(),
                notice);
    }
}
