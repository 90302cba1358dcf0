package org.sunvane.ui.editor.problems;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/** Shows a problem of a study that is open from outside the workspace, where it can have no marker. */
final class ProblemAnnotation extends Annotation {
    private ProblemAnnotation(Problem problem) {
        super(type(problem), false, problem.message());
    }

    static void replace(Path study, List<Finding> findings) {
        if (WorkspaceStudies.resources(study).isEmpty()) {
            WorkspaceStudies.buffer(study)
                    .map(ITextFileBuffer::getAnnotationModel)
                    .ifPresent(model -> replace(model, findings));
        }
    }

    private static void replace(IAnnotationModel model, List<Finding> findings) {
        List<Annotation> old = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(old::add);
        old.removeIf(annotation -> !(annotation instanceof ProblemAnnotation));
        Map<Annotation, Position> fresh = new HashMap<>();
        for (Finding finding : findings) {
            Place place = finding.problem().place();
            fresh.put(
                    new ProblemAnnotation(finding.problem()),
                    new Position(Math.max(0, place.offset()), place.length()));
        }
        ((IAnnotationModelExtension) model).replaceAnnotations(old.toArray(Annotation[]::new), fresh);
    }

    private static String type(Problem problem) {
        return "org.eclipse.ui.workbench.texteditor."
                + problem.severity().name().toLowerCase(Locale.ROOT);
    }
}
