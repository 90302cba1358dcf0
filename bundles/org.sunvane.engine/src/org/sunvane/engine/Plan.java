package org.sunvane.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.problem.Require;
import org.sunvane.core.result.Cover;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Change;
import org.sunvane.core.settings.Variation;
import org.sunvane.language.CheckedStudy;
import org.sunvane.language.StudyLanguage;

/**
 * What a run will do.
 *
 * @param blocks all that are in sight, each after those that it names
 * @param analyses those to run, in order
 * @param names what the results call each analysis, in the order of the results
 * @param notices those about the study's text
 */
record Plan(
        CheckedStudy study,
        List<Block> blocks,
        List<Block> analyses,
        Map<Block, String> names,
        Cover cover,
        List<Problem> notices) {

    /** @throws ProblemException for a mistake in the study, or if it has nothing of that name to run */
    static Plan of(Path file, Optional<String> only, List<Change> changes, Catalog catalog) {
        Require.that(changes.isEmpty() || only.isPresent(), "Changes need the name of an analysis");
        CheckedStudy study = StudyLanguage.of(catalog).check(file);
        if (study.hasErrors()) {
            throw new ProblemException(study.problems());
        }
        List<Problem> notices = new ArrayList<>(study.problems());
        Variation variation = new Variation(catalog, Block.withDependencies(study.blocks()));
        List<Block> wanted = wanted(study, only, catalog).stream()
                .map(block -> variation.apply(block, changes, notices::add))
                .toList();
        List<Block> analyses = analyses(Block.withDependencies(wanted), catalog);
        List<Block> blocks = Block.withDependencies(
                Stream.concat(wanted.stream(), study.blocks().stream()).toList());
        return new Plan(study, blocks, analyses, names(analyses), cover(study, notices), notices);
    }

    /** The same plan, with every analysis of the study named as a whole run names it, so that results can be merged. */
    Plan namedAsAWhole(Catalog catalog) {
        List<Block> all = analyses(Block.withDependencies(analyses(study.blocks(), catalog)), catalog);
        return new Plan(study, blocks, analyses, names(all), cover, notices);
    }

    /** Those of the analyses to run that {@link Analysis#repeated repeat another}. */
    List<Block> repeating(Catalog catalog) {
        return analyses.stream()
                .filter(block -> catalog.find(BlockKind.class, block.kind()).orElseThrow() instanceof Analysis analysis
                        && !analysis.repeated(block).isEmpty())
                .toList();
    }

    /** The same plan for only some of its analyses, and those that they need. */
    Plan narrowedTo(List<Block> wanted) {
        List<Block> needed = Block.withDependencies(wanted);
        return new Plan(
                study, blocks, analyses.stream().filter(needed::contains).toList(), names, cover, notices);
    }

    /** Hands over each analysis in turn, with its part of the progress. */
    void forEach(Progress progress, BiConsumer<Block, Progress> action) {
        double count = analyses.size();
        for (int i = 0; i < count; i++) {
            progress.checkCancelled();
            progress.task(analyses.get(i).title());
            action.accept(analyses.get(i), progress.part(i / count, (i + 1) / count));
        }
        progress.checkCancelled();
    }

    /** An imported analysis may share its name with another, and the name is also that of a folder. */
    private static Map<Block, String> names(List<Block> analyses) {
        Map<Block, String> names = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Block block : analyses) {
            String name = block.name();
            for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
                name = block.name() + "-" + n;
            }
            names.put(block, name);
        }
        return names;
    }

    private static Cover cover(CheckedStudy study, List<Problem> notices) {
        List<Block> reports = study.blocks().stream()
                .filter(block -> block.kind().equals(ReportBlock.KIND))
                .toList();
        reports.stream()
                .skip(1)
                .forEach(block -> notices.add(Problem.warning(
                        EngineCodes.SECOND_REPORT,
                        block.place(),
                        "Only the first report block, '" + reports.get(0).name()
                                + "', counts. Move these settings there.")));
        return reports.stream().findFirst().map(ReportBlock::cover).orElse(Cover.NONE);
    }

    private static List<Block> wanted(CheckedStudy study, Optional<String> only, Catalog catalog) {
        List<Block> own = analyses(study.blocks(), catalog);
        Place place = Place.of(study.file());
        if (own.isEmpty()) {
            throw Problem.error(
                            EngineCodes.NO_ANALYSIS,
                            place,
                            "This study has nothing to run. Add a " + Names.or(analysisKinds(catalog)) + " block.")
                    .stop();
        }
        if (only.isEmpty()) {
            return own;
        }
        String name = only.get();
        // An imported analysis runs only when it is named, by another analysis or by the request.
        List<Block> candidates = own.stream().anyMatch(block -> block.name().equals(name))
                ? own
                : analyses(Block.withDependencies(own), catalog);
        List<Block> wanted =
                candidates.stream().filter(block -> block.name().equals(name)).toList();
        if (wanted.isEmpty()) {
            List<String> names = own.stream().map(Block::name).toList();
            throw Names.unknown(
                            EngineCodes.UNKNOWN_ANALYSIS,
                            place,
                            "This study has no analysis called '" + name + "'.",
                            name,
                            names)
                    .at(place)
                    .stop();
        }
        return wanted;
    }

    private static List<Block> analyses(List<Block> blocks, Catalog catalog) {
        List<String> kinds = analysisKinds(catalog);
        return blocks.stream().filter(block -> kinds.contains(block.kind())).toList();
    }

    private static List<String> analysisKinds(Catalog catalog) {
        return catalog.all(BlockKind.class).stream()
                .filter(Analysis.class::isInstance)
                .map(BlockKind::name)
                .toList();
    }
}
