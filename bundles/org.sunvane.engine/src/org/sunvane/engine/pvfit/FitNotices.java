package org.sunvane.engine.pvfit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.engine.module.Ideality;
import org.sunvane.pv.fit.Fit;
import org.sunvane.pv.fit.Parameter;
import org.sunvane.pv.fit.Status;

/** What a reader must know before trusting a fit, and why a curve has none. */
final class FitNotices {
    /** Sound fits stay under 1 % of the current; dark ones under a tenth in ln I. */
    private static final double POOR_LIGHT = 0.02;

    private static final double POOR_DARK = 0.2;

    private final Settings settings;
    private final Tally tally;
    private final Outcome outcome;
    private final Fit fit;

    private FitNotices(Settings settings, Tally tally, Outcome outcome) {
        this.settings = settings;
        this.tally = tally;
        this.outcome = outcome;
        fit = outcome.fit();
    }

    static void add(Outcomes outcomes, Settings settings, Findings findings) {
        Tally tally = new Tally(outcomes.curves());
        for (Outcome outcome : outcomes.simplest()) {
            if (outcome.isFitted() && outcome.status() != Status.OK) {
                String remedy = outcome.status() == Status.STEPPED
                        ? "A diode model describes only evenly lit cells, so the parameters mean little."
                        : "The diode and the key points are therefore guesses. Sweep up to open circuit.";
                tally.add(
                        outcome.status().name(),
                        outcome.sample().name(),
                        () -> Problem.warning(
                                Types.word(outcome.status()) + "-curve",
                                outcome.sample().place(),
                                "The curve is fitted, but " + outcome.reason() + ". " + remedy));
            }
            if (outcome.sample().dark() && settings.has(PvFitKeys.OBJECTIVES)) {
                tally.add(
                        "dark",
                        outcome.sample().name(),
                        () -> Problem.info(
                                "dark-objective",
                                settings.place(PvFitKeys.OBJECTIVES),
                                "A dark curve is always fitted by log_current; objectives applies to light curves."));
            }
        }
        for (Outcome outcome : outcomes.fitted()) {
            if (outcome.status() == Status.OK) {
                new FitNotices(settings, tally, outcome).judge();
            }
        }
        tally.addTo(findings);
    }

    /** The error for a curve that had to be fitted and could not be. */
    static Problem refusal(Outcome outcome) {
        Place place = outcome.sample().place();
        String opening = "The " + Task.adjective(outcome.task().model()) + " model cannot be fitted to this curve: "
                + outcome.reason() + ". ";
        return switch (outcome.status()) {
            case EMPTY, TOO_SHORT ->
                Problem.error(
                        "too-few-points",
                        place,
                        opening
                                + "Give more points, take a model with fewer diodes, or hold parameters fixed under bounds.");
            case NIGHT ->
                Problem.error(
                        "no-light",
                        place,
                        opening + "Check the columns and the sign of the current; for a dark curve, set dark = yes.");
            default -> Problem.error("fit-failed", place, opening + "Check the units, cells and the bounds on n.");
        };
    }

    private void judge() {
        if (outcome.misfit() > (outcome.sample().dark() ? POOR_DARK : POOR_LIGHT)) {
            note(
                    "poor",
                    () -> Problem.warning(
                            "poor-fit",
                            outcome.sample().place(),
                            subject() + " misses the curve by " + Numbers.percent(outcome.misfit())
                                    + ". Check cells and the bounds, try another diode, or narrow the fit with voltage."));
        }
        double least = outcome.solution().orElseThrow().leastKnown();
        if (fit.rms() > 1.001 * least) {
            note(
                    "short",
                    () -> Problem.warning(
                            "optimum-missed",
                            settings.place(PvFitKeys.OPTIMIZERS),
                            subject() + " ends " + Numbers.percent(fit.rms() / least - 1)
                                    + " above the error that auto reaches. Add auto to optimizers, or give more runs and tighter bounds."));
        }
        for (int diode = 0; diode < outcome.task().model().diodes(); diode++) {
            judgeDiode(diode);
        }
        for (Parameter parameter : fit.onBounds()) {
            note("bound " + parameter, () -> onBound(parameter));
        }
        UncertaintyReport.of(outcome).ifPresent(uncertainty -> {
            List<String> vague = uncertainty.estimates().stream()
                    .filter(estimate -> !estimate.isDetermined())
                    .map(estimate -> estimate.parameter().label())
                    .toList();
            if (!vague.isEmpty()) {
                note(
                        "vague",
                        () -> Problem.warning(
                                "not-determined",
                                settings.place(),
                                subject() + " does not determine " + Names.or(vague)
                                        + ": very different values fit as well. Hold a known parameter fixed under bounds, or measure a wider sweep."));
            }
        });
    }

    private void judgeDiode(int diode) {
        Parameter parameter = Parameter.ideality(diode);
        double ideality = parameter.of(fit.cell());
        if (fit.isIdle(diode)) {
            String remedy = diode == 0 && outcome.task().model().diodes() == 1
                    ? "Check the curve, cells and the bounds."
                    : "A model with fewer diodes serves.";
            note(
                    "idle " + diode,
                    () -> Problem.info(
                            "idle-diode",
                            settings.place(PvFitKeys.MODELS),
                            subject() + " has a " + Wording.ordinal(diode)
                                    + " diode that adds nothing, so its parameters are arbitrary. " + remedy));
        } else if (!Ideality.isPhysical(ideality) && !fit.problem().bounds().holdsFixed(parameter)) {
            note(
                    "ideality " + diode,
                    () -> Problem.warning(
                            Ideality.CODE,
                            settings.place(PvFitKeys.CELLS),
                            subject() + " has " + Wording.equation(parameter, ideality)
                                    + ", where a junction has 1 to 2. "
                                    + Ideality.miscount(
                                                    outcome.points().voc(),
                                                    outcome.sample().wiring().cells())
                                            .orElse(
                                                    "Take it as a description of the curve and not of the physics, or limit n under bounds.")));
        }
    }

    private Problem onBound(Parameter parameter) {
        Range range = fit.problem().bounds().of(parameter);
        double value = parameter.of(fit.cell());
        Optional<Place> written = BoundsKeys.place(settings, parameter);
        boolean upper = value - range.low() > range.high() - value || Double.isInfinite(value);
        String opening = subject() + " has " + parameter.label() + " on its " + (upper ? "upper" : "lower") + " bound, "
                + Wording.quantity(value, parameter.unit());
        if (value == 0 || Double.isInfinite(value)) {
            return Problem.info(
                    "on-bound", written.orElse(settings.place()), opening + ": the curve shows no such loss.");
        }
        return Problem.warning(
                "on-bound",
                written.orElse(settings.place()),
                opening + ", so the result describes the bound as much as the device. "
                        + (written.isPresent()
                                ? "Widen it unless it is known."
                                : "The bound was taken from the curve; set your own under bounds."));
    }

    private String subject() {
        return "The " + Task.adjective(outcome.task().model()) + " fit ("
                + Types.word(outcome.task().objective()) + ")";
    }

    private void note(String kind, Supplier<Problem> notice) {
        tally.add(outcome.task().label() + " " + kind, outcome.sample().name(), notice);
    }
}
