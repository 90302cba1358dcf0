package org.sunvane.analysis.pv.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.sunvane.analysis.pv.PvCodes;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.pv.fit.Objective;
import org.sunvane.pv.fit.Parameter;
import org.sunvane.pv.proof.CertificateChecker;
import org.sunvane.pv.proof.Proof;

/** What the lower bounds show. Only a fit whose gap has closed is called proven. */
final class ProofReport {
    private final FitOutcomes outcomes;

    private final Settings settings;
    private final double gap;
    private final List<FitOutcome> bounded;

    ProofReport(FitOutcomes outcomes, Settings settings) {
        this.outcomes = outcomes;
        this.settings = settings;
        gap = ProofKeys.gap(settings);
        bounded = outcomes.fitted().stream()
                .filter(outcome -> outcome.proof().isPresent())
                .toList();
    }

    /** A lower bound in amperes, rounded down so that it stays one. */
    static String show(double bound) {
        return Numbers.significant(
                        BigDecimal.valueOf(bound)
                                .round(new MathContext(8, RoundingMode.DOWN))
                                .doubleValue(),
                        8)
                + " A";
    }

    void addSummary(Findings findings) {
        if (!settings.get(ProofKeys.PROVE)) {
            return;
        }
        addNotices(findings);
        if (outcomes.curves() > 1) {
            long closed = bounded.stream().filter(this::isClosed).count();
            findings.say("Of " + Numbers.count(bounded.size(), "fit") + " with a lower bound, "
                    + (closed == 0
                            ? "none comes"
                            : Numbers.grouped(closed) + (closed == 1 ? " is" : " are") + " proven to be")
                    + " within " + share(gap) + " of the global optimum.");
            findings.add(Figure.of("gaps_closed", "Gaps closed", closed, "")
                    .withDigits(7)
                    .withNote("of " + Numbers.grouped(bounded.size())));
        } else if (!bounded.isEmpty()) {
            bounded.forEach(outcome -> findings.say(sentence(outcome)));
            Proof proof = proof(outcomes.lead());
            findings.add(Figure.of("lower_bound", "Lower bound", proof.lowerBound(), "A")
                    .withDigits(7)
                    .withNote(outcomes.lead().task().label()));
            findings.add(Figure.of("gap", "Gap", 100 * proof.gap(), "%")
                    .withDigits(3)
                    .withNote(isClosed(outcomes.lead()) ? "proven" : "open"));
        }
    }

    void addTables(Findings findings) {
        if (bounded.isEmpty()) {
            return;
        }
        findings.add(FitTables.byTask("proofs", "Lower bounds on the RMSE", bounded, FitOutcome::task)
                .note(
                        "No parameters within the bounds have an RMSE below the lower bound. The gap is its distance from the fit, as a share of the fit's RMSE.")
                .number("rmse", "A", 9, row -> row.fit().rms())
                .heading("RMSE")
                .number("lower_bound", "A", 9, FitOutcome::lowerBound)
                .number("gap", "", 2, row -> proof(row).gap())
                .text("status", row -> isClosed(row) ? "proven" : "open")
                .number("boxes", "", 7, row -> proof(row).boxes())
                .number(
                        "budget",
                        "",
                        7,
                        row -> ProofKeys.boxes(settings, row.sample().curve().size()))
                .build());
        if (outcomes.curves() == 1) {
            findings.add(bounds());
        }
        if (ProofKeys.keepsCertificate(settings)) {
            bounded.forEach(outcome -> findings.add(certificate(outcome)));
        }
    }

    private String sentence(FitOutcome outcome) {
        Proof proof = proof(outcome);
        String bound = "no parameters within the bounds have an RMSE below " + show(proof.lowerBound());
        return isClosed(outcome)
                ? "The " + outcome.task().noun() + " is proven to be within " + share(gap) + " of the global optimum: "
                        + bound + "."
                : "For the " + outcome.task().noun() + ", " + bound + ", which leaves a gap of " + share(proof.gap())
                        + ".";
    }

    private void addNotices(Findings findings) {
        NoticeTally tally = new NoticeTally(outcomes.curves());
        for (FitOutcome outcome : outcomes.fitted()) {
            String subject = "the " + outcome.task().noun();
            if (outcome.proof().isEmpty()) {
                tally.add(
                        "dark " + outcome.task().label(),
                        outcome.sample().name(),
                        () -> Problem.warning(
                                PvCodes.NO_PROOF,
                                settings.place(ProofKeys.PROVE),
                                "There is no lower bound for " + subject
                                        + ", since the curve is dark. Choose light curves under curves."));
            } else if (!isClosed(outcome)) {
                tally.add(
                        "open " + outcome.task().label(),
                        outcome.sample().name(),
                        () -> Problem.warning(
                                PvCodes.GAP_OPEN,
                                settings.place(ProofKeys.PROVE),
                                "The gap of " + subject + " stays at "
                                        + share(proof(outcome).gap()) + ", above the wanted " + share(gap) + ". "
                                        + remedy(outcome)));
            }
            if (outcome.attempts().stream().anyMatch(FitOutcome.Attempt::isOfProof)) {
                tally.add(
                        "better " + outcome.task().label(),
                        outcome.sample().name(),
                        () -> Problem.info(
                                PvCodes.BETTER_FIT,
                                settings.place(ProofKeys.PROVE),
                                "No listed optimizer reaches the RMSE of "
                                        + Wording.quantity(outcome.fit().rms(), "A")
                                        + " that the search for a bound knows, so that is " + subject
                                        + ". The table of fits lists it under proof."));
            }
        }
        tally.addTo(findings);
    }

    private static String remedy(FitOutcome outcome) {
        Proof proof = proof(outcome);
        if (proof.exhausted()) {
            return "The budget of " + Numbers.grouped(proof.boxes())
                    + " boxes is spent. Raise boxes or gap under proof, or narrow the bounds.";
        }
        return outcome.task().objective() == Objective.CURRENT && !outcome.fit().isExact()
                ? "The bound for the solved current comes no nearer. Set objectives = residual, or a wider gap under proof."
                : "The rest is within the rounding of the arithmetic. Set a wider gap under proof, or remove prove.";
    }

    private Table bounds() {
        record Row(FitTask task, Parameter parameter, Range range) {}
        List<Row> rows = bounded.stream()
                .flatMap(outcome -> outcome.task().model().parameters().stream()
                        .map(parameter -> new Row(
                                outcome.task(),
                                parameter,
                                outcome.fit().problem().bounds().of(parameter))))
                .toList();
        return FitTables.byTask("bounds", "The bounds within which the lower bounds hold", rows, Row::task)
                .note("For one cell. Those that the study leaves open are taken from the curve.")
                .text("parameter", row -> row.parameter().label())
                .text("unit", row -> row.parameter().unit())
                .number("low", "", row -> row.range().low())
                .number("high", "", row -> row.range().high())
                .build();
    }

    private static Table certificate(FitOutcome outcome) {
        FitTask task = outcome.task();
        return Table.of(
                        "certificate_" + Types.word(task.model()) + "_" + Types.word(task.objective()),
                        "Certificate (" + task.label() + ")",
                        proof(outcome).certificate())
                .text("certificate", CertificateChecker.Line::toString)
                .fileOnly()
                .build();
    }

    private boolean isClosed(FitOutcome outcome) {
        return proof(outcome).gap() <= gap;
    }

    private static Proof proof(FitOutcome outcome) {
        return outcome.proof().orElseThrow();
    }

    private static String share(double share) {
        return share < 1e-4 ? Numbers.significant(share, 2) : Numbers.percent(share);
    }
}
