package org.sunvane.ui.editor.navigate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.sunvane.language.ide.navigate.Folds;
import org.sunvane.language.text.Lines;
import org.sunvane.ui.editor.document.Reparser;

/** Lets blocks and long comments fold. A fold that an edit leaves whole keeps its state. */
public final class Folding implements IReconciler {
    private Optional<Reparser<Set<Position>>> reparser = Optional.empty();

    @Override
    public void install(ITextViewer viewer) {
        if (viewer instanceof ProjectionViewer projection) {
            reparser = Optional.of(Reparser.follow(viewer, Folding::folds, folds -> show(projection, folds)));
        }
    }

    @Override
    public void uninstall() {
        reparser.ifPresent(Reparser::dispose);
        reparser = Optional.empty();
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private static Set<Position> folds(String study) {
        return Folds.of(study).stream()
                .map(fold -> Lines.whole(study, fold))
                .map(lines -> new Position(lines.offset(), lines.length()))
                .collect(Collectors.toSet());
    }

    private static void show(ProjectionViewer viewer, Set<Position> folds) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        Set<Position> missing = new HashSet<>(folds);
        List<Annotation> stale = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!missing.remove(model.getPosition(annotation))) {
                stale.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        missing.forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(stale.toArray(Annotation[]::new), added, null);
    }
}
