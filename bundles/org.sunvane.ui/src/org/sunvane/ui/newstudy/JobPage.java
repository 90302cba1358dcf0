package org.sunvane.ui.newstudy;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.sunvane.ui.widgets.Controls;

/** Asks what the study is for. */
final class JobPage extends StudyPage {
    private static final int INDENT = 18;

    private StudyJob job;

    JobPage(StudyJob initial) {
        super(
                "What do you want to find out?",
                "The wizard asks for what that needs, and writes a plain study that you can go on with.");
        job = initial;
    }

    StudyJob job() {
        return job;
    }

    @Override
    void createContent(Composite page) {
        for (StudyJob each : StudyJob.values()) {
            Button button = WidgetFactory.button(SWT.RADIO)
                    .text(each.title())
                    .enabled(each.isInstalled())
                    .layoutData(GridDataFactory.swtDefaults().indent(0, 10).create())
                    .create(page);
            Controls.bold(button, 0).setSelection(each == job);
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection()) {
                    job = each;
                    pages().jobChanged();
                    validate();
                }
            });
            Controls.across().indent(INDENT, 0).applyTo(Controls.text(page, each.description()));
        }
    }

    @Override
    Optional<String> missing() {
        return Optional.empty();
    }
}
