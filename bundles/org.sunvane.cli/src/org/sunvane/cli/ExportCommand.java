package org.sunvane.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.service.Catalog;
import org.sunvane.engine.Runner;
import org.sunvane.report.ProblemText;
import org.sunvane.report.export.ChartFormat;
import org.sunvane.report.export.Exhibit;
import org.sunvane.report.export.ExportCodes;
import org.sunvane.report.export.ExportFiles;
import org.sunvane.report.export.TableFormat;
import org.sunvane.report.export.TableSelection;
import org.sunvane.report.store.StoredRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sunvane export}. */
@Command(
        name = "export",
        description =
                "Writes tables and charts of stored results for a paper or a spreadsheet. With no format, lists them.")
final class ExportCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "RESULTS",
            description = "A folder of results, its results.json, or an earlier run's file.")
    private Path results;

    @Parameters(
            index = "1..*",
            paramLabel = "NAME",
            description =
                    "ANALYSIS/TABLE, ANALYSIS/CHART, or ANALYSIS for all that the format suits (default: every analysis).")
    private List<String> names = List.of();

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "NAME",
            description = "A table's columns, in order, by their names in its CSV file without the unit.")
    private List<String> columns = List.of();

    @Option(names = "--rows", paramLabel = "N", description = "Only a table's first N rows.")
    private int rows = Integer.MAX_VALUE;

    @Option(names = "--force", description = "Replaces files that exist.")
    private boolean force;

    @Mixin
    private PageOptions page = new PageOptions();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
        this.output = new OutputOptions(terminal);
    }

    @Override
    public Integer call() {
        Optional<String> extension = output.extension();
        if (rows < 1) {
            throw usage("--rows must be at least 1, but is " + rows + ".");
        }
        StudyResult result = new Runner(Catalog.installed())
                .markStale(StoredRun.at(terminal.resolve(results)).read());
        List<String> wanted = names.isEmpty()
                ? result.inReadingOrder().stream().map(AnalysisResult::name).toList()
                : names;
        List<Exhibit> exhibits = wanted.stream()
                .flatMap(name -> Exhibit.find(result, name).stream())
                .distinct()
                .toList();
        if (extension.isEmpty()) {
            list(exhibits);
            return Exit.DONE;
        }
        ExportFiles files = new ExportFiles();
        if (extension.get().equals(OutputOptions.REPORT)) {
            addReport(result, wanted, files);
        } else {
            exhibits = addExhibits(exhibits, extension.get(), files);
        }
        List<Path> inTheWay = files.inTheWay();
        if (!force && !inTheWay.isEmpty()) {
            String message =
                    "This file exists, and nothing was exported. Add --force to replace it, or name another place with --out.";
            throw new ProblemException(inTheWay.stream()
                    .map(file -> Problem.error(ExportCodes.UNWRITABLE_EXPORT, Place.of(file), message))
                    .toList());
        }
        files.write().forEach(file -> terminal.out().println(Place.name(file, terminal.folder())));
        terminal.report(exhibits.stream()
                .map(Exhibit::analysis)
                .filter(analysis -> !analysis.status().isCurrent())
                .map(analysis -> Problem.warning(
                        ExportCodes.STALE_EXPORT,
                        Place.of(result.study()),
                        "The results of " + analysis.name() + " are not current. "
                                + analysis.status().reason() + " Run the study again."))
                .distinct()
                .toList());
        return Exit.DONE;
    }

    private void list(List<Exhibit> exhibits) {
        int widest = exhibits.stream()
                .mapToInt(exhibit -> exhibit.name().length())
                .max()
                .orElse(0);
        for (Exhibit exhibit : exhibits) {
            String kind = exhibit instanceof Exhibit.OfChart ? "chart  " : "table  ";
            terminal.out()
                    .println(ProblemText.printable(kind
                            + exhibit.name()
                            + " ".repeat(widest + 2 - exhibit.name().length())
                            + exhibit.title()));
        }
    }

    private void addReport(StudyResult result, List<String> wanted, ExportFiles files) {
        if (wanted.stream().anyMatch(name -> name.contains("/"))) {
            throw usage("A report is on whole analyses. Leave out the part of the name from '/' on.");
        }
        StudyResult part = new StudyResult(
                result.title(),
                result.study(),
                result.analyses().stream()
                        .filter(analysis -> wanted.contains(analysis.name()))
                        .toList(),
                result.notices(),
                result.inputs(),
                result.cover(),
                result.failures().stream()
                        .filter(failure -> names.isEmpty() || names.contains(failure.name()))
                        .toList());
        files.add(output.target("report", OutputOptions.REPORT), part, terminal.stopping()::getAsBoolean);
    }

    /** @return those that the format suits */
    private List<Exhibit> addExhibits(List<Exhibit> exhibits, String extension, ExportFiles files) {
        Optional<TableFormat> tables = Stream.of(TableFormat.values())
                .filter(one -> one.extension().equals(extension))
                .findFirst();
        List<Exhibit> suited = exhibits.stream()
                .filter(exhibit ->
                        exhibit instanceof Exhibit.OfTable == tables.isPresent() || names.contains(exhibit.name()))
                .toList();
        if (suited.isEmpty()) {
            String message = tables.isPresent()
                    ? "These results have no tables. Name a chart to export its data."
                    : "These results have no charts. If the first release stored them, run the study again.";
            throw Problem.error(ExportCodes.UNKNOWN_EXHIBIT, Place.of(terminal.resolve(results)), message)
                    .stop();
        }
        if (suited.size() > 1 && output.namesOneFile()) {
            throw usage("--out names one file, but there are " + suited.size()
                    + " to export. Name a folder, or one table or chart.");
        }
        for (Exhibit exhibit : suited) {
            Path file = output.target(exhibit.stem(), extension);
            if (tables.isPresent()) {
                files.add(file, TableSelection.of(exhibit.table(), columns, rows), tables.get());
            } else if (exhibit instanceof Exhibit.OfChart drawn) {
                files.add(
                        file,
                        drawn.chart(),
                        ChartFormat.valueOf(extension.toUpperCase(Locale.ROOT)),
                        page.setupFor(drawn.chart()));
            } else {
                throw usage(exhibit.name() + " is a table. Export it as latex, markdown, xlsx or csv.");
            }
        }
        return suited;
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
