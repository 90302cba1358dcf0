package org.sunvane.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.Callable;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.StudyEncoding;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.format.StudyFormatter;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.Lines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sunvane format}. */
@Command(name = "format", description = "Lays studies out in the standard way. Only white space changes.")
final class FormatCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Option(names = "--check", description = "Changes nothing, and exits with 1 if a study is not formatted.")
    private boolean check;

    @Parameters(arity = "1..*", paramLabel = "STUDY", description = "The studies to format, in place.")
    private List<Path> studies;

    FormatCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        int exit = Exit.DONE;
        for (Path study : studies) {
            exit = format(terminal.resolve(study)) ? exit : Exit.PROBLEM;
        }
        return exit;
    }

    /** @return whether the file is now formatted */
    private boolean format(Path file) {
        String name = Place.name(file, terminal.folder());
        try {
            OpenStudy study = OpenStudy.stored(file);
            List<Edit> edits = StudyFormatter.edits(study);
            if (edits.isEmpty()) {
                terminal.out().println(name + ": ok");
            } else if (check) {
                int line = 1
                        + Lines.breaks(
                                study.text().substring(0, edits.get(0).range().end()));
                terminal.out().println(name + ":" + line + ": not formatted");
            } else {
                replace(file, Edit.apply(edits, study.text()));
                terminal.out().println(name + ": formatted");
            }
            return edits.isEmpty() || !check;
        } catch (ProblemException e) {
            terminal.report(e.problems());
            terminal.err().println(name + ": left as it was");
            return false;
        }
    }

    /** Writes a copy and moves it over the file, so that a full disk or Ctrl-C cannot leave half a study. */
    private static void replace(Path file, String text) {
        try {
            Path real = file.toRealPath();
            if (!Files.isWritable(real)) {
                throw new AccessDeniedException(real.toString());
            }
            Path copy = Files.createTempFile(real.getParent(), ".sunvane", ".tmp");
            try {
                Files.copy(real, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
                Files.writeString(copy, text, StudyEncoding.of(Files.readAllBytes(real)));
                Files.move(copy, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            String message =
                    "This study cannot be written. Check its permissions and its folder's, and the free space.";
            throw Problem.error(StudyCodes.UNWRITABLE_STUDY, Place.of(file), message)
                    .stop();
        }
    }
}
