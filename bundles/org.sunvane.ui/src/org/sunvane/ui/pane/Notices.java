package org.sunvane.ui.pane;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.sunvane.core.problem.Problem;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.workbench.Places;
import org.sunvane.ui.workbench.Views;

/** Lists problems in full, each with a link to its place. */
public final class Notices {
    private Notices() {}

    /**
     * Adds one to a grid of one column.
     *
     * @param folder from which its file is named
     * @return the line of links, for more
     */
    public static Composite add(Composite parent, Problem problem, Path folder) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 0).applyTo(row);
        Controls.across().applyTo(row);
        ((GridData) Controls.icon(row, problem.severity()).getLayoutData()).verticalSpan = 2;
        Controls.text(row, problem.message());
        Composite links = new Composite(row, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(16).applyTo(links);
        Controls.across().applyTo(links);
        if (problem.place().isKnown()) {
            Controls.link(
                    links,
                    problem.place().describe(folder),
                    () -> Views.page().ifPresent(page -> Places.open(page, problem.place())));
        }
        return links;
    }
}
