package org.sunvane.ui.run;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Percentiles;
import org.sunvane.testing.Project;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.testing.Ui;

/**
 * Prints the time from saving a changed price and choosing Run until the results and their charts are drawn. Its name
 * keeps it out of the tests; docs/performance.md has the command.
 */
class RerunBenchmark {
    private static final int RUNS = 9;
    private static final long TYPING_NANOS = 1_500_000_000L;
    private static final Pattern PRICE = Pattern.compile("\\bprice = (\\d+)");

    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    /** As in the product, a run does not open the console. */
    @BeforeAll
    static void keepTheConsoleClosed() {
        IEclipsePreferences debug = InstanceScope.INSTANCE.getNode("org.eclipse.debug.ui");
        debug.putBoolean("DEBUG.consoleOpenOnOut", false);
        debug.putBoolean("DEBUG.consoleOpenOnErr", false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tests/org.sunvane.cli.tests/releases/b3f7f07", "examples"})
    void theCabinAfterAPriceHasChanged(String examples)
            throws BadLocationException, CommandException, CoreException, IOException {
        IFile study = copyCabin(Project.file(examples));
        WorkbenchFixture.finish(WorkbenchFixture.start(study));
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            String before = WorkbenchFixture.editorWords();
            ITextEditor editor = (ITextEditor) fixture.workbench().open(study);
            raisePrice(editor.getDocumentProvider().getDocument(editor.getEditorInput()));

            long start = System.nanoTime();
            Ui.page().saveEditor(editor, false);
            WorkbenchFixture.finish(WorkbenchFixture.start(study));
            seconds[run] = (System.nanoTime() - start) / 1e9;

            assertNotEquals(editor, Ui.page().getActiveEditor());
            assertNotEquals(before, WorkbenchFixture.editorWords());
        }
        System.out.println(examples + ": the second run takes " + Numbers.significant(seconds[0], 3)
                + " s, and the median of " + RUNS + " from it on "
                + Numbers.significant(Percentiles.of(seconds).median(), 3) + " s");
    }

    private IFile copyCabin(Path examples) throws CoreException, IOException {
        try (Stream<Path> data = Files.list(examples.resolve("data"))) {
            for (Path file : data.toList()) {
                fixture.workbench().write("data/" + file.getFileName(), Project.read(file));
            }
        }
        return fixture.workbench().write("cabin.study", Project.read(examples.resolve("island-cabin.study")));
    }

    /** And then pauses as a user would, while the editor checks the text. */
    private static void raisePrice(IDocument text) throws BadLocationException {
        Matcher price = PRICE.matcher(text.get());
        assertTrue(price.find());
        text.replace(price.start(1), price.group(1).length(), Long.toString(Long.parseLong(price.group(1)) + 10));
        long typed = System.nanoTime();
        Ui.waitUntil("the pause", () -> System.nanoTime() - typed > TYPING_NANOS);
    }
}
