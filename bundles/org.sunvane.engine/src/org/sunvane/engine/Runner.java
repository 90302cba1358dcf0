package org.sunvane.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Share;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Change;
import org.sunvane.language.StudyLanguage;
import org.sunvane.report.store.ResultsFolder;

/** Runs a study. The workbench, the command line and a Tycho build all come through here, from any thread. */
public final class Runner {
    private final Catalog catalog;

    /** Empty while a run has it, or if this runner reuses nothing. A run that finds none computes everything. */
    private final AtomicReference<Optional<RunCache>> idleCache;

    /** A runner that computes everything in each run. */
    public Runner(Catalog catalog) {
        this(catalog, Optional.empty());
    }

    private Runner(Catalog catalog, Optional<RunCache> cache) {
        this.catalog = catalog;
        this.idleCache = new AtomicReference<>(cache);
    }

    /**
     * A runner that reuses what its earlier runs gave, for each analysis and data block whose settings and input files
     * are the same. The results are those of a fresh run. It holds them only while memory allows.
     */
    public static Runner reusing(Catalog catalog) {
        return new Runner(catalog, Optional.of(new RunCache()));
    }

    /**
     * Checks the study, then runs its analyses, each after those it names. It writes no file.
     *
     * @throws ProblemException for a mistake in the study or its data
     * @throws org.sunvane.core.run.Cancelled if the progress asks for it
     */
    public StudyResult run(Request request, Progress progress) {
        return run(request, List.of(), progress);
    }

    /**
     * Runs the analysis that the request names, with some of its settings changed. The study's file stays as it is.
     *
     * @see org.sunvane.core.result.RowSettings
     */
    public StudyResult run(Request request, List<Change> changes, Progress progress) {
        Plan plan = Plan.of(request.study(), request.only(), changes, catalog);
        return withRun(plan, request, Optional.empty(), run -> {
            List<AnalysisResult> results = new ArrayList<>();
            try {
                plan.forEach(progress, (block, part) -> results.add(run.report(block, part)));
            } catch (ProblemException e) {
                throw new ProblemException(Stream.concat(e.problems().stream(), run.notices().stream())
                        .distinct()
                        .toList());
            }
            progress.done(1);
            return run.result(results, List.of());
        });
    }

    /**
     * Runs a study and stores its results in a folder. An analysis that fails stops only those that use it. The folder
     * keeps the earlier results of what failed or was not asked for.
     *
     * @throws ProblemException before any work, for a mistake in the study or a folder that cannot be written
     * @throws org.sunvane.core.run.Cancelled if the progress asks for it; the stored results then stay as they are
     */
    public RunOutcome runInto(Request request, Path folder, Progress progress) {
        ResultsFolder results = ResultsFolder.at(folder);
        List<Problem> notices = results.prepare(progress);
        Plan plan = Plan.of(request.study(), request.only(), List.of(), catalog).namedAsAWhole(catalog);
        return withRun(
                plan,
                request,
                Optional.of(new Storage(results, Optional.empty())),
                run -> new StoringRun(plan, run, results, request.only().isEmpty(), notices).execute(progress));
    }

    /**
     * Computes one share of the cases of each analysis that {@link Analysis#repeated repeats another}, and leaves them in
     * the folder as work in progress, from which {@link #runInto} resumes. It stores no results and takes no lock, so the
     * tasks of a cluster job can all do this at once.
     *
     * @return the names of those analyses
     * @throws ProblemException for a mistake in the study or its data
     */
    public List<String> runShare(Request request, Path folder, Share share, Progress progress) {
        Plan whole =
                Plan.of(request.study(), request.only(), List.of(), catalog).namedAsAWhole(catalog);
        List<Block> repeating = whole.repeating(catalog);
        Plan plan = whole.narrowedTo(repeating);
        Storage storage = new Storage(ResultsFolder.at(folder), Optional.of(share));
        plan.forEach(
                progress, new Run(plan, catalog, request.workers(), Optional.empty(), Optional.of(storage))::report);
        return repeating.stream().map(plan.names()::get).toList();
    }

    /**
     * Whether the request has cases for {@link #runShare} to compute. It runs nothing.
     *
     * @throws ProblemException for a mistake in the study
     */
    public boolean hasCases(Request request) {
        return !Plan.of(request.study(), request.only(), List.of(), catalog)
                .repeating(catalog)
                .isEmpty();
    }

    /**
     * Stored results, with each analysis marked as it stands against the study and its data on disk. It runs nothing. If
     * the study cannot be found, the marks stay and a warning says so.
     */
    public StudyResult markStale(StudyResult stored) {
        List<AnalysisResult> analyses = stored.analyses();
        List<Problem> notices = new ArrayList<>(stored.notices());
        if (Files.isRegularFile(stored.study())) {
            Sources sources = new Sources(
                    stored.study(),
                    Block.withDependencies(
                            StudyLanguage.of(catalog).check(stored.study()).blocks()),
                    catalog);
            analyses = analyses.stream()
                    .map(analysis -> Merge.marked(analysis, stored.failures(), sources))
                    .toList();
        } else {
            notices.add(Problem.warning(
                    EngineCodes.STUDY_NOT_FOUND,
                    Place.of(stored.study()),
                    "The study is not here, so it is not known whether these results are stale."
                            + " To check them, put it beside their folder."));
        }
        return new StudyResult(
                stored.title(), stored.study(), analyses, notices, stored.inputs(), stored.cover(), stored.failures());
    }

    private <T> T withRun(Plan plan, Request request, Optional<Storage> storage, Function<Run, T> work) {
        Optional<RunCache> cache = idleCache.getAndSet(Optional.empty());
        try {
            return work.apply(new Run(plan, catalog, request.workers(), cache, storage));
        } finally {
            if (cache.isPresent()) {
                cache.get().detach();
                idleCache.set(cache);
            }
        }
    }
}
