package org.sunvane.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.problem.Names;
import org.sunvane.report.export.TableFormat;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of {@code sunvane export} that give the format and the place of its files. */
final class OutputOptions {
    static final String REPORT = "html";
    private static final List<String> FORMATS =
            List.of("latex", "markdown", "xlsx", "csv", "svg", "png", "pdf", REPORT);

    private final Terminal terminal;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "For tables, or a chart's data: latex, markdown, xlsx or csv. For charts: svg, png or pdf. For a report on whole analyses: html.")
    private Optional<String> format = Optional.empty();

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description =
                    "A folder (default: the working folder); or one file, whose extension may stand for --format.")
    private Path out = Path.of("");

    OutputOptions(Terminal terminal) {
        this.terminal = terminal;
    }

    boolean namesOneFile() {
        return outExtension().isPresent();
    }

    Path target(String stem, String extension) {
        return terminal.resolve(outExtension().isPresent() ? out : out.resolve(stem + "." + extension));
    }

    /** That of the files to write; empty if nothing is to be written. */
    Optional<String> extension() {
        Optional<String> asked = format.map(name -> extensionOf(name)
                .orElseThrow(() -> usage("--format must be " + Names.or(FORMATS) + ", but is '" + name + "'.")));
        if (asked.isPresent() && outExtension().isPresent() && !asked.equals(outExtension())) {
            throw usage("--out ends in ." + outExtension().get() + ", but --format is " + format.get()
                    + ". Leave out --format.");
        }
        Optional<String> extension = asked.or(this::outExtension);
        if (extension.isEmpty() && !out.toString().isEmpty()) {
            throw usage("Add --format with " + Names.or(FORMATS) + ".");
        }
        return extension;
    }

    private Optional<String> outExtension() {
        String name = String.valueOf(out.getFileName());
        return name.contains(".") && !Files.isDirectory(terminal.resolve(out))
                ? extensionOf(name.substring(name.lastIndexOf('.') + 1))
                : Optional.empty();
    }

    private static Optional<String> extensionOf(String name) {
        String word = name.toLowerCase(Locale.ROOT);
        return Stream.of(TableFormat.values())
                .filter(format -> format.name().equalsIgnoreCase(word)
                        || format.extension().equals(word))
                .map(TableFormat::extension)
                .findFirst()
                .or(() -> Optional.of(word).filter(FORMATS::contains));
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
