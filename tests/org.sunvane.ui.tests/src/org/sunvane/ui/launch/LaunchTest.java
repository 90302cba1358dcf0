package org.sunvane.ui.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.actions.ILaunchable;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.run.RunEnding;
import org.sunvane.ui.run.StudyRun;
import org.sunvane.ui.testing.Ui;
import org.sunvane.ui.workbench.Ids;

class LaunchTest {
    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void runAsMakesOneConfigurationAndPutsItInTheHistory() throws Exception {
        IFile study = fixture.workbench().write("farm.study", "probe field { }");

        new StudyShortcut().launch(new StructuredSelection(study), "run");
        StudyRun first = WorkbenchFixture.after(Optional.empty());
        WorkbenchFixture.finish(first);
        new StudyShortcut().launch(fixture.workbench().open(study), "run");
        WorkbenchFixture.finish(WorkbenchFixture.after(Optional.of(first)));

        ILaunchConfiguration[] all = WorkbenchFixture.launches().getLaunchConfigurations();
        assertEquals(
                List.of("farm"),
                Arrays.stream(all).map(ILaunchConfiguration::getName).toList());
        assertEquals(all[0], DebugUITools.getLastLaunch(IDebugUIConstants.ID_RUN_LAUNCH_GROUP));
        assertEquals(study, all[0].getMappedResources()[0]);
    }

    @Test
    void theCommandRunsOneAnalysisAndRunAgainRepeatsIt() throws Exception {
        IFile study = fixture.workbench().write("farm.study", "probe one { }\nprobe two { }");

        Ui.execute("org.sunvane.ui.run", Map.of("study", study.getFullPath().toString(), "only", "one"));
        StudyRun first = WorkbenchFixture.after(Optional.empty());
        WorkbenchFixture.finish(first);
        WorkbenchFixture.action(Ids.RESULTS_VIEW, "Run Again").run();
        RunEnding.Finished again =
                (RunEnding.Finished) WorkbenchFixture.finish(WorkbenchFixture.after(Optional.of(first)));

        assertEquals(
                List.of("one"),
                again.result().analyses().stream().map(AnalysisResult::name).toList());
        assertEquals(
                "farm - one",
                WorkbenchFixture.launches().getLaunchConfigurations()[0].getName());
    }

    @Test
    void runAsIsOfferedForAFileInTheProjectExplorer() throws Exception {
        IFile study = fixture.workbench().write("farm.study", "probe field { }");
        assertTrue(Platform.getAdapterManager().hasAdapter(study, ILaunchable.class.getName()));
    }

    @Test
    void readsALaunchFileAsUsersHaveStoredIt() throws Exception {
        IFile stored = fixture.workbench().write("farm.launch", """
        <launchConfiguration type="org.sunvane.launch">
          <stringAttribute key="org.sunvane.launch.study" value="/studies/plant.study"/>
          <stringAttribute key="org.sunvane.launch.analysis" value="field"/>
          <stringAttribute key="org.sunvane.launch.resultsFolder" value="../out"/>
          <intAttribute key="org.sunvane.launch.threads" value="3"/>
        </launchConfiguration>
        """);
        ILaunchConfiguration configuration = WorkbenchFixture.launches().getLaunchConfiguration(stored);

        assertEquals("Study", configuration.getType().getName());
        assertEquals(new StudyLaunch("/studies/plant.study", "field", "../out", 3), StudyLaunch.read(configuration));
    }

    @Test
    void runsALaunchFileOfTheFirstReleaseIntoItsFolder() throws Exception {
        fixture.workbench().write("studies/plant.study", "probe field { rows = 3 }\nprobe other { }");
        IFile stored = fixture.workbench().write("farm.launch", """
        <?xml version="1.0" encoding="UTF-8" standalone="no"?>
        <launchConfiguration type="org.sunvane.launch">
          <stringAttribute key="org.sunvane.launch.study" value="/PROJECT/studies/plant.study"/>
          <stringAttribute key="org.sunvane.launch.analysis" value="field"/>
          <stringAttribute key="org.sunvane.launch.resultsFolder" value="../out"/>
          <intAttribute key="org.sunvane.launch.threads" value="3"/>
        </launchConfiguration>
        """.replace(
                        "PROJECT", fixture.workbench().project().getName()));

        DebugUITools.launch(WorkbenchFixture.launches().getLaunchConfiguration(stored), ILaunchManager.RUN_MODE);

        assertEquals(
                0,
                WorkbenchFixture.finish(WorkbenchFixture.after(Optional.empty()))
                        .exitCode());
        assertTrue(
                fixture.workbench().project().getFile("out/field/squares.csv").exists());
        assertFalse(fixture.workbench().project().getFolder("out/other").exists());
        assertEquals("out", Ui.page().getActiveEditor().getTitle());
    }

    @Test
    void runsAStudyOutsideTheWorkspace(@TempDir Path folder) throws Exception {
        Path study = Files.writeString(folder.resolve("far away.study"), "\nprobe field { }");

        Ui.execute("org.sunvane.ui.run", Map.of("study", study.toString()));

        assertEquals(
                0,
                WorkbenchFixture.finish(WorkbenchFixture.after(Optional.empty()))
                        .exitCode());
        WorkbenchFixture.doubleClick("field");
        assertEquals("far away.study:2", WorkbenchFixture.caret());
    }

    @Test
    void theConsoleHasTheFiguresAndLinksToProblemsAndTheReport() throws Exception {
        fixture.workbench().write("in/my values.csv", "x\n1\nseven\n");
        fixture.run("probe field { rows = 12  manner = warning  file = \"in/my values.csv\" }");

        IProcess process = process();
        TextConsole console =
                Ui.await("the console", () -> Optional.ofNullable((TextConsole) DebugUITools.getConsole(process)));
        Ui.waitUntil("two links", () -> console.getHyperlinks().length == 2);

        String text = console.getDocument().get();
        assertTrue(text.contains("Largest area  144 m²"), text);
        assertTrue(text.contains("in/my values.csv:3: warning: The value is odd. [odd-value]"), text);
        IRegion report = console.getRegion(console.getHyperlinks()[1]);
        assertEquals(
                fixture.workbench()
                        .project()
                        .getFile("a-results/report.html")
                        .getLocation()
                        .toOSString(),
                console.getDocument().get(report.getOffset(), report.getLength()));
        console.getHyperlinks()[0].linkActivated();
        assertEquals("my values.csv:3", WorkbenchFixture.caret());
        Ui.waitUntil("the end of the process", process::isTerminated);
        assertEquals(0, process.getExitValue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"results view", "console", "progress view"})
    void anEndlessRunIsCancelledFrom(String where) throws Exception {
        fixture.run("probe field { rows = 3 }");
        StudyRun run = WorkbenchFixture.start(fixture.workbench().write("a.study", "probe field { manner = endless }"));
        Ui.waitUntil("the search", () -> run.curves().points() > 0);

        switch (where) {
            case "results view" ->
                WorkbenchFixture.action(Ids.RESULTS_VIEW, "Cancel the Run").run();
            case "console" -> process().terminate();
            default -> Job.getJobManager().cancel(StudyRun.class);
        }

        assertInstanceOf(RunEnding.Stopped.class, WorkbenchFixture.finish(run));
        Ui.waitUntil("the end of the process", process()::isTerminated);
        assertTrue(WorkbenchFixture.words(Ids.RESULTS_VIEW).startsWith("a.study was cancelled"));
        assertTrue(WorkbenchFixture.results().contains("Largest area:  9 m²"));
    }

    @Test
    void aNewRunOfAStudySupersedesTheOneStillRunning() throws Exception {
        StudyRun endless =
                WorkbenchFixture.start(fixture.workbench().write("a.study", "probe field { manner = endless }"));
        Ui.waitUntil("the search", () -> endless.curves().points() > 0);

        assertEquals(0, fixture.run("probe field { rows = 4 }").exitCode());

        assertInstanceOf(RunEnding.Stopped.class, endless.outcome().orElseThrow());
        assertTrue(WorkbenchFixture.results().contains("Largest area:  16 m²"));
        assertFalse(WorkbenchFixture.words(Ids.RESULTS_VIEW).contains("cancelled"));
    }

    @Test
    void theTabEditsAConfigurationAndRefusesWhatCannotRun() throws Exception {
        IFile study = fixture.workbench().write("sub/farm.study", "probe field { }");
        ILaunchConfigurationWorkingCopy configuration = WorkbenchFixture.launches()
                .getLaunchConfigurationType(Ids.LAUNCH_TYPE)
                .newInstance(null, "edited");
        Shell shell = new Shell();
        StudyTab tab = new StudyTab();
        tab.createControl(shell);
        List<Text> fields = Ui.find(shell, Text.class);

        fields.get(0).setText("/nowhere/farm.study");
        assertFalse(tab.isValid(configuration));
        assertTrue(tab.getErrorMessage().startsWith("There is no study /nowhere/farm.study."));
        fields.get(0).setText(study.getFullPath().toString());
        fields.get(2).setText("../out");
        fields.get(3).setText("two");
        assertFalse(tab.isValid(configuration));
        fields.get(3).setText("3");
        assertTrue(tab.isValid(configuration));
        tab.performApply(configuration);
        shell.dispose();
        DebugUITools.launch(configuration.doSave(), "run");
        StudyRun run = WorkbenchFixture.after(Optional.empty());
        WorkbenchFixture.finish(run);

        assertEquals(3, run.request().workers().threads());
        assertTrue(fixture.workbench().project().getFile("out/report.html").exists());
    }

    private static IProcess process() {
        ILaunch[] launches = WorkbenchFixture.launches().getLaunches();
        return launches[launches.length - 1].getProcesses()[0];
    }
}
