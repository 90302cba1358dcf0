package org.sunvane.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Failure;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.run.Cancelled;
import org.sunvane.core.run.Progress;
import org.sunvane.core.settings.Block;
import org.sunvane.report.store.FolderUpdate;
import org.sunvane.report.store.ResultsFolder;

/** A run that goes on past a failing analysis, and stores what finished together with what was there. */
final class StoringRun {
    /** The part of the progress that the analyses fill. Writing takes the rest. */
    private static final double ANALYSES = 0.95;

    private final Plan plan;
    private final Run run;
    private final ResultsFolder folder;
    private final boolean whole;
    private final List<AnalysisResult> finished = new ArrayList<>();
    private final Map<Block, Failure> failures = new LinkedHashMap<>();
    private final Set<Problem> problems;
    private Optional<RuntimeException> bug = Optional.empty();
    private Optional<Path> report = Optional.empty();
    private StudyResult result;

    /** @param notices those about the folder so far */
    StoringRun(Plan plan, Run run, ResultsFolder folder, boolean whole, List<Problem> notices) {
        this.plan = plan;
        this.run = run;
        this.folder = folder;
        this.whole = whole;
        this.problems = new LinkedHashSet<>(notices);
    }

    RunOutcome execute(Progress progress) {
        folder.prepareReport();
        plan.forEach(progress.part(0, ANALYSES), this::attempt);
        result = run.result(finished, List.copyOf(failures.values()));
        failures.values().forEach(failure -> problems.addAll(failure.problems()));
        List<String> names = finished.stream().map(AnalysisResult::name).toList();
        if (finished.isEmpty()) {
            problems.addAll(run.notices());
        }
        try {
            if (!finished.isEmpty() || Files.exists(folder.report())) {
                problems.addAll(folder.update(
                        progress.part(ANALYSES, 1),
                        update -> finished.isEmpty() ? markFailed(update) : store(update, names)));
                folder.clearWork(Set.copyOf(names));
            }
        } catch (ProblemException e) {
            report = Optional.empty();
            problems.addAll(e.problems());
        }
        progress.done(1);
        return new RunOutcome(result, names, report, List.copyOf(problems), bug);
    }

    private void attempt(Block block, Progress part) {
        Optional<Block> broken =
                block.withDependencies().stream().filter(failures::containsKey).findFirst();
        if (broken.isPresent()) {
            String message = block.title() + " did not run, since it needs "
                    + broken.get().title() + ". Fix that first.";
            fail(block, List.of(Problem.error(EngineCodes.NOT_RUN, block.place(), message)));
            return;
        }
        try {
            finished.add(run.report(block, part));
        } catch (ProblemException e) {
            fail(block, e.problems());
        } catch (Cancelled e) {
            throw e;
        } catch (RuntimeException e) {
            bug = bug.or(() -> Optional.of(e));
            String message = block.title() + " stopped on a bug. Please report it with the study.";
            fail(block, List.of(Problem.error(EngineCodes.INTERNAL_ERROR, block.place(), message)));
        }
    }

    private void fail(Block block, List<Problem> reasons) {
        failures.put(block, new Failure(block.kind(), plan.names().get(block), block.place(), reasons));
    }

    private List<Problem> store(FolderUpdate update, List<String> names) {
        if (!whole || !failures.isEmpty()) {
            update.earlier(result.study())
                    .ifPresent(earlier -> result = Merge.of(result, earlier, plan, whole, run.sources()));
        }
        return write(update, names);
    }

    /**
     * With nothing new to store, the folder is written only to mark the earlier results of what failed. Results of the
     * first release are left alone, since their report has charts that could not be drawn again.
     */
    private List<Problem> markFailed(FolderUpdate update) {
        List<String> failed = failures.values().stream().map(Failure::name).toList();
        Optional<StudyResult> earlier = update.earlier(result.study())
                .filter(stored -> stored.analyses().stream()
                        .anyMatch(analysis -> failed.contains(analysis.name())
                                && !analysis.provenance().blocks().isEmpty()));
        if (earlier.isEmpty()) {
            return List.of();
        }
        result = Merge.of(result, earlier.get(), plan, false, run.sources());
        return write(update, List.of());
    }

    private List<Problem> write(FolderUpdate update, List<String> names) {
        Set<String> kept = new HashSet<>();
        result.analyses().forEach(analysis -> kept.add(analysis.name()));
        names.forEach(kept::remove);
        update.store(result, kept, run.workers());
        report = Optional.of(folder.report());
        return update.notices();
    }
}
