package org.sunvane.ui.widgets;

import java.util.Arrays;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.sunvane.core.problem.Severity;

/** Makes the controls that pages are built of, for parents with a grid. */
public final class Controls {
    private Controls() {}

    /** Takes the width of its cell, whatever its content would like, so that text wraps. */
    public static GridDataFactory across() {
        return GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT);
    }

    /** Takes all the room that is left. */
    public static GridDataFactory filling() {
        return GridDataFactory.fillDefaults().grab(true, true).hint(1, 1);
    }

    /** A grid of one column, with no margins. */
    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        return column;
    }

    /** A line of controls across its parent. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).margins(4, 3).applyTo(row);
        across().applyTo(row);
        return row;
    }

    /** Wrapping text, shown as it is written. */
    public static Label text(Composite parent, String text) {
        Label label = label(parent, SWT.WRAP, text);
        across().applyTo(label);
        return label;
    }

    /** Text that is shown as it is written. */
    public static Label label(Composite parent, int style, String text) {
        return WidgetFactory.label(style)
                .text(LegacyActionTools.escapeMnemonics(text))
                .create(parent);
    }

    public static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + LegacyActionTools.escapeMnemonics(text) + "</a>");
        link.addListener(SWT.Selection, event -> action.run());
        return link;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        return WidgetFactory.button(SWT.PUSH)
                .text(text)
                .onSelect(event -> action.run())
                .create(parent);
    }

    /** Gives a control the default font in bold, so many points larger. */
    public static <C extends Control> C bold(C control, int pointsLarger) {
        control.setFont(new LocalResourceManager(JFaceResources.getResources(), control)
                .create(FontDescriptor.createFrom(JFaceResources.getDefaultFont())
                        .setStyle(SWT.BOLD)
                        .increaseHeight(pointsLarger)));
        return control;
    }

    /** A control that is not shown takes no room. */
    public static void setShown(Control control, boolean shown) {
        if (control.getVisible() != shown) {
            control.setVisible(shown);
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.requestLayout();
        }
    }

    /** For a label that is in sight already: a change lays the window out again. */
    public static void setText(Label label, String text) {
        String escaped = LegacyActionTools.escapeMnemonics(text);
        if (!escaped.equals(label.getText())) {
            label.setText(escaped);
            label.requestLayout();
        }
    }

    public static void clear(Composite parent) {
        Arrays.stream(parent.getChildren()).forEach(Control::dispose);
    }

    /** The shared image of a severity. */
    public static String imageKey(Severity severity) {
        return switch (severity) {
            case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
            case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
            case INFO -> ISharedImages.IMG_OBJS_INFO_TSK;
        };
    }

    /** The icon of a severity, at the top of its cell. */
    public static Label icon(Composite parent, Severity severity) {
        return WidgetFactory.label(SWT.NONE)
                .image(PlatformUI.getWorkbench().getSharedImages().getImage(imageKey(severity)))
                .layoutData(GridDataFactory.swtDefaults()
                        .align(SWT.BEGINNING, SWT.BEGINNING)
                        .create())
                .create(parent);
    }
}
