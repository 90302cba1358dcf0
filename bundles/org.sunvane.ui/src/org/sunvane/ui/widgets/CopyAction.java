package org.sunvane.ui.widgets;

import org.eclipse.jface.action.Action;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;

/** Edit > Copy for a part with many controls: it copies from the one that has the focus. */
public final class CopyAction extends Action {
    private static final String KEY = CopyAction.class.getName();

    private CopyAction() {}

    public static void install(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), new CopyAction());
    }

    /** Says how to copy from a control that is no text. */
    public static void offer(Control control, Runnable copy) {
        control.setData(KEY, copy);
    }

    @Override
    public void run() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus instanceof Text text) {
            text.copy();
        } else if (focus instanceof StyledText text) {
            text.copy();
        } else if (focus != null && focus.getData(KEY) instanceof Runnable copy) {
            copy.run();
        }
    }
}
