package org.sunvane.analysis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.Sha256;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Share;
import org.sunvane.core.service.Alternatives;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.NestedResult;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Change;
import org.sunvane.core.settings.Variation;

/** Runs the cases of a design in order. Each has all the run's threads, and reuses what the ones before it computed. */
final class CaseRunner {
    private static final int MAX_REMARKS = 3;
    private static final int MAX_REMARK_LENGTH = 1000;

    private final Design design;
    private final List<InputColumn> columns;
    private final BaseCase base;
    private final Context context;
    private final Variation variation;
    private final Map<Integer, CaseResult> results = new TreeMap<>();
    private final Regret regret;

    CaseRunner(Design design, BaseCase base, Context context) {
        this.design = design;
        this.columns = design.columns();
        this.base = base;
        this.context = context;
        this.variation = new Variation(context.catalog(), context.blocks());
        this.regret = new Regret(base.costs().map(Alternatives.Costs::count).orElse(0));
    }

    /** Every case, whether computed now or found in the work folder. */
    SweepResult runAll(Progress progress, Consumer<Problem> notices) {
        run(new Share(0, 1), "local", progress, notices);
        return new SweepResult(design, base, List.copyOf(results.values()), regret);
    }

    /** Leaves one share of the cases in the work folder, for a later run to find. */
    void runShare(Share share, Progress progress) {
        run(share, "task-" + share.index(), progress, problem -> {});
    }

    private void run(Share share, String writer, Progress progress, Consumer<Problem> notices) {
        int size = design.size();
        IntPredicate own = index -> share.holds(index, size);
        Optional<Checkpoint> checkpoint =
                context.workFolder().map(folder -> new Checkpoint(folder, writer, own, fingerprint(progress), notices));
        checkpoint.ifPresent(saved -> saved.restore(results, regret));
        int[] open = IntStream.range(0, size)
                .filter(index -> own.test(index) && !results.containsKey(index))
                .toArray();
        try {
            for (int i = 0; i < open.length; i++) {
                progress.checkCancelled();
                progress.task("case " + Numbers.grouped(open[i] + 1) + " of " + Numbers.grouped(size));
                Progress silent = progress::isCancelled;
                results.put(open[i], run(open[i], silent));
                progress.done((i + 1.0) / open.length);
                checkpoint.ifPresent(saved -> saved.saveIfDue(results, regret));
            }
        } finally {
            checkpoint.filter(any -> open.length > 0).ifPresent(saved -> saved.save(results, regret));
        }
    }

    private CaseResult run(int index, Progress progress) {
        List<Problem> notices = new ArrayList<>();
        try {
            NestedResult nested = context.analyse(block(index, notices::add), progress);
            notices.addAll(nested.result().notices());
            base.costs()
                    .ifPresent(model -> BaseCase.costsOf(nested)
                            .filter(costs -> costs.numbering().equals(model.numbering()))
                            .ifPresentOrElse(regret::add, regret::markIncomparable));
            String kind = nested.product() instanceof Alternatives alternatives ? alternatives.winningKind() : "";
            return CaseResult.finished(
                    base.valuesIn(nested.result()),
                    kind,
                    remarks(
                            notices,
                            notice -> notice.severity() == Severity.WARNING
                                    && !base.warnings().contains(notice.code())));
        } catch (ProblemException e) {
            double[] none = new double[base.figures().size()];
            Arrays.fill(none, Double.NaN);
            return new CaseResult(CaseResult.Status.FAILED, none, "", remarks(e.problems(), Problem::isError));
        }
    }

    private Block block(int index, Consumer<Problem> notices) {
        List<Change> changes = columns.stream()
                .flatMap(column -> column.changed(index).map(column.input().setting()::to).stream())
                .toList();
        return variation.apply(base.block(), changes, notices);
    }

    private static List<CaseResult.Remark> remarks(List<Problem> problems, Predicate<Problem> wanted) {
        Set<String> codes = new HashSet<>();
        return problems.stream()
                .filter(problem -> wanted.test(problem) && codes.add(problem.code()))
                .limit(MAX_REMARKS)
                .map(problem -> new CaseResult.Remark(problem.code(), shortened(problem.message())))
                .toList();
    }

    private static String shortened(String message) {
        return message.length() > MAX_REMARK_LENGTH ? message.substring(0, MAX_REMARK_LENGTH) + "…" : message;
    }

    /** Covers each case's settings and files. The base case's figures stand for the version of the program. */
    private String fingerprint(Progress progress) {
        Sha256 digest = new Sha256().add(base.figures() + " " + regret.alternatives());
        for (int index = 0; index < design.size(); index++) {
            progress.checkCancelled();
            digest.add(fingerprint(index));
        }
        return digest.hex();
    }

    private String fingerprint(int index) {
        try {
            return context.fingerprint(block(index, notice -> {}));
        } catch (ProblemException failsWhenItRuns) {
            return "refused";
        }
    }
}
