package org.sunvane.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.part.PageBook;

/** Holds a view's content, and in its place says how to fill the view while there is none. */
public final class Placeholder {
    /** How to start a run, for the texts of empty views. */
    public static final String HOW_TO_RUN = "Open a study and choose Run > Run As > Study.";

    private static final int MARGIN = 16;

    private final PageBook book;
    private final Composite empty;
    private final Link advice;
    private final Composite content;

    public Placeholder(Composite parent) {
        book = new PageBook(parent, SWT.NONE);
        empty = new Composite(book, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).applyTo(empty);
        advice = new Link(empty, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(MARGIN, SWT.DEFAULT)
                .applyTo(advice);
        content = Controls.column(book);
    }

    /** One that takes the room that is left in a grid. */
    public static Placeholder filling(Composite grid) {
        Placeholder placeholder = new Placeholder(grid);
        Controls.filling().applyTo(placeholder.book);
        return placeholder;
    }

    public Control control() {
        return book;
    }

    /** The parent for the view's own controls, with a grid of one column. */
    public Composite content() {
        return content;
    }

    /** Passes on the target of a link that the user follows in the advice. */
    public void onLink(Consumer<String> target) {
        advice.addSelectionListener(SelectionListener.widgetSelectedAdapter(event -> target.accept(event.text)));
    }

    /** @param markup text for a {@link Link}, never from a study */
    public void showAdvice(String markup) {
        advice.setText(markup);
        book.showPage(empty);
        empty.layout();
    }

    /** Shows any text as it is written. */
    public void showMessage(String text) {
        showAdvice(LegacyActionTools.escapeMnemonics(text).replace("<a", "<\u200ba"));
    }

    public void showContent() {
        book.showPage(content);
    }

    /** Focuses the given part of the content, or the advice while that is shown. */
    public void focus(Control control) {
        if (!(content.getVisible() ? control : advice).setFocus()) {
            book.forceFocus();
        }
    }
}
