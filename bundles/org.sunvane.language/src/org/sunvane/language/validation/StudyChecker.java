package org.sunvane.language.validation;

import static org.sunvane.language.study.StudyPackage.Literals.DECLARATION__NAME;

import com.google.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.EntryName;
import org.sunvane.core.settings.Key;
import org.sunvane.language.CheckedStudy;
import org.sunvane.language.Schemas;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.StudyLimits;
import org.sunvane.language.lookup.LibraryEntries;
import org.sunvane.language.scoping.Imports;
import org.sunvane.language.scoping.StudyFiles;
import org.sunvane.language.scoping.StudyScopeProvider;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Study;
import org.sunvane.language.study.Text;
import org.sunvane.language.syntax.Nodes;

/** The one check of a study, behind the command line, the editor and the language server alike. */
public class StudyChecker {
    @Inject
    private Catalog catalog;

    @Inject
    private Schemas schemas;

    @Inject
    private StudyScopeProvider scopes;

    public CheckedStudy check(XtextResource resource) {
        ImportCheck imports = ImportCheck.of(resource);
        Set<Problem> problems = new LinkedHashSet<>(imports.problems());
        List<XtextResource> resources = imports.resources();
        List<Path> files = resources.stream().map(StudyFiles::path).toList();
        List<Study> studies = resources.stream()
                .flatMap(one -> one.getContents().stream())
                .map(Study.class::cast)
                .toList();
        List<Block> own = new ArrayList<>();
        String title = files.get(0).getFileName().toString().replaceFirst("\\.study$", "");
        if (imports.isReadable() && !studies.isEmpty() && isWithinLimit(studies, problems::add)) {
            Study study = studies.get(0);
            title = study.getTitles().isEmpty()
                    ? title
                    : study.getTitles().get(0).getText();
            Blocks blocks = new Blocks(catalog, scopes, imports.recoveries(), problems::add);
            study.getDeclarations()
                    .forEach(declaration -> blocks.check(declaration).ifPresent(own::add));
            checkFiles(study, problems::add);
            checkEntries(study, problems::add);
            for (Study one : studies) {
                checkTitles(one, problems::add);
                checkNames(one, problems::add);
                one.getDeclarations().forEach(blocks::check);
            }
            blocks.inheritedProblems().forEach(problems::add);
        }
        Comparator<Problem> order = Comparator.<Problem>comparingInt(
                        problem -> files.indexOf(problem.place().file()))
                .thenComparingInt(problem -> problem.place().offset());
        return new CheckedStudy(
                title, files, own, problems.stream().sorted(order).toList());
    }

    /** A block in sight of the study, if it is sound, whatever is wrong elsewhere. An editor asks while the user types. */
    public Optional<Block> block(XtextResource resource, String name, List<String> kinds) {
        ImportCheck imports = ImportCheck.of(resource);
        if (!imports.isReadable()) {
            return Optional.empty();
        }
        return imports.resources().get(0).getContents().stream()
                .flatMap(study -> Imports.visible(study).stream())
                .filter(block -> block.getName().equals(name) && kinds.contains(block.getKind()))
                .findFirst()
                .flatMap(new Blocks(catalog, scopes, imports.recoveries(), problem -> {})::check);
    }

    private static boolean isWithinLimit(List<Study> studies, Consumer<Problem> sink) {
        long count = studies.stream()
                .mapToLong(study -> study.getDeclarations().size())
                .sum();
        if (count > StudyLimits.BLOCKS) {
            String message = "A study and its imports may have " + Numbers.count(StudyLimits.BLOCKS, "block")
                    + ", but these have " + Numbers.grouped(count) + ". Split the study.";
            sink.accept(Problem.error(StudyCodes.STUDY_LIMIT, Nodes.place(studies.get(0), 0, 0), message));
        }
        return count <= StudyLimits.BLOCKS;
    }

    private static void checkTitles(Study study, Consumer<Problem> sink) {
        study.getTitles().stream()
                .skip(1)
                .forEach(title -> sink.accept(Problem.error(
                                StudyCodes.DUPLICATE_TITLE,
                                Nodes.place(title),
                                "A study has one title. Remove this one.")
                        .with(new Fix("Remove it", ""))));
    }

    /** Analyses name folders, so theirs must differ across kinds, and by more than case. */
    private void checkNames(Study study, Consumer<Problem> sink) {
        List<String> analyses = catalog.all(BlockKind.class).stream()
                .filter(Analysis.class::isInstance)
                .map(BlockKind::name)
                .toList();
        Map<String, Declaration> taken = new HashMap<>();
        for (Declaration block : study.getDeclarations()) {
            String name = analyses.contains(block.getKind())
                    ? block.getName().toLowerCase(Locale.ROOT)
                    : block.getKind() + " " + block.getName();
            Declaration first = taken.putIfAbsent(name, block);
            if (first != null) {
                String message = "Line " + Nodes.place(first).line() + " already declares " + first.getKind() + " "
                        + first.getName() + ". Rename one of the two.";
                sink.accept(Problem.error(StudyCodes.DUPLICATE_NAME, Nodes.place(block, DECLARATION__NAME), message));
            }
        }
    }

    /** A library that cannot be read is left to the run, which says why. */
    private void checkEntries(Study study, Consumer<Problem> sink) {
        for (Text name : EcoreUtil2.getAllContentsOfType(study, Text.class)) {
            schemas.keyAt(name)
                    .map(Key::type)
                    .filter(EntryName.class::isInstance)
                    .map(type -> LibraryEntries.of(catalog, EcoreUtil2.getContainerOfType(name, Declaration.class)))
                    .filter(known -> !known.isEmpty() && !known.contains(name.getText()))
                    .ifPresent(known -> sink.accept(EntryName.unknown(Nodes.place(name), name.getText(), known)));
        }
    }

    /** Globs, and the files of imported studies, which may never be used, are left to whoever reads them. */
    private void checkFiles(Study study, Consumer<Problem> sink) {
        for (Text path : EcoreUtil2.getAllContentsOfType(study, Text.class)) {
            Place place = Nodes.place(path);
            if (schemas.isPath(path)
                    && !path.getText().matches(".*[*?\\[{].*")
                    && StudyFiles.resolve(place.file(), path.getText())
                            .filter(Files::exists)
                            .isEmpty()) {
                sink.accept(StudyFiles.missing(place, path.getText()));
            }
        }
    }
}
