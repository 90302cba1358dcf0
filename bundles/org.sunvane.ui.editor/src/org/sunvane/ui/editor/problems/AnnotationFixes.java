package org.sunvane.ui.editor.problems;

import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.sunvane.language.ide.assist.QuickFix;
import org.sunvane.language.ide.assist.QuickFixes;
import org.sunvane.language.ide.text.Stretch;
import org.sunvane.ui.editor.StudyDocument;
import org.sunvane.ui.editor.StudyFiles;

/** Quick fixes for a study outside the workspace. Within it, {@link MarkerFixes} offers them. */
public final class AnnotationFixes implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return StudyDocument.of(context.getSourceViewer().getDocument())
                .filter(source -> StudyFiles.resources(source.file()).isEmpty())
                .map(StudyDocument::parse)
                .stream()
                .flatMap(study -> study.problems().stream()
                        .filter(problem -> Stretch.of(problem.place()).touches(context.getOffset()))
                        .flatMap(problem -> QuickFixes.of(study, problem).stream()))
                .map(AnnotationFixes::proposal)
                .toArray(ICompletionProposal[]::new);
    }

    private static ICompletionProposal proposal(QuickFix fix) {
        Stretch stretch = fix.edit().stretch();
        String text = fix.edit().replacement();
        return new CompletionProposal(
                text, stretch.offset(), stretch.length(), text.length(), null, fix.label(), null, null);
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
