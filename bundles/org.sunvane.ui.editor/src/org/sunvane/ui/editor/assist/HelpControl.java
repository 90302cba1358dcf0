package org.sunvane.ui.editor.assist;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.sunvane.language.ide.assist.Help;

/** The pop-up that shows {@link Help}, under the pointer and beside the list of completions. */
final class HelpControl extends AbstractInformationControl implements IInformationControlExtension2 {
    /** In points. Longer lines are hard to read. */
    private static final int MAX_WIDTH = 520;

    private StyledText text;

    /** @param lasting whether the user has moved into it, and may scroll and resize it */
    private HelpControl(Shell parent, boolean lasting) {
        super(parent, lasting);
        create();
    }

    static IInformationControlCreator creator() {
        return parent -> new HelpControl(parent, false);
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | (isResizable() ? SWT.V_SCROLL : SWT.BORDER));
        text.setFont(JFaceResources.getDialogFont());
        text.setMargins(10, 8, 10, 8);
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        setForegroundColor(parent.getForeground());
        setBackgroundColor(parent.getBackground());
    }

    @Override
    public void setInput(Object input) {
        text.setText("");
        if (input instanceof Help help) {
            appendBold(help.title());
            text.append(help.meaning().isEmpty() ? "" : "\n" + help.meaning());
            text.append(help.facts().isEmpty() ? "" : "\n");
            for (Help.Fact fact : help.facts()) {
                appendBold("\n" + fact.label() + ": ");
                text.append(fact.value());
            }
        }
    }

    private void appendBold(String words) {
        int start = text.getCharCount();
        text.append(words);
        text.setStyleRange(new StyleRange(start, words.length(), null, null, SWT.BOLD));
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        Point unwrapped = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        return unwrapped.x <= MAX_WIDTH ? unwrapped : getShell().computeSize(MAX_WIDTH, SWT.DEFAULT, true);
    }

    @Override
    public void setForegroundColor(Color foreground) {
        super.setForegroundColor(foreground);
        text.setForeground(foreground);
    }

    @Override
    public void setBackgroundColor(Color background) {
        super.setBackgroundColor(background);
        text.setBackground(background);
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return parent -> new HelpControl(parent, true);
    }
}
