package org.sunvane.analysis.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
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
    private static final int MAX_ERRORS = 3;

    /** In place of the fingerprint of a case that cannot be made. No saved case has it. */
    private static final String NO_CASE = "";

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
        Optional<Checkpoint> checkpoint = checkpoint("local", failure -> notices.accept(notKept("saved")));
        if (!restore(checkpoint, any -> true, progress)) {
            notices.accept(notKept("read"));
        }
        run(any -> true, checkpoint, progress);
        return new SweepResult(design, base, List.copyOf(results.values()), regret);
    }

    /**
     * Leaves one share of the cases in the work folder, for a later run to find. That run reports any damaged file.
     *
     * @throws ProblemException as soon as the cases cannot be saved, since they are this task's only result
     */
    void runShare(Share share, Progress progress) {
        Optional<Checkpoint> checkpoint = checkpoint("task-" + share.index(), failure -> {
            String message = "This task cannot save its cases in the results folder: " + failure.getMessage()
                    + ". Check the disk's space and permissions on its node, and run the study again.";
            throw Problem.error(SweepCodes.CHECKPOINT, Place.NOWHERE, message).stop();
        });
        int size = design.size();
        IntPredicate own = index -> share.holds(index, size);
        restore(checkpoint, own, progress);
        run(own, checkpoint, progress);
    }

    /** The base case's figures stand for the version of the program. */
    private Optional<Checkpoint> checkpoint(String writer, Consumer<IOException> saveFailed) {
        return context.workFolder().map(folder -> {
            Sha256 header = new Sha256()
                    .add(context.fingerprint(base.block()))
                    .add(CheckpointFile.FORMAT + " " + base.figures() + " " + regret.alternatives());
            return new Checkpoint(folder, writer, header.hex(), results, regret, saveFailed);
        });
    }

    /** Whether all that was saved could be read. */
    private boolean restore(Optional<Checkpoint> checkpoint, IntPredicate own, Progress progress) {
        int size = design.size();
        return checkpoint
                .map(saved -> saved.restore(own, index -> {
                    progress.checkCancelled();
                    return index < size ? fingerprint(index) : NO_CASE;
                }))
                .orElse(true);
    }

    private void run(IntPredicate own, Optional<Checkpoint> checkpoint, Progress progress) {
        int size = design.size();
        int[] open = IntStream.range(0, size)
                .filter(index -> own.test(index) && !results.containsKey(index))
                .toArray();
        Progress silent = progress::isCancelled;
        try {
            for (int i = 0; i < open.length; i++) {
                progress.checkCancelled();
                progress.task("case " + Numbers.grouped(open[i] + 1) + " of " + Numbers.grouped(size));
                results.put(open[i], runCase(open[i], checkpoint, silent));
                progress.done((i + 1.0) / open.length);
                checkpoint.ifPresent(Checkpoint::saveIfDue);
            }
        } finally {
            checkpoint.filter(any -> open.length > 0).ifPresent(Checkpoint::save);
        }
    }

    private CaseResult runCase(int index, Optional<Checkpoint> checkpoint, Progress progress) {
        List<Problem> notices = new ArrayList<>();
        try {
            Block block = block(index, notices::add);
            checkpoint.ifPresent(saved -> saved.setFingerprint(index, context.fingerprint(block)));
            NestedResult nested = context.analyse(block, progress);
            notices.addAll(nested.result().notices());
            base.costs()
                    .ifPresent(model -> BaseCase.costsOf(nested)
                            .filter(costs -> costs.numbering().equals(model.numbering()))
                            .ifPresentOrElse(regret::add, regret::markIncomparable));
            String kind = nested.product() instanceof Alternatives alternatives ? alternatives.winningKind() : "";
            return CaseResult.finished(base.figuresIn(nested.result()), kind, base.newWarnings(notices));
        } catch (ProblemException e) {
            return CaseResult.failed(
                    base.figures().size(),
                    e.problems().stream()
                            .filter(Problem::isError)
                            .limit(MAX_ERRORS)
                            .map(CaseResult.Remark::of)
                            .toList());
        }
    }

    private Block block(int index, Consumer<Problem> notices) {
        List<Change> changes = columns.stream()
                .flatMap(column -> column.changed(index).map(column.input().setting()::to).stream())
                .toList();
        return variation.apply(base.block(), changes, notices);
    }

    private static Problem notKept(String verb) {
        return Problem.warning(
                SweepCodes.CHECKPOINT,
                Place.NOWHERE,
                "Finished cases could not be " + verb
                        + " in the results folder, so they are computed again after a stop. The results are not affected. Check the disk's space and permissions.");
    }

    private String fingerprint(int index) {
        try {
            return context.fingerprint(block(index, notice -> {}));
        } catch (ProblemException failsWhenItRuns) {
            return NO_CASE;
        }
    }
}
