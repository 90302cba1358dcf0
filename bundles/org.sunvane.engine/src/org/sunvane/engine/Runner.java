package org.sunvane.engine;

import java.util.ArrayList;
import java.util.List;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Block;
import org.sunvane.language.CheckedStudy;
import org.sunvane.language.StudyLanguage;

/** Runs a study. The workbench, the command line and a Tycho build all come through here. */
public final class Runner {
    private final Catalog catalog;

    public Runner(Catalog catalog) {
        this.catalog = catalog;
    }

    /**
     * Checks the study, then runs its analyses, each after those it names. It writes no file.
     *
     * @throws ProblemException for a mistake in the study or its data
     * @throws org.sunvane.core.run.Cancelled if the progress asks for it
     */
    public StudyResult run(Request request, Progress progress) {
        CheckedStudy study = StudyLanguage.of(catalog).check(request.study());
        if (study.hasErrors()) {
            throw new ProblemException(study.problems());
        }
        List<Block> analyses = plan(study, request);
        Run run = new Run(catalog, request.workers());
        study.files().forEach(run::input);
        study.problems().forEach(run::notice);
        List<AnalysisResult> results = new ArrayList<>();
        for (Block block : analyses) {
            progress.checkCancelled();
            progress.task(block.title());
            double done = results.size();
            results.add(run.analyse(block, progress.part(done / analyses.size(), (done + 1) / analyses.size())));
        }
        progress.checkCancelled();
        progress.done(1);
        return new StudyResult(study.title(), study.file(), results, run.notices(), run.inputs());
    }

    private List<Block> plan(CheckedStudy study, Request request) {
        List<Block> own = study.blocks().stream().filter(this::isAnalysis).toList();
        Place place = Place.of(study.file());
        if (own.isEmpty()) {
            List<String> kinds = catalog.all(BlockKind.class).stream()
                    .filter(Analysis.class::isInstance)
                    .map(BlockKind::name)
                    .toList();
            throw Problem.error(
                            "no-analysis", place, "This study has nothing to run. Add a " + Names.or(kinds) + " block.")
                    .stop();
        }
        List<Block> wanted = own.stream()
                .filter(block -> request.only().map(block.name()::equals).orElse(true))
                .toList();
        if (wanted.isEmpty()) {
            String name = request.only().orElseThrow();
            List<String> names = own.stream().map(Block::name).toList();
            throw Names.unknown(
                            "unknown-analysis", place, "This study has no analysis called '" + name + "'.", name, names)
                    .at(place)
                    .stop();
        }
        return Run.withNeeds(wanted).stream().filter(this::isAnalysis).toList();
    }

    private boolean isAnalysis(Block block) {
        return catalog.find(BlockKind.class, block.kind())
                .filter(Analysis.class::isInstance)
                .isPresent();
    }
}
