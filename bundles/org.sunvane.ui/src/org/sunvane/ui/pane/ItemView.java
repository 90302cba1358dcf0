package org.sunvane.ui.pane;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.sunvane.ui.model.ResultsRegistry;
import org.sunvane.ui.widgets.CopyAction;
import org.sunvane.ui.workbench.HelpContext;

/** A view of the charts or the tables of the current results. */
public abstract class ItemView extends ViewPart implements Item.Target {
    private final ItemPane<?> pane;

    protected ItemView(ItemPane<?> pane) {
        this.pane = pane;
    }

    @Override
    public final void createPartControl(Composite parent) {
        Control control = pane.create(parent, getViewSite().getActionBars().getToolBarManager());
        CopyAction.install(getViewSite().getActionBars());
        HelpContext.VIEWS.applyTo(control);
        ResultsRegistry.INSTANCE.watch(
                control,
                () -> ResultsRegistry.INSTANCE
                        .current()
                        .filter(results -> results.shown().isPresent())
                        .ifPresentOrElse(
                                results ->
                                        pane.show(results, results.shown().get().inReadingOrder()),
                                pane::clear));
    }

    @Override
    public final void setFocus() {
        pane.setFocus();
    }

    @Override
    public final void reveal(Item item) {
        pane.show(item.analysis(), item.position());
    }
}
