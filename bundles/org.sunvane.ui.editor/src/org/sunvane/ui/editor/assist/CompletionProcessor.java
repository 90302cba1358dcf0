package org.sunvane.ui.editor.assist;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.sunvane.language.ide.assist.Completion;
import org.sunvane.language.ide.assist.Proposal;
import org.sunvane.ui.editor.document.StudyDocument;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/** Offers the language's proposals. The Generic Editor calls it off the UI thread. */
public final class CompletionProcessor implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return StudyDocument.of(viewer.getDocument()).stream()
                .flatMap(source -> proposals(source, offset))
                .toArray(ICompletionProposal[]::new);
    }

    private static Stream<StudyProposal> proposals(StudyDocument source, int offset) {
        String text = source.document().get();
        int caret = Math.min(offset, text.length());
        List<Proposal> all = Completion.at(source.file(), text, caret, WorkspaceStudies::openText);
        return all.stream()
                .map(proposal -> new StudyProposal(proposal, all, text.length()))
                .filter(line ->
                        line.follows(text.substring(line.getPrefixCompletionStart(source.document(), caret), caret)));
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
