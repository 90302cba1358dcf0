package org.sunvane.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.sunvane.core.problem.Place;
import org.sunvane.core.service.Catalog;
import org.sunvane.engine.data.Inspection;
import org.sunvane.report.ProblemText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sunvane inspect}. */
@Command(name = "inspect", description = "Says how a data file is understood: format, columns, units, period and gaps.")
final class InspectCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The data file.")
    private Path file;

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path resolved = terminal.resolve(file);
        Inspection inspection = Inspection.of(resolved, Catalog.installed());
        List<String> lines = inspection.lines();
        if (!lines.isEmpty()) {
            terminal.out().println(ProblemText.printable(Place.name(resolved, terminal.folder())));
            lines.forEach(line -> terminal.out().println(ProblemText.printable(line)));
            terminal.out().println();
            terminal.out().flush();
        }
        terminal.report(inspection.problems());
        return inspection.errors().isEmpty() ? Exit.DONE : Exit.PROBLEM;
    }
}
