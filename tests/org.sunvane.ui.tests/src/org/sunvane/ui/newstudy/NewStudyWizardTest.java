package org.sunvane.ui.newstudy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Schema;
import org.sunvane.engine.testing.WeatherServer;
import org.sunvane.testing.Project;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.run.RunEnding;
import org.sunvane.ui.testing.Ui;
import org.sunvane.ui.workbench.Ids;
import org.sunvane.ui.workbench.WorkspaceFiles;

class NewStudyWizardTest {
    private static final String SERVER = "sunvane.weather.server";

    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @TempDir
    Path outside;

    private WizardDialog dialog;
    private IWorkbenchWizard wizard;

    @AfterEach
    void closeDialog() {
        System.clearProperty(SERVER);
        if (dialog != null) {
            dialog.close();
        }
    }

    @Test
    void fromCoordinatesToAYieldInANewProject() throws Exception {
        try (WeatherServer server = WeatherServer.start(
                WeatherServer.Reply.of(400, "{\"message\": \"Location over the sea\"}"),
                WeatherServer.Reply.ok(WeatherServer.pvgisTypicalYear(52.1, 5.18)))) {
            System.setProperty(SERVER, server.address().toString());
            start(StudyJob.PV_YIELD, StructuredSelection.EMPTY);
            type("Latitude", "52.1");
            type("Longitude", "5.18");
            press("Download");
            assertFalse(page().isPageComplete());
            assertNotNull(page().getErrorMessage());
            press("Download");
            next();
            assertEquals(2, server.requests().size());
        }
        type("Rated power", "5");
        type("Tilt", "35");
        next();
        Ui.find(page().getControl(), Combo.class).get(0).setText("roof/offers");

        AnalysisResult yield = finish().analysis("array");

        IFolder folder = WorkspaceFiles.root().getProject("roof").getFolder("offers");
        String study =
                Project.read(folder.getFile("pv-yield.study").getLocation().toPath());
        assertTrue(study.contains("data records = \"data/pvgis_52.1N_5.18E_tmy.csv\""), study);
        assertTrue(study.endsWith("  pv {\n    size = 5 kW\n    tilt = 35 deg\n  }\n}\n"), study);
        assertEquals(
                5 * yield.table("summary").numbers("specific_yield")[0],
                yield.table("summary").numbers("pv_energy")[0],
                1e-6);
    }

    @Test
    void aStandAlonePlantNeedsItsPricesAndTakesTheFilesIn() throws Exception {
        Path means = Files.copy(Project.file("examples/data/terschelling-monthly.csv"), outside.resolve("means.csv"));
        fixture.workbench().write("data/means.csv", "another file of that name");
        start(
                StudyJob.OFF_GRID_PLANT,
                new StructuredSelection(fixture.workbench().project()));
        type("Weather file", means.toString());
        type("Latitude", "53.39");
        type("Longitude", "5.35");
        next();
        Ui.find(page().getControl(), Text.class).get(1).setText("fridge = 70 W\nlights = 60 W from 19 h to 23 h");
        next();

        assertEquals("Fill in PV > Price.", page().getMessage());
        type("Sizes to try", "1 .. 3 step 1");
        type("Price", "900 kWh");
        assertTrue(page().getErrorMessage().startsWith("PV > Price: "), page().getErrorMessage());
        type("Price", "900");
        fields("Sizes to try").get(1).setText("4, 8");
        fields("Price").get(1).setText("300");
        type("Unmet load", "20");
        next();
        AnalysisResult plant = finish().analysis("plant");

        assertEquals(6, plant.table("designs").rows());
        assertEquals(List.of("fridge", "lights"), plant.table("loads").texts("load"));
        assertEquals(
                900 * plant.findFigure("pv").orElseThrow().value(),
                plant.table("costs").numbers("investment")[0],
                1e-9);
        Path data = fixture.workbench().project().getLocation().toPath().resolve("data");
        assertEquals(-1, Files.mismatch(means, data.resolve("means-2.csv")));
        assertEquals("another file of that name", Project.read(data.resolve("means.csv")));
    }

    @Test
    void aHomeOnTheGridTakesItsMeterAndItsTariff() throws Exception {
        fixture.workbench()
                .write(
                        "meter.csv",
                        IntStream.range(0, 8760)
                                .mapToObj(hour -> LocalDateTime.of(2023, 1, 1, 0, 0)
                                                .plusHours(hour) + "," + (hour % 24 < 12 ? 0.25 : 0.75))
                                .collect(Collectors.joining("\n", "time,load [kW]\n", "\n")));
        start(StudyJob.GRID_PLANT, new StructuredSelection(fixture.workbench().project()));
        type(
                "Weather file",
                Project.write(outside.resolve("tmy.csv"), WeatherServer.pvgisTypicalYear(52.1, 5.18))
                        .toString());
        type("Time zone", "1 h");
        next();
        type("File", "/" + fixture.workbench().project().getName() + "/meter.csv");
        next();
        fields("Sizes to try").forEach(field -> field.setText("0"));
        fields("Price").forEach(field -> field.setText("500"));
        type("Sizes to try", "0, 1");
        type("Import price", "0.30");
        type("Export price", "0.05");
        type("Currency", "EUR");
        next();
        Table designs = finish().analysis("plant").table("designs");

        // Computed by hand: with no PV, 0.5 kW on average for 8,760 h is bought at 0.30.
        int none = designs.numbers("pv")[0] == 0 ? 0 : 1;
        assertEquals(1314, designs.numbers("bill")[none], 1e-6);
    }

    @Test
    void aTurbineTakesItsPowerCurveIn() throws Exception {
        Path curve = Project.write(
                outside.resolve("curve.csv"), "wind speed [m/s],power [kW]\n0,0\n3,0\n6,2\n9,7\n12,10\n25,10\n");
        start(StudyJob.WIND_YIELD, new StructuredSelection(fixture.workbench().project()));
        type(
                "Weather file",
                Project.write(outside.resolve("tmy.csv"), WeatherServer.pvgisTypicalYear(52.1, 5.18))
                        .toString());
        next();
        type("Hub height", "24");
        assertFalse(page().isPageComplete(), "a turbine needs a curve or catalogue data");
        type("Power curve", curve.toString());
        next();

        assertEquals("yield", finish().analysis("turbine").kind());
        assertTrue(fixture.workbench().project().getFile("data/curve.csv").exists());
    }

    @Test
    void aFileWithoutTheNeededRecordsIsRefusedOnItsPage() throws Exception {
        start(StudyJob.WIND_YIELD, StructuredSelection.EMPTY);
        type("Weather file", Project.file("examples/data/rtc-france.csv").toString());

        assertTrue(Ui.await("the error", () -> Optional.ofNullable(page().getErrorMessage()))
                .contains("no records of wind speed"));
        assertFalse(page().isPageComplete());
    }

    @Test
    void aSelectedDataFileIsAnalysedWhereItLies() throws Exception {
        IFile curve =
                fixture.workbench().write("in/cell.csv", Project.read(Project.file("examples/data/rtc-france.csv")));
        start(StudyJob.FROM_FILE, new StructuredSelection(curve));
        next();

        assertEquals("pvfit", finish().analyses().get(0).kind());
        assertTrue(fixture.workbench().project().getFile("in/cell.study").exists());
        assertFalse(fixture.workbench().project().getFolder("in/data").exists());
    }

    @Test
    void aDataFileFromOutsideTheWorkspaceIsTakenOverAndCopied() throws Exception {
        start(StudyJob.FROM_FILE, new StructuredSelection(Project.file("examples/data/rtc-france.csv")));
        next();

        assertEquals("pvfit", finish().analyses().get(0).kind());
        assertTrue(fixture.workbench().project().getFile("data/rtc-france.csv").exists());
    }

    @Test
    void aDataFileThatIsNotUnderstoodKeepsTheWizardOnItsPage() throws Exception {
        start(StudyJob.FROM_FILE, new StructuredSelection(fixture.workbench().write("empty.csv", "")));

        Ui.waitUntil("the error", () -> page().getErrorMessage() != null);
        assertFalse(page().isPageComplete());
        assertTrue(
                Ui.find(page().getControl(), StyledText.class).get(0).getText().contains("empty.csv: error: "));
    }

    @Test
    void aBlankStudyGoesIntoTheOnlyProjectUnderAFreeNameAndRuns() throws Exception {
        fixture.workbench().write("new.study", "// taken");
        start(StudyJob.BLANK, StructuredSelection.EMPTY);
        type("File na", "new");
        assertEquals("new.study exists already. Choose another name.", page().getErrorMessage());
        type("File na", "new-2");

        // Independently computed: the standard atmosphere has 1.2226 kg/m3 at 20 m, 10 m above this site.
        assertEquals(1.2226, finish().analysis("air").table("density").numbers("density")[0], 1e-4);
        assertTrue(fixture.workbench().project().getFile("new-2.study").exists());
    }

    @ParameterizedTest
    @EnumSource(StudyJob.class)
    void everyQuestionIsAKeyOfItsBlock(StudyJob job) {
        assertTrue(job.isInstalled());
        for (Part part : JobQuestions.of(job)) {
            Schema block = Catalog.installed()
                    .find(BlockKind.class, job.kind())
                    .orElseThrow()
                    .schema();
            Optional<Schema> own = part.section().isEmpty() ? Optional.of(block) : block.section(part.section());
            part.questions()
                    .forEach(question -> assertTrue(
                            own.flatMap(schema -> schema.key(question.key())).isPresent(), question.key()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.5                        | 2.5 kW
            500 W                      | 500 W
            2 kW/m2                    | 2 kW/m2
            0 .. 8 step 0.5            | 0 .. 8 kW step 0.5 kW
            1, 2, 10                   | 1, 2, 10 kW
            3 from 7 h to 23 h         | 3 kW from 7 h to 23 h
            best                       | best
            """)
    void theUnitBesideAFieldIsAddedOnlyWhereNoneIsTyped(String typed, String written) {
        assertEquals(written, Question.optional("size", "Size", "kW").value(typed));
    }

    private void start(StudyJob job, IStructuredSelection selection) throws CoreException {
        wizard = PlatformUI.getWorkbench()
                .getNewWizardRegistry()
                .findWizard(Ids.STUDY_WIZARD)
                .createWizard();
        wizard.init(PlatformUI.getWorkbench(), selection);
        dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        Ui.find(page().getControl(), Button.class)
                .forEach(button -> button.setSelection(button.getText().equals(job.title())));
        press(job.title());
        next();
    }

    private IWizardPage page() {
        return dialog.getCurrentPage();
    }

    private void next() {
        WorkbenchFixture.settle();
        assertTrue(page().canFlipToNextPage(), page().getErrorMessage() + " " + page().getMessage());
        dialog.showPage(page().getNextPage());
    }

    private StudyResult finish() {
        assertTrue(wizard.canFinish(), page().getErrorMessage());
        assertTrue(wizard.performFinish(), page().getErrorMessage());
        dialog.close();
        RunEnding outcome = WorkbenchFixture.finish(WorkbenchFixture.after(Optional.empty()));
        assertEquals(0, outcome.exitCode(), outcome.problems().toString());
        return ((RunEnding.Finished) outcome).result();
    }

    private void press(String text) {
        Ui.find(page().getControl(), Button.class).stream()
                .filter(button -> button.getText().equals(text))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    private void type(String label, String text) {
        fields(label).get(0).setText(text);
    }

    /** The texts that follow the labels that begin so. */
    private List<Text> fields(String label) {
        List<Control> controls = Ui.find(page().getControl(), Control.class);
        return IntStream.range(1, controls.size())
                .filter(index -> controls.get(index - 1) instanceof Label before
                        && before.getText().startsWith(label))
                .mapToObj(controls::get)
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .toList();
    }
}
