package org.sunvane.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Status;
import org.sunvane.report.store.StoredRun;
import org.sunvane.testing.Project;

class RunAndCheckTest {
    private static final String STUDY = """
            data curve = "curve.csv"
            pvfit fit { data = curve  cells = 1  temperature = 33 degC }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeStudy() throws IOException {
        Files.copy(Project.file("examples/data/rtc-france.csv"), folder.resolve("curve.csv"));
        Project.write(folder.resolve("cell.study"), STUDY);
    }

    @Test
    void runPrintsTheHeadlinesAndWritesAllThreeFormats() {
        Invocation run = Invocation.in(folder, "run", "cell.study").expect(Exit.DONE);

        assertTrue(run.out().contains("pvfit fit\n"), run.out());
        assertTrue(run.out().endsWith("Report: " + folder.resolve("cell-results/report.html") + "\n"), run.out());
        assertTrue(Project.read(folder.resolve("cell-results/results.json")).contains("\"file\": \"curve.csv\""));
        List<String> header = List.of(Project.read(folder.resolve("cell-results/fit/fits.csv"))
                .lines()
                .findFirst()
                .orElseThrow()
                .split(","));
        assertTrue(
                header.containsAll(List.of(
                        "curve",
                        "model",
                        "objective",
                        "optimizer",
                        "status",
                        "rmse [A]",
                        "Iph [A]",
                        "I01 [A]",
                        "n1",
                        "I02 [A]",
                        "n2",
                        "Rs [ohm]",
                        "Rsh [ohm]",
                        "evaluations")),
                header.toString());
    }

    @Test
    void checkPrintsThePlaceTheCodeAndACaret() {
        Project.write(folder.resolve("bad.study"), "// a slip\nsite farm {\tlatitude = 52 m }");

        Invocation check =
                Invocation.in(folder, "check", "bad.study", "cell.study").expect(Exit.PROBLEM);

        List<String> lines = check.err().lines().toList();
        assertTrue(lines.get(0).matches("bad.study:2:27: error: .*Use deg.* \\[wrong-unit]"), lines.get(0));
        assertEquals(List.of("    site farm { latitude = 52 m }", " ".repeat(30) + "^"), lines.subList(1, 3));
        assertEquals("cell.study: ok\n", check.out());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a wrong unit    | 33 degC   | 33 V                                  | cell.study:2:
            reversed bounds | 33 degC   | 33 degC  bounds { Rs = 1 .. 0 ohm }   | cell.study:2:
            a missing file  | curve.csv | none.csv                              | cell.study:1:14
            """)
    void aMistakeGivesItsPlaceAndLeavesTheEarlierReportWhole(String what, String from, String to, String place) {
        Invocation.in(folder, "run", "cell.study").expect(Exit.DONE);
        String earlier = Project.read(folder.resolve("cell-results/report.html"));

        Project.write(folder.resolve("cell.study"), STUDY.replace(from, to));

        String message =
                Invocation.in(folder, "run", "cell.study").expect(Exit.PROBLEM).err();

        assertTrue(message.startsWith(place) && message.contains(": error: "), message);
        assertFalse(message.contains("Exception"), message);
        assertEquals(earlier, Project.read(folder.resolve("cell-results/report.html")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "V [V],I [A]\n0,0.76\n0.4,0.72\n0.57,0\n"})
    void aFaultInTheDataGivesItsPlaceAndMarksTheEarlierResults(String data) {
        Invocation.in(folder, "run", "cell.study").expect(Exit.DONE);
        AnalysisResult earlier = storedFit();
        Project.write(folder.resolve("bad.csv"), data);
        Project.write(folder.resolve("cell.study"), STUDY.replace("curve.csv", "bad.csv"));

        String message =
                Invocation.in(folder, "run", "cell.study").expect(Exit.PROBLEM).err();

        assertTrue(message.startsWith("bad.csv") && message.contains(": error: "), message);
        assertFalse(message.contains("Exception"), message);
        assertEquals(Status.State.FAILED, storedFit().status().state());
        assertEquals(earlier.figures(), storedFit().figures());
        String report = Project.read(folder.resolve("cell-results/report.html"));
        assertTrue(report.contains("Its last run failed") && report.contains("<svg"));
    }

    private AnalysisResult storedFit() {
        return StoredRun.at(folder.resolve("cell-results")).read().analyses().get(0);
    }

    @Test
    void slurmNamesAnUnknownAnalysisBeforeItLooksForASweep() {
        assertTrue(Invocation.in(folder, "run", "cell.study", "--only", "absent", "--slurm")
                .expect(Exit.PROBLEM)
                .err()
                .contains("[unknown-analysis]"));
        assertTrue(Invocation.in(folder, "run", "cell.study", "--slurm")
                .expect(Exit.PROBLEM)
                .err()
                .contains("[slurm-no-sweep]"));
    }

    @Test
    void aCancelledRunWritesNothing() {
        Invocation.until(() -> true, folder, "run", "cell.study").expect(Exit.CANCELLED);

        assertFalse(Files.exists(folder.resolve("cell-results")));
    }

    @Test
    void aFolderRunsEachStudyAndFailsIfOneDoes() {
        Project.write(folder.resolve("a-bad.study"), "site");

        Invocation.in(folder, "run", ".", "--out", "reports").expect(Exit.PROBLEM);

        assertTrue(Files.exists(folder.resolve("reports/cell-results/report.html")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "run",
                "rnu cell.study",
                "run cell.study --threads 0",
                "run cell.study --threads two",
                "check",
                "run cell.study --colour"
            })
    void wrongUsageSaysSoAndRunsNothing(String line) {
        Invocation wrong = Invocation.in(folder, line.isEmpty() ? new String[0] : line.split(" "))
                .expect(Exit.USAGE);

        assertFalse(wrong.err().isBlank());
        assertEquals("", wrong.out());
    }
}
