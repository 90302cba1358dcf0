package org.sunvane.ui.parts;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.program.Program;

/** Opens a report in the system's web browser. */
public final class Browser {
    private static final String TITLE = "Open Report";

    private Browser() {}

    public static void open(Path report) {
        if (!Files.isRegularFile(report)) {
            Failures.refuse(TITLE, report + " is no longer there. Run the study again to write it.");
        } else if (!Program.launch(report.toString())) {
            Failures.refuse(TITLE, "This system has no program for HTML files. Open " + report + " in a web browser.");
        }
    }
}
