package org.sunvane.language.validation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.xtext.resource.XtextResource;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.StudyLimits;
import org.sunvane.language.scoping.Imports;
import org.sunvane.language.scoping.StudyFiles;
import org.sunvane.language.study.Import;
import org.sunvane.language.study.Study;
import org.sunvane.language.study.StudyPackage;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.syntax.SyntaxMessages;

/** Loads a study's imports, and finds what keeps its blocks from being read: syntax, missing files and cycles. */
final class ImportCheck {
    private final Set<XtextResource> loaded = new LinkedHashSet<>();
    private final List<XtextResource> path = new ArrayList<>();
    private final Consumer<Problem> sink;

    private ImportCheck(Consumer<Problem> sink) {
        this.sink = sink;
    }

    /** The study's resource, then each that it imports, directly or not. */
    static List<XtextResource> load(XtextResource study, Consumer<Problem> sink) {
        ImportCheck check = new ImportCheck(sink);
        check.visit(study);
        return List.copyOf(check.loaded);
    }

    private void visit(XtextResource resource) {
        if (loaded.add(resource)) {
            path.add(resource);
            SyntaxMessages.first(resource)
                    .ifPresentOrElse(
                            sink,
                            () -> resource.getContents()
                                    .forEach(study ->
                                            ((Study) study).getImports().forEach(this::follow)));
            path.remove(path.size() - 1);
        }
    }

    private void follow(Import statement) {
        Place place = Nodes.place(statement, StudyPackage.Literals.IMPORT__IMPORT_URI);
        if (path.size() > StudyLimits.IMPORT_DEPTH) {
            String message =
                    "Imports may go " + StudyLimits.IMPORT_DEPTH + " files deep. Import this file from an earlier one.";
            sink.accept(Problem.error(StudyCodes.STUDY_LIMIT, place, message));
            return;
        }
        try {
            XtextResource imported = Imports.load(statement);
            if (path.contains(imported)) {
                String circle = path.subList(path.indexOf(imported), path.size()).stream()
                        .map(resource -> name(resource) + " -> ")
                        .collect(Collectors.joining());
                String message = "These studies import each other in a circle: " + circle + name(imported)
                        + ". Move what they share into a third file.";
                sink.accept(Problem.error(StudyCodes.IMPORT_CYCLE, place, message));
            }
            visit(imported);
        } catch (ProblemException e) {
            sink.accept(e.problem());
        }
    }

    private static String name(XtextResource resource) {
        return StudyFiles.path(resource).getFileName().toString();
    }
}
