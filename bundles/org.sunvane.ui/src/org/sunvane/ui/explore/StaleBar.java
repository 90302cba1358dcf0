package org.sunvane.ui.explore;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Failure;
import org.sunvane.core.result.StudyResult;
import org.sunvane.ui.widgets.Controls;

/** Says above the results that they no longer answer the study, and offers to run it. It is hidden while they do. */
final class StaleBar {
    private final Composite bar;
    private final Label text;

    StaleBar(Composite parent, Runnable runAgain) {
        bar = Controls.row(parent, 3);
        ((GridData) Controls.icon(bar, Severity.WARNING).getLayoutData()).verticalAlignment = SWT.CENTER;
        text = Controls.text(bar, "");
        Controls.button(bar, "Run Again", runAgain);
        Controls.setShown(bar, false);
    }

    void show(StudyResult stored) {
        List<String> stale = stored.inReadingOrder().stream()
                .filter(analysis -> analysis.status().state() == org.sunvane.core.result.Status.State.STALE)
                .map(AnalysisResult::name)
                .toList();
        List<String> failed = stored.failures().stream().map(Failure::name).toList();
        String message = (failed.isEmpty() ? "" : "Failed in the last run: " + String.join(", ", failed) + ". ")
                + (stale.isEmpty()
                        ? ""
                        : "Stale, since the study or its data have changed: " + String.join(", ", stale) + ".");
        Controls.setText(text, message.strip());
        Controls.setShown(bar, !message.isEmpty());
    }
}
