package org.sunvane.ui.launch;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.debug.ui.console.IConsoleLineTracker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.console.IHyperlink;
import org.sunvane.core.problem.Place;
import org.sunvane.ui.run.Transcript;
import org.sunvane.ui.workbench.Browser;
import org.sunvane.ui.workbench.Places;
import org.sunvane.ui.workbench.Views;

/** Turns the places of problems, and the path of the report, into links in a run's console. */
public final class ConsoleLinks implements IConsoleLineTracker {
    private static final Pattern PROBLEM = Pattern.compile(
            "(?<place>(?<file>\\S.*?)(?::(?<line>\\d{1,9})(?::(?<column>\\d{1,9}))?)?): (?:error|warning|note): ");

    private IConsole console;

    @Override
    public void init(IConsole tracked) {
        console = tracked;
    }

    @Override
    public void lineAppended(IRegion line) {
        String text;
        try {
            text = console.getDocument().get(line.getOffset(), line.getLength());
        } catch (BadLocationException e) {
            return; // The console was cleared meanwhile.
        }
        Matcher problem = PROBLEM.matcher(text);
        if (text.startsWith(Transcript.REPORT)) {
            int start = Transcript.REPORT.length();
            file(text.substring(start))
                    .ifPresent(report -> console.addLink(
                            new Link(() -> Browser.open(report)), line.getOffset() + start, text.length() - start));
        } else if (problem.lookingAt()) {
            file(problem.group("file"))
                    .map(file -> Place.of(file, number(problem, "line"), number(problem, "column"), 0))
                    .ifPresent(place -> console.addLink(
                            new Link(() -> Views.page().ifPresent(page -> Places.open(page, place))),
                            line.getOffset(),
                            problem.end("place")));
        }
    }

    @Override
    public void dispose() {
        // Nothing is held but the console.
    }

    private Optional<Path> file(String written) {
        Path study = ((StudyProcess) console.getProcess()).request().study();
        try {
            return Optional.of(study.resolveSibling(written).normalize()).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static int number(Matcher match, String group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }

    private record Link(Runnable follow) implements IHyperlink {
        @Override
        public void linkActivated() {
            follow.run();
        }

        @Override
        public void linkEntered() {
            // The console shows the hand itself.
        }

        @Override
        public void linkExited() {
            // As above.
        }
    }
}
