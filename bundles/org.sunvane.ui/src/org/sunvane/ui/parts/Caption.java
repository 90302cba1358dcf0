package org.sunvane.ui.parts;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Wrapping text across a grid of one column. It takes no room while it is empty. */
public final class Caption {
    private final Composite frame;
    private final Label label;

    public Caption(Composite parent) {
        frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 4).applyTo(frame);
        label = new Label(frame, SWT.WRAP);
        GridDataFactory across =
                GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT);
        across.applyTo(frame);
        across.applyTo(label);
    }

    public void setText(String text) {
        label.setText(LegacyActionTools.escapeMnemonics(text));
        frame.setVisible(!text.isEmpty());
        ((GridData) frame.getLayoutData()).exclude = text.isEmpty();
        label.requestLayout();
    }
}
