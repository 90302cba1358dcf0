package org.sunvane.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Those who watch some state of the UI thread. */
public final class Listeners {
    private final List<Runnable> all = new ArrayList<>();

    /** Calls the listener now, and after each change for as long as the widget lives. */
    public void watch(Widget owner, Runnable listener) {
        all.add(listener);
        owner.addListener(SWT.Dispose, event -> all.remove(listener));
        listener.run();
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** A listener may dispose of another's widget, which then hears nothing more. */
    public void notifyListeners() {
        for (Runnable listener : List.copyOf(all)) {
            if (all.contains(listener)) {
                listener.run();
            }
        }
    }
}
