package org.sunvane.language.scoping;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.language.StudyLimits;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Import;
import org.sunvane.language.study.Study;
import org.sunvane.language.study.StudyPackage;
import org.sunvane.language.syntax.Nodes;

/** Follows a study's imports, and theirs. */
public final class Imports {
    private Imports() {}

    /**
     * The resource that an import names.
     *
     * @throws ProblemException at the import, if the file cannot be read
     */
    public static XtextResource load(Import statement) {
        Place place = Nodes.place(statement, StudyPackage.Literals.IMPORT__IMPORT_URI);
        Path file = StudyFiles.resolve(place.file(), statement.getImportURI())
                .filter(Files::exists)
                .orElseThrow(() ->
                        StudyFiles.missing(place, statement.getImportURI()).stop());
        try {
            return StudyFiles.load(statement.eResource().getResourceSet(), file);
        } catch (ProblemException e) {
            throw e.problem().at(place).stop();
        }
    }

    /** The study that an import names, if it can be read. */
    public static Optional<Study> study(Import statement) {
        try {
            return statement.getImportURI() == null
                    ? Optional.empty()
                    : load(statement).getContents().stream().findFirst().map(Study.class::cast);
        } catch (ProblemException reportedByTheChecker) {
            return Optional.empty();
        }
    }

    /** The element's study, then those it imports, then those they import: each study once, nearest first. */
    public static List<List<Study>> tiers(EObject element) {
        List<List<Study>> tiers = new ArrayList<>();
        List<Study> tier = List.of((Study) EcoreUtil.getRootContainer(element));
        Set<Study> seen = new HashSet<>(tier);
        while (!tier.isEmpty() && tiers.size() <= StudyLimits.IMPORT_DEPTH) {
            tiers.add(tier);
            tier = tier.stream()
                    .flatMap(study -> study.getImports().stream())
                    .flatMap(statement -> study(statement).stream())
                    .filter(seen::add)
                    .toList();
        }
        return tiers;
    }

    /** The named blocks that the element can see, nearest first. */
    public static List<Declaration> visible(EObject element) {
        return tiers(element).stream()
                .flatMap(tier -> declarations(tier).stream())
                .toList();
    }

    static List<Declaration> declarations(Collection<Study> studies) {
        return studies.stream()
                .flatMap(study -> study.getDeclarations().stream())
                .filter(block -> block.getName() != null)
                .toList();
    }
}
