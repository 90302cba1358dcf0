package org.sunvane.ui.editor.assist;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.sunvane.language.ide.Category;
import org.sunvane.language.ide.assist.Help;
import org.sunvane.language.ide.assist.Proposal;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.TextRange;
import org.sunvane.ui.editor.document.Edits;
import org.sunvane.ui.editor.document.Icons;

/** One line of the completion list. It stays valid while the user types on, and Tab steps through a template. */
final class StudyProposal
        implements ICompletionProposal,
                ICompletionProposalExtension2,
                ICompletionProposalExtension3,
                ICompletionProposalExtension5,
                ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final List<Proposal> all;
    private final int start;
    /** How many characters follow the replaced range, which further typing does not change. */
    private final int tail;

    private Point selection;

    /** @param all the whole list */
    StudyProposal(Proposal proposal, List<Proposal> all, int documentLength) {
        this.proposal = proposal;
        this.all = all;
        start = proposal.replaces().offset();
        tail = documentLength - proposal.replaces().end();
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        return start <= offset
                && offset <= document.getLength() - tail
                && follows(document.get().substring(start, offset));
    }

    /**
     * The list opens by itself as one types, and takes the Enter key. So it closes on a finished word, or Enter after
     * {@code 5 m} would not start a line, and might pick {@code mm}.
     */
    boolean follows(String typed) {
        return proposal.matches(typed)
                && all.stream().noneMatch(other -> other.snippet().text().equals(typed) || isFolder(other, typed));
    }

    /** Once a folder is typed out, it is its content that is wanted. */
    private static boolean isFolder(Proposal proposal, String typed) {
        return proposal.category() == Category.FILE
                && typed.endsWith("/")
                && typed.substring(1).equals(proposal.label());
    }

    @Override
    public void apply(IDocument document) {
        apply(document, start);
    }

    /** The list is made off the UI thread, for a caret that typing may have left behind, so all up to the caret goes. */
    private void apply(IDocument document, int caret) {
        String text = proposal.snippet().text();
        Edits.apply(
                List.of(new Edit(TextRange.between(start, Math.max(caret, document.getLength() - tail)), text)),
                document);
        selection = new Point(start + text.length(), 0);
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        apply(viewer.getDocument(), viewer.getSelectedRange().x);
        List<TextRange> fields = proposal.snippet().fields();
        if (fields.size() == 1) {
            selection = new Point(start + fields.get(0).offset(), fields.get(0).length());
        } else if (!fields.isEmpty()) {
            try {
                stepThroughFields(viewer);
            } catch (BadLocationException e) {
                throw new IllegalStateException("A field lies outside its template", e);
            }
        }
    }

    private void stepThroughFields(ITextViewer viewer) throws BadLocationException {
        LinkedModeModel model = new LinkedModeModel();
        for (TextRange field : proposal.snippet().fields()) {
            LinkedPositionGroup group = new LinkedPositionGroup();
            group.addPosition(new LinkedPosition(viewer.getDocument(), start + field.offset(), field.length()));
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI steps = new EditorLinkedModeUI(model, viewer);
        steps.setExitPosition(viewer, selection.x, 0, Integer.MAX_VALUE);
        steps.enter();
        selection = new Point(
                steps.getSelectedRegion().getOffset(), steps.getSelectedRegion().getLength());
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public StyledString getStyledDisplayString() {
        StyledString line = new StyledString(proposal.label());
        return proposal.detail().isEmpty()
                ? line
                : line.append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public Image getImage() {
        return Icons.of(proposal.category());
    }

    @Override
    public String getAdditionalProposalInfo() {
        return proposal.help().map(Help::meaning).orElse(null);
    }

    @Override
    public Help getAdditionalProposalInfo(IProgressMonitor monitor) {
        return proposal.help().orElse(null);
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return HelpControl.creator();
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument document, int offset) {
        // The editor inserts what all lines have in common, which must keep a text's opening quote.
        String text = proposal.snippet().text();
        return text.matches("[\"'].*") ? text.substring(0, text.length() - 1) : proposal.label();
    }

    @Override
    public int getPrefixCompletionStart(IDocument document, int offset) {
        return start;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
