package org.sunvane.ui.pane;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.ui.model.ResultsModel;
import org.sunvane.ui.model.Row;
import org.sunvane.ui.model.Selection;
import org.sunvane.ui.widgets.Caption;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.widgets.Placeholder;

/**
 * Shows one item of some results, such as a table, with a list from which to pick another. After a run it shows the
 * item that it showed before, so that the effect of an edit is seen at once.
 */
public abstract class ItemPane<T> implements ResultPane {
    /** An item with the analysis that it belongs to. */
    public record Entry<T>(AnalysisResult analysis, String title, T item) {
        String label() {
            return analysis.name() + ": " + title;
        }
    }

    private final String noun;
    private boolean compact;
    private Placeholder placeholder;
    private Composite tools;
    private Combo picker;
    private Control body;
    private Caption caption;
    private List<IAction> actions = List.of();

    private Optional<ResultsModel> model = Optional.empty();
    private List<Entry<T>> entries = List.of();
    private Optional<Entry<T>> shown = Optional.empty();

    /** @param noun what an item is called, in lower case */
    protected ItemPane(String noun) {
        this.noun = noun;
    }

    protected abstract List<Entry<T>> entriesOf(AnalysisResult analysis);

    /** @param line the line of the list, which has room for more controls */
    protected abstract Control createBody(Composite parent, Composite line);

    /** The actions that need an item. */
    protected abstract List<IAction> actions();

    /** Shows another item. */
    protected abstract void display(Entry<T> entry);

    /** Marks the selected row in the item that is shown, if it can show one. */
    protected void markSelection(Entry<T> entry, Optional<Row> row) {
        // Most items cannot.
    }

    /** Keeps the text below the item to one line, for a page that has several panes. */
    public final ItemPane<T> compact() {
        compact = true;
        return this;
    }

    /** Hears when the user picks another item. */
    public final void onPick(Runnable listener) {
        picker.addListener(SWT.Selection, event -> listener.run());
    }

    /** The name of the analysis whose item is shown. */
    public final Optional<String> analysis() {
        return shown.map(entry -> entry.analysis().name());
    }

    /** With a tool bar of its own. */
    @Override
    public final Control create(Composite parent) {
        ToolBarManager toolBar = new ToolBarManager(SWT.FLAT);
        Control control = create(parent, toolBar);
        if (!actions.isEmpty()) {
            toolBar.createControl(tools);
            ((GridLayout) tools.getLayout()).numColumns++;
        }
        control.addListener(SWT.Dispose, event -> toolBar.dispose());
        return control;
    }

    @Override
    public final void show(ResultsModel results, List<AnalysisResult> analyses) {
        boolean sameResults = model.filter(
                        old -> old.folder().path().equals(results.folder().path()))
                .isPresent();
        model = Optional.of(results);
        List<String> before = labels();
        entries = analyses.stream()
                .flatMap(analysis -> entriesOf(analysis).stream())
                .toList();
        List<String> labels = labels();
        if (!labels.equals(before)) {
            picker.setItems(labels.toArray(String[]::new));
        }
        if (entries.isEmpty()) {
            showNothing("These results have no " + noun + ".");
        } else {
            show(Math.max(
                    0,
                    shown.filter(entry -> sameResults)
                            .map(entry -> labels.indexOf(entry.label()))
                            .orElse(0)));
        }
    }

    /** Shows the item at a position among those of an analysis, if it has so many. */
    public final void show(String analysis, int position) {
        IntStream.range(0, entries.size())
                .filter(index -> entries.get(index).analysis().name().equals(analysis))
                .skip(position)
                .findFirst()
                .ifPresent(this::show);
    }

    final Control create(Composite parent, IToolBarManager toolBar) {
        placeholder = new Placeholder(parent);
        tools = Controls.row(placeholder.content(), 1);
        picker = new Combo(tools, SWT.READ_ONLY);
        picker.setToolTipText("Choose the " + noun + " to show");
        picker.addListener(SWT.Selection, event -> show(picker.getSelectionIndex()));
        Controls.across().applyTo(picker);
        body = createBody(placeholder.content(), tools);
        ((GridLayout) tools.getLayout()).numColumns = tools.getChildren().length;
        Controls.filling().applyTo(body);
        caption = new Caption(placeholder.content());
        actions = actions();
        actions.forEach(toolBar::add);
        clear();
        return placeholder.control();
    }

    final void clear() {
        model = Optional.empty();
        entries = List.of();
        showNothing("Each " + noun + " of a run appears here. " + Placeholder.HOW_TO_RUN);
    }

    final void setFocus() {
        placeholder.focus(body);
    }

    /** What is shown. Only while there is an item. */
    protected final Entry<T> shown() {
        return shown.orElseThrow();
    }

    /** Only while there is an item. */
    protected final ResultsModel model() {
        return model.orElseThrow();
    }

    /** The study's folder. Only while there is an item. */
    protected final Path folder() {
        return model().stored().orElseThrow().study().toAbsolutePath().getParent();
    }

    /**
     * @param brief what is said below the item in any case
     * @param more what is said after it, or in a tooltip where room is short
     */
    protected final void setCaption(String brief, String more) {
        caption.setText(compact ? brief : (brief + " " + more).strip());
        caption.setToolTip(compact ? more.strip() : "");
        picker.setToolTipText(compact && !more.isBlank() ? more.strip() : "Choose the " + noun + " to show");
    }

    private List<String> labels() {
        return entries.stream().map(Entry::label).toList();
    }

    private void show(int index) {
        Entry<T> entry = entries.get(index);
        boolean same = shown.filter(old -> old.item() == entry.item()).isPresent();
        picker.select(index);
        shown = Optional.of(entry);
        if (!same) {
            placeholder.showContent();
            display(entry);
            actions.forEach(action -> action.setEnabled(true));
        }
        markSelection(entry, model().selection().map(Selection::row));
    }

    private void showNothing(String advice) {
        shown = Optional.empty();
        placeholder.showAdvice(advice);
        actions.forEach(action -> action.setEnabled(false));
    }
}
