package org.sunvane.ui.editor.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.assist.DataFixes;
import org.sunvane.language.ide.assist.QuickFix;
import org.sunvane.language.ide.assist.QuickFixes;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.TextRange;
import org.sunvane.ui.editor.document.StudyDocument;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/**
 * Ctrl+1 anywhere on a line. The Generic Editor itself offers only the fixes of a marker under the caret, and a study
 * outside the workspace has no markers.
 */
public final class LineFixes implements IQuickAssistProcessor {
    private record Resolution(IMarker marker, IMarkerResolution resolution) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            resolution.run(marker);
        }

        @Override
        public String getDisplayString() {
            return resolution.getLabel();
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public Image getImage() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return StudyDocument.of(context.getSourceViewer().getDocument()).stream()
                .flatMap(source -> proposals(source, context))
                .toArray(ICompletionProposal[]::new);
    }

    private static Stream<ICompletionProposal> proposals(StudyDocument source, IQuickAssistInvocationContext context) {
        OpenStudy study = source.parse();
        int caret = context.getOffset();
        Stream<ICompletionProposal> ofProblems = WorkspaceStudies.resources(source.file())
                        .isEmpty()
                ? QuickFixes.near(study, study.problems(), new TextRange(caret, 0)).stream()
                        .map(LineFixes::proposal)
                : ofMarkers(
                        context, TextRange.between(Lines.start(study.text(), caret), Lines.end(study.text(), caret)));
        return Stream.concat(ofProblems, DataFixes.at(study, caret).stream().map(LineFixes::proposal));
    }

    private static Stream<ICompletionProposal> ofMarkers(IQuickAssistInvocationContext context, TextRange line) {
        IAnnotationModel model = context.getSourceViewer().getAnnotationModel();
        List<IMarker> markers = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position at = model.getPosition(annotation);
            if (annotation instanceof MarkerAnnotation marked
                    && at != null
                    && line.touches(new TextRange(at.offset, at.length))
                    && !isOffered(at, context)) {
                markers.add(marked.getMarker());
            }
        });
        return markers.stream()
                .sorted(Comparator.comparingInt(marker -> marker.getAttribute(IMarker.CHAR_START, 0)))
                .flatMap(marker -> Stream.of(IDE.getMarkerHelpRegistry().getResolutions(marker))
                        .map(resolution -> new Resolution(marker, resolution)));
    }

    /** The Generic Editor's own test for a marker under the caret. */
    private static boolean isOffered(Position marker, IQuickAssistInvocationContext context) {
        return marker.offset <= context.getOffset()
                && context.getOffset() + Math.max(0, context.getLength()) <= marker.offset + marker.length;
    }

    private static ICompletionProposal proposal(QuickFix fix) {
        TextRange range = fix.edit().range();
        String text = fix.edit().replacement();
        return new CompletionProposal(
                text, range.offset(), range.length(), text.length(), null, fix.label(), null, null);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof ProblemAnnotation;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
