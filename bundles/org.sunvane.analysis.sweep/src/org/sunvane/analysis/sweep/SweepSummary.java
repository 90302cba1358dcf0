package org.sunvane.analysis.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;

/** A sweep's conclusions, and its warnings about cases. */
final class SweepSummary {
    private static final int MAX_NOTICES = 10;

    private SweepSummary() {}

    static void addTo(Findings findings, SweepResult sweep, List<FigureColumn> charted) {
        int size = sweep.cases().size();
        long failed = sweep.cases().stream().filter(CaseResult::failed).count();
        String over = "Over " + Numbers.count(size - failed, "case") + " of "
                + sweep.base().block().title();
        if (charted.isEmpty()) {
            findings.say(over + ", no figure differs.");
            if (size - failed > 1) {
                findings.add(
                        Problem.warning(
                                SweepCodes.NO_EFFECT,
                                Place.NOWHERE,
                                "The figures are the same in every case. Check that the varied settings enter them, or choose other figures."));
            }
        } else if (sweep.design().has(Factor.Kind.DRAWS)) {
            MonteCarloReport.summarise(findings, over, charted.get(0));
        } else {
            range(findings, over, sweep, charted.get(0));
        }
        List<String> wins = sweep.wins().stream()
                .map(kind -> kind.getKey() + " in " + Numbers.grouped(kind.getValue()))
                .toList();
        if (!wins.isEmpty()) {
            findings.say(
                    wins.size() == 1
                            ? "The same kind wins in every case: "
                                    + sweep.wins().get(0).getKey() + "."
                            : "The winner is " + String.join("; ", wins) + ".");
        }
        findings.add(Figure.of("cases", "Cases", size, "").withDigits(6));
        findings.add(Figure.of("failed", "Failed cases", failed, "").withDigits(6));
        notices(sweep).forEach(findings::add);
    }

    /** @throws ProblemException if there is no result to report */
    static void requireAResult(SweepResult sweep) {
        if (sweep.cases().stream().allMatch(CaseResult::failed)) {
            String message = "Every case fails. With " + sweep.describe(0) + ": "
                    + sweep.cases().get(0).reason();
            throw Problem.error(SweepCodes.FAILED_CASES, Place.NOWHERE, message).stop();
        }
    }

    private static void range(Findings findings, String over, SweepResult sweep, FigureColumn figure) {
        double[] values = figure.values();
        Comparator<Integer> byValue = Comparator.comparingDouble(index -> values[index]);
        int least = figure.known().boxed().min(byValue).orElseThrow();
        int greatest = figure.known().boxed().max(byValue).orElseThrow();
        findings.say(over + ", " + figure.phrase() + " ranges from " + figure.text(values[least]) + " ("
                + sweep.describe(least) + ") to " + figure.text(values[greatest]) + " (" + sweep.describe(greatest)
                + "). As written, it is " + figure.base().text() + ".");
        findings.add(figure.figure("min", "least", values[least]));
        findings.add(figure.figure("max", "greatest", values[greatest]));
    }

    /** One for each wording, however many cases have it; failures first. */
    private static List<Problem> notices(SweepResult sweep) {
        record Group(boolean failed, CaseResult.Remark wording) {}
        Map<Group, List<Integer>> groups = new LinkedHashMap<>();
        for (int index = 0; index < sweep.cases().size(); index++) {
            CaseResult result = sweep.cases().get(index);
            for (CaseResult.Remark wording : result.remarks().stream()
                    .map(CaseResult.Remark::wording)
                    .distinct()
                    .toList()) {
                groups.computeIfAbsent(new Group(result.failed(), wording), any -> new ArrayList<>())
                        .add(index);
            }
        }
        List<Problem> notices = new ArrayList<>(groups.entrySet().stream()
                .sorted(Comparator.comparing(group -> !group.getKey().failed()))
                .limit(MAX_NOTICES)
                .map(group -> notice(sweep, group.getKey().wording(), group.getValue()))
                .toList());
        if (groups.size() > MAX_NOTICES) {
            notices.add(Problem.warning(
                    SweepCodes.CASE_WARNINGS,
                    Place.NOWHERE,
                    "The cases have " + Numbers.count(groups.size() - MAX_NOTICES, "more problem")
                            + ". See the column reason in cases.csv."));
        }
        return notices;
    }

    private static Problem notice(SweepResult sweep, CaseResult.Remark wording, List<Integer> cases) {
        CaseResult first = sweep.cases().get(cases.get(0));
        String message = first.remarks().stream()
                .filter(remark -> remark.wording().equals(wording))
                .findFirst()
                .orElseThrow()
                .message();
        String example =
                (cases.size() == 1 ? " It is " : " The first is ") + sweep.describe(cases.get(0)) + ": " + message;
        String many = Numbers.count(cases.size(), "case");
        return first.failed()
                ? Problem.warning(
                        SweepCodes.FAILED_CASES,
                        Place.NOWHERE,
                        many + " failed, which the charts and statistics leave out." + example)
                : Problem.warning(
                        SweepCodes.CASE_WARNINGS,
                        Place.NOWHERE,
                        many + " gave a warning that the base case does not." + example);
    }
}
