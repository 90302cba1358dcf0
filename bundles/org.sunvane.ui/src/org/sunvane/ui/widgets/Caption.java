package org.sunvane.ui.widgets;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Wrapping text across a grid of one column. It takes no room while it is empty. */
public final class Caption {
    private final Composite frame;
    private final Label label;

    public Caption(Composite parent) {
        frame = Controls.row(parent, 1);
        label = Controls.text(frame, "");
        Controls.setShown(frame, false);
    }

    public void setToolTip(String text) {
        label.setToolTipText(text);
    }

    public void setText(String text) {
        Controls.setText(label, text);
        Controls.setShown(frame, !text.isEmpty());
    }
}
