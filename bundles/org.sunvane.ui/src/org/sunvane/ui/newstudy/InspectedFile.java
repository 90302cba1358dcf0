package org.sunvane.ui.newstudy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Catalog;
import org.sunvane.data.Contents;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;
import org.sunvane.engine.data.Inspection;
import org.sunvane.report.ProblemText;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.workbench.LatestJob;

/** Asks for a data file, and says below how it is understood, as {@code sunvane inspect} does. */
final class InspectedFile {
    private static final int LINES = 7;

    private final LatestJob reader = new LatestJob("Inspecting a data file");
    private final Runnable changed;
    private final PathField path;
    private final StyledText description;
    private Optional<Path> file = Optional.empty();
    private Optional<Inspection> inspection = Optional.empty();
    private List<Problem> errors = List.of();

    /** @param changed hears of each other file, and again when that has been read */
    InspectedFile(Composite parent, String label, Runnable changed) {
        this.changed = changed;
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        Controls.across().applyTo(row);
        WidgetFactory.label(SWT.NONE).text(label).create(row);
        path = new PathField(row, this::pathChanged);
        description = new StyledText(parent, SWT.READ_ONLY | SWT.BORDER | SWT.WRAP | SWT.V_SCROLL);
        description.setFont(JFaceResources.getTextFont());
        description.setMargins(8, 6, 8, 6);
        description.setAlwaysShowScrollBars(false);
        Controls.filling().hint(1, LINES * description.getLineHeight()).applyTo(description);
        description.setText(advice());
    }

    void set(Path chosen) {
        path.set(chosen);
    }

    Optional<Path> file() {
        return file;
    }

    /** Empty until a file with records in time has been read. */
    Optional<TimeSeries> series() {
        return inspection
                .flatMap(Inspection::contents)
                .filter(Contents.Records.class::isInstance)
                .map(found -> ((Contents.Records) found).series());
    }

    /** @param request what to say while no file is chosen */
    Optional<String> missing(String request) {
        if (file.isEmpty()) {
            return Optional.of(request);
        }
        return Optional.of(advice()).filter(reading -> inspection.isEmpty());
    }

    Optional<String> error() {
        return path.error()
                .or(() -> errors.stream().filter(Problem::isError).findFirst().map(Problem::message));
    }

    /** Also objects to a file that is understood, but lacks a variable. */
    Optional<String> error(Variable needed) {
        return error().or(() -> inspection
                .filter(any -> series().filter(records -> records.has(needed)).isEmpty())
                .map(any -> "This file has no records of " + needed.meaning()
                        + ", as far as Sunvane can tell. Choose another, or head its column \"" + needed.key()
                        + " [" + needed.unit() + "]\"."));
    }

    private String advice() {
        return file.map(chosen -> "Reading " + chosen.getFileName() + "...")
                .orElse("How the file is understood appears here.");
    }

    private void pathChanged() {
        Optional<Path> chosen = path.file();
        if (!chosen.equals(file)) {
            file = chosen;
            inspection = Optional.empty();
            errors = List.of();
            description.setText(advice());
            chosen.ifPresent(one -> reader.submit(
                    progress -> Inspection.of(one, Catalog.installed()),
                    result -> received(one, Optional.of(result), result.problems()),
                    problems -> received(one, Optional.empty(), problems)));
        }
        changed.run();
    }

    /** The problems come first, since the pane may be too short for all. */
    private void received(Path read, Optional<Inspection> result, List<Problem> problems) {
        if (description.isDisposed() || !file.equals(Optional.of(read))) {
            return;
        }
        inspection = result;
        errors = problems;
        description.setText(Stream.concat(
                        problems.stream()
                                .map(problem ->
                                        ProblemText.line(problem.orAt(Place.of(read)), read.getParent()) + "\n"),
                        result.stream().flatMap(one -> one.lines().stream()).map(ProblemText::printable))
                .collect(Collectors.joining("\n")));
        changed.run();
    }
}
