package org.sunvane.ui.wizard;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.sunvane.core.problem.Place;
import org.sunvane.core.service.Catalog;
import org.sunvane.engine.data.Inspection;
import org.sunvane.report.ProblemText;
import org.sunvane.ui.parts.UiThread;

/** Says how a data file is understood, as {@code sunvane inspect} does. The file is read in the background. */
final class InspectionPane {
    private static final String ADVICE = "Choose a data file to see here how it is understood.";

    /** In characters. */
    private static final int WIDTH = 100;

    private static final int LINES = 12;

    private final StyledText text;
    private Optional<Path> file = Optional.empty();

    InspectionPane(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.BORDER | SWT.WRAP | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(8, 6, 8, 6);
        text.setAlwaysShowScrollBars(false);
        text.setText(ADVICE);
        int width = new PixelConverter(text).convertWidthInCharsToPixels(WIDTH);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(width, LINES * text.getLineHeight())
                .applyTo(text);
    }

    void show(Optional<Path> chosen) {
        if (chosen.equals(file)) {
            return;
        }
        file = chosen;
        text.setText(chosen.map(path -> "Reading " + path.getFileName() + "...").orElse(ADVICE));
        chosen.ifPresent(path -> Job.createSystem("Inspecting " + path.getFileName(), monitor -> {
                    String description = describe(path);
                    UiThread.later(text, () -> {
                        if (chosen.equals(file)) {
                            text.setText(description);
                        }
                    });
                })
                .schedule());
    }

    /** The problems come first, since the pane may be too short for all. */
    private static String describe(Path file) {
        Inspection inspection = Inspection.of(file, Catalog.installed());
        return Stream.concat(
                        inspection.problems().stream()
                                .map(problem ->
                                        ProblemText.line(problem.orAt(Place.of(file)), file.getParent()) + "\n"),
                        inspection.lines().stream().map(ProblemText::printable))
                .collect(Collectors.joining("\n"));
    }
}
