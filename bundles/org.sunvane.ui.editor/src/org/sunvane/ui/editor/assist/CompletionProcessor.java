package org.sunvane.ui.editor.assist;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.sunvane.language.ide.assist.Completion;
import org.sunvane.ui.editor.StudyDocument;
import org.sunvane.ui.editor.StudyFiles;

/** Offers the language's proposals. The Generic Editor calls it off the UI thread. */
public final class CompletionProcessor implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return StudyDocument.of(viewer.getDocument()).stream()
                .flatMap(source -> {
                    String text = source.document().get();
                    return Completion.at(source.file(), text, Math.min(offset, text.length()), StudyFiles::openText)
                            .stream()
                            .map(proposal -> new StudyProposal(proposal, text.length()));
                })
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
