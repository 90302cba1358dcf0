package org.sunvane.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.Cover;
import org.sunvane.core.result.Failure;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.engine.testing.Studies;
import org.sunvane.report.store.StoredRun;
import org.sunvane.testing.Project;

/** Runs into a folder that already has results. */
class KeptResultsTest {
    private final Gauge gauge = new Gauge();
    private final Runner runner = new Runner(gauge.catalog());

    @TempDir
    Path folder;

    private RunOutcome run(String text, String... only) {
        Request request =
                new Request(Studies.write(folder, text), List.of(only).stream().findFirst(), Workers.ONE);
        return runner.runInto(request, folder.resolve("out"), Progress.NONE);
    }

    private StudyResult stored() {
        return StoredRun.at(folder.resolve("out")).read();
    }

    /** Each analysis as its name, level and state. */
    private static List<String> states(StudyResult result) {
        return result.analyses().stream()
                .map(analysis ->
                        analysis.name() + " " + analysis.figure("Level").text() + " "
                                + analysis.status().state())
                .toList();
    }

    private static List<String> errors(RunOutcome outcome) {
        return outcome.problems().stream()
                .filter(Problem::isError)
                .map(Problem::code)
                .toList();
    }

    private void curve(String file) throws IOException {
        Files.copy(Project.file("examples/data/rtc-france.csv"), folder.resolve(file));
    }

    @Test
    void runningOneKeepsTheOthersAndMarksThoseThatItOutdates() {
        run("gauge a { }  gauge b { after = a }  gauge c { level = 3 }  gauge d { }");

        RunOutcome outcome = run("// A comment\ngauge a { level = 2 }  gauge b { after=a }\ngauge c { level=3 }", "a");

        assertEquals(List.of("a"), outcome.finished());
        assertEquals(List.of("a 2 CURRENT", "b 1 STALE", "c 3 CURRENT", "d 1 STALE"), states(stored()));
        assertEquals(
                "Changed since it ran: gauge a.",
                stored().analysis("b").status().reason());
        assertEquals("level\n3\n", Project.read(folder.resolve("out/c/levels.csv")));
    }

    @Test
    void aWholeRunDropsWhatTheStudyNoLongerHasAndSaysSo() {
        run("gauge a { }  gauge b { }");

        RunOutcome outcome = run("gauge a { }");

        assertEquals(List.of("a 1 CURRENT"), states(stored()));
        assertEquals(
                List.of("dropped-results"),
                outcome.problems().stream().map(Problem::code).toList());
    }

    @Test
    void aFailureStopsOnlyWhatNeedsItAndTheEarlierResultsStayMarked() {
        run("gauge a { }  gauge b { }  gauge c { after = b }");

        RunOutcome outcome = run(
                "gauge b { level = 2  end = error }  gauge c { after = b }  gauge e { end = error }  gauge a { level = 2 }");

        assertEquals(List.of("failed", "not-run", "failed"), errors(outcome));
        assertEquals(List.of("b 1 FAILED", "c 1 FAILED", "a 2 CURRENT"), states(stored()));
        assertEquals(
                List.of("b", "c", "e"),
                stored().failures().stream().map(Failure::name).toList());
    }

    @Test
    void aFailureStandsUntilItsAnalysisRunsAgain() {
        run("gauge a { }  gauge b { }");
        run("gauge a { }  gauge b { end = error }");

        assertFalse(run("gauge a { }  gauge b { }", "a").hasErrors());
        assertEquals(List.of("a 1 CURRENT", "b 1 FAILED"), states(stored()));
        run("gauge a { }  gauge b { }", "b");
        assertEquals(List.of("a 1 CURRENT", "b 1 CURRENT"), states(stored()));
        assertEquals(List.of(), stored().failures());
    }

    @Test
    void earlierResultsAreMarkedEvenIfNothingFinishes() {
        run("gauge a { }  gauge b { }");

        RunOutcome outcome = run("gauge a { end = error }");

        assertEquals(List.of("failed"), errors(outcome));
        assertEquals(List.of("a 1 FAILED", "b 1 STALE"), states(stored()));
        assertTrue(Project.read(outcome.report().orElseThrow()).contains("Its last run failed"));
    }

    @Test
    void aFailureWithNoEarlierResultsWritesNothing() {
        assertEquals(Optional.empty(), run("gauge a { end = error }").report());
        run("gauge b { }");

        assertEquals(Optional.empty(), run("gauge a { end = error }").report());
        assertEquals(List.of("b 1 CURRENT"), states(stored()));
    }

    @Test
    void aBugInOneAnalysisLosesNoOther() {
        RunOutcome outcome = run("gauge a { }  gauge b { end = bug }  gauge c { }");

        assertEquals(Optional.of("A bug"), outcome.bug().map(Throwable::getMessage));
        assertEquals(List.of("a 1 CURRENT", "c 1 CURRENT"), states(stored()));
    }

    @Test
    void anUnwritableFolderIsFoundBeforeTheWork() {
        Project.write(folder.resolve("out"), "a file");

        assertEquals(
                "unwritable-folder",
                assertThrows(ProblemException.class, () -> run("gauge a { }"))
                        .problem()
                        .code());
        assertEquals(List.of(), gauge.ran());
    }

    @Test
    void storedResultsGoStaleWithTheirOwnDataAlone() throws IOException {
        curve("one-1.csv");
        curve("two.csv");
        run(
                "data one = \"one-*.csv\"  data two = \"two.csv\"  gauge a { data = one }  gauge b { data = two }  gauge c { data = two }");
        assertEquals(List.of("a 1 CURRENT", "b 1 CURRENT", "c 1 CURRENT"), states(runner.markStale(stored())));

        Project.write(folder.resolve("two.csv"), Project.read(folder.resolve("two.csv")) + "\n");
        assertEquals(List.of("a 1 CURRENT", "b 1 STALE", "c 1 STALE"), states(runner.markStale(stored())));

        curve("one-2.csv");
        assertEquals(
                "Changed since it ran: one-2.csv (new).",
                runner.markStale(stored()).analysis("a").status().reason());
    }

    @Test
    void withoutTheStudyNothingIsClaimedAboutStaleness() throws IOException {
        run("gauge a { }");
        Files.delete(folder.resolve("test.study"));

        assertEquals(
                List.of("study-not-found"),
                runner.markStale(stored()).notices().stream().map(Problem::code).toList());
    }

    @Test
    void workInProgressOutlivesAFailureAndGoesWithSuccess() {
        run("gauge a { end = error }");

        assertEquals(
                1, run("gauge a { }").result().analysis("a").figure("Resumed").value());
        assertEquals(
                0, run("gauge a { }").result().analysis("a").figure("Resumed").value());
    }

    @Test
    void aFingerprintFollowsTheDataAndNotTheLayout() throws IOException {
        curve("one.csv");
        Path mark = folder.resolve("out/.sunvane/work/a/started");
        run("data one = \"one.csv\"  gauge a { data = one  end = error }");
        String first = Project.read(mark);

        run("\ngauge a {\n end=error // why\n data=one }\ndata one = \"one.csv\"");
        assertEquals(first, Project.read(mark));
        Project.write(folder.resolve("one.csv"), Project.read(folder.resolve("one.csv")) + "\n");
        run("data one = \"one.csv\"  gauge a { data = one  end = error }");
        assertFalse(first.equals(Project.read(mark)));
    }

    @Test
    void theReportBlockGivesTheCover() {
        RunOutcome outcome =
                run("report cover { author = \"An engineer\"  client = \"A farm\" }  report more { }  gauge a { }");

        assertEquals(new Cover("An engineer", "A farm", ""), stored().cover());
        assertTrue(outcome.result().notices().stream()
                .anyMatch(notice -> notice.code().equals("second-report")));
    }
}
