package org.sunvane.ui.widgets;

import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The drawings in icons/, each in the file of its name. */
public enum Icon {
    ANALYSIS,
    CHART,
    CLEAR,
    COPY,
    EXPORT,
    FIGURE,
    LOGO,
    REPORT,
    RESULTS,
    RUN,
    SOURCE,
    STOP,
    SUNVANE,
    TABLE,
    WIZARD,
    ZOOM_IN,
    ZOOM_OUT,
    ZOOM_RESET;

    public ImageDescriptor descriptor() {
        String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
        return ResourceLocator.imageDescriptorFromBundle(Icon.class, file).orElseThrow();
    }

    /** An entry with this icon for a view's tool bar or menu. */
    public IAction action(String text, Runnable work) {
        return new Action(text, descriptor()) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
