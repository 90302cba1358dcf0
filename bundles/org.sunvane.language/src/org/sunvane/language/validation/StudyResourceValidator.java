package org.sunvane.language.validation;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LineAndColumn;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.scoping.Imports;
import org.sunvane.language.scoping.StudyFiles;
import org.sunvane.language.study.Import;
import org.sunvane.language.study.Study;
import org.sunvane.language.study.StudyPackage;
import org.sunvane.language.syntax.Nodes;

/** Gives editors a study's problems, all placed in its own text. */
public class StudyResourceValidator implements IResourceValidator {
    @Inject
    private StudyChecker checker;

    /** The study's own problems; an error in a file that it imports is shown at the import. */
    public List<Problem> problems(XtextResource resource) {
        Path file = StudyFiles.path(resource);
        List<Problem> all = checker.check(resource).problems();
        List<Problem> own = new ArrayList<>(all.stream()
                .filter(problem -> problem.place().file().equals(file))
                .toList());
        resource.getContents()
                .forEach(study -> ((Study) study)
                        .getImports()
                        .forEach(statement -> broken(statement, all, file).ifPresent(own::add)));
        return own;
    }

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator indicator) {
        XtextResource study = (XtextResource) resource;
        return problems(study).stream().map(problem -> issue(study, problem)).toList();
    }

    private static Optional<Problem> broken(Import statement, List<Problem> problems, Path own) {
        List<Path> files = Imports.study(statement).stream()
                .flatMap(study -> Imports.tiers(study).stream().flatMap(List::stream))
                .map(study -> StudyFiles.path(study.eResource()))
                .filter(file -> !file.equals(own))
                .toList();
        return problems.stream()
                .filter(problem ->
                        problem.isError() && files.contains(problem.place().file()))
                .findFirst()
                .map(problem -> Problem.error(
                        problem.code().equals(StudyCodes.IMPORT_CYCLE) ? problem.code() : StudyCodes.BROKEN_IMPORT,
                        Nodes.place(statement, StudyPackage.Literals.IMPORT__IMPORT_URI),
                        problem.place().describe(own.getParent()) + " has an error: " + problem.message()));
    }

    private static Issue issue(XtextResource resource, Problem problem) {
        Place place = problem.place();
        LineAndColumn end = NodeModelUtils.getLineAndColumn(
                resource.getParseResult().getRootNode(), place.offset() + place.length());
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setSeverity(
                switch (problem.severity()) {
                    case ERROR -> Severity.ERROR;
                    case WARNING -> Severity.WARNING;
                    case INFO -> Severity.INFO;
                });
        issue.setType(CheckType.FAST);
        issue.setCode(problem.code());
        issue.setSyntaxError(problem.code().equals(StudyCodes.SYNTAX));
        issue.setMessage(problem.message());
        issue.setUriToProblem(resource.getURI());
        issue.setOffset(place.offset());
        issue.setLength(place.length());
        issue.setLineNumber(place.line());
        issue.setColumn(place.column());
        issue.setLineNumberEnd(end.getLine());
        issue.setColumnEnd(end.getColumn());

        return issue;
    }
}
