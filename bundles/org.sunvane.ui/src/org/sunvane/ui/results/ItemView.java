package org.sunvane.ui.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.StudyResult;
import org.sunvane.ui.parts.Caption;
import org.sunvane.ui.parts.Placeholder;
import org.sunvane.ui.run.Runs;

/**
 * A view of one item of the last results, such as a table, with a list from which to pick another. After a run it shows
 * the item that it showed before, so that the effect of an edit is seen at once.
 */
public abstract class ItemView<T> extends ViewPart {
    /** An item with the analysis that it belongs to. */
    public record Entry<T>(String analysis, String title, T item) {
        String label() {
            return analysis + ": " + title;
        }
    }

    private final String noun;
    private Placeholder placeholder;
    private Combo picker;
    private Control body;
    private Caption caption;
    private List<IAction> actions = List.of();
    private StudyResult result;
    private List<Entry<T>> entries = List.of();
    private Optional<Entry<T>> shown = Optional.empty();

    /** @param noun what an item is called, in lower case */
    protected ItemView(String noun) {
        this.noun = noun;
    }

    protected abstract List<Entry<T>> entriesOf(AnalysisResult analysis);

    protected abstract Control createBody(Composite parent);

    /** Fills the view's tool bar and menus, and returns the actions that need an item. */
    protected abstract List<IAction> createActions();

    /** Shows an item, and returns the text to go below it. */
    protected abstract String display(T item);

    @Override
    public final void createPartControl(Composite parent) {
        placeholder = new Placeholder(parent);
        Composite top = new Composite(placeholder.content(), SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(top);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
        picker = new Combo(top, SWT.READ_ONLY);
        picker.setToolTipText("The " + noun + "s of the last run");
        picker.addListener(SWT.Selection, event -> show(picker.getSelectionIndex()));
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(picker);
        body = createBody(placeholder.content());
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(body);
        caption = new Caption(placeholder.content());
        actions = createActions();
        showNothing("The " + noun + "s of a run appear here. " + Placeholder.HOW_TO_RUN);
        Runs.INSTANCE.watch(picker, this::resultsChanged);
    }

    @Override
    public final void setFocus() {
        placeholder.focus(body);
    }

    /** Shows the item at a position among those of an analysis, if it has so many. */
    final void show(String analysis, int position) {
        IntStream.range(0, entries.size())
                .filter(index -> entries.get(index).analysis().equals(analysis))
                .skip(position)
                .findFirst()
                .ifPresent(this::show);
    }

    /** What is shown. Only for the actions that need an item. */
    protected final Entry<T> shown() {
        return shown.orElseThrow();
    }

    /** The study's folder. Only for the actions that need an item. */
    protected final Path folder() {
        return result.study().toAbsolutePath().getParent();
    }

    private void resultsChanged() {
        StudyResult latest = Runs.INSTANCE.result().orElse(null);
        if (latest == result) {
            return;
        }
        boolean sameStudy = latest != null && result != null && latest.study().equals(result.study());
        result = latest;
        entries = Runs.INSTANCE.result().stream()
                .flatMap(study -> study.inReadingOrder().stream())
                .flatMap(analysis -> entriesOf(analysis).stream())
                .toList();
        List<String> labels = entries.stream().map(Entry::label).toList();
        picker.setItems(labels.toArray(String[]::new));
        int before = shown.filter(entry -> sameStudy)
                .map(entry -> labels.indexOf(entry.label()))
                .orElse(-1);
        if (before >= 0) {
            show(before);
        } else if (!entries.isEmpty()) {
            show(0);
        } else if (result == null) {
            showNothing("The " + noun + "s of a run appear here. " + Placeholder.HOW_TO_RUN);
        } else {
            showNothing("The last run made no " + noun + ". Its findings are in the Results view.");
        }
    }

    private void show(int index) {
        Entry<T> entry = entries.get(index);
        picker.select(index);
        if (shown.filter(old -> old == entry).isEmpty()) {
            shown = Optional.of(entry);
            placeholder.showContent();
            caption.setText(display(entry.item()));
            actions.forEach(action -> action.setEnabled(true));
        }
    }

    private void showNothing(String advice) {
        shown = Optional.empty();
        placeholder.showAdvice(advice);
        actions.forEach(action -> action.setEnabled(false));
    }
}
