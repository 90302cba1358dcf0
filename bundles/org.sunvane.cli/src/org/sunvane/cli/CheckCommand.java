package org.sunvane.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.service.Catalog;
import org.sunvane.language.CheckedStudy;
import org.sunvane.language.StudyLanguage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sunvane check}. */
@Command(name = "check", description = "Finds the mistakes in studies, without reading their data or running them.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "STUDY", description = "The studies to check.")
    private List<Path> studies;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        int exit = Exit.DONE;
        for (Path study : studies) {
            exit = isSound(terminal.resolve(study)) ? exit : Exit.PROBLEM;
        }
        return exit;
    }

    private boolean isSound(Path file) {
        try {
            CheckedStudy study = StudyLanguage.of(Catalog.installed()).check(file);
            terminal.report(study.problems());
            if (!study.hasErrors()) {
                terminal.out().println(Place.name(file, terminal.folder()) + ": ok");
            }
            return !study.hasErrors();
        } catch (ProblemException e) {
            terminal.report(e.problems());
            return false;
        }
    }
}
