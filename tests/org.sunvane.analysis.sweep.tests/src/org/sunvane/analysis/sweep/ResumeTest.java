package org.sunvane.analysis.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.Cancelled;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Share;
import org.sunvane.engine.Request;
import org.sunvane.engine.testing.Studies;
import org.sunvane.testing.Project;

/** Sweeps that are stopped, or divided among processes. */
class ResumeTest {
    private static final String STUDY =
            "shop s {}  sweep w { of = s  vary \"fuel.price\" = 2 .. 9 per L step 1 per L }";

    @TempDir
    Path folder;

    /** Returns the prices of the cases that were computed, without the base case's 1. */
    private List<Double> run(String study, String out, int stopAfter) {
        Shop shop = new Shop();
        try {
            shop.runner()
                    .runInto(
                            Request.of(Studies.write(folder, study)),
                            folder.resolve(out),
                            () -> shop.prices.size() > stopAfter);
        } catch (Cancelled stopped) {
            assertTrue(shop.prices.size() > stopAfter);
        }
        return shop.prices.subList(1, shop.prices.size());
    }

    private Shop runShare(int index) {
        Shop shop = new Shop();
        shop.runner()
                .runShare(
                        Request.of(Studies.write(folder, STUDY)),
                        folder.resolve("out"),
                        new Share(index, 4),
                        Progress.NONE);
        return shop;
    }

    private void assertAsUnbroken() {
        run(STUDY, "unbroken", 99);
        assertEquals(
                Project.read(folder.resolve("unbroken/results.json")),
                Project.read(folder.resolve("out/results.json")));
    }

    @Test
    void aStoppedSweepGoesOnFromItsFinishedCases() {
        assertEquals(List.of(2.0, 3.0, 4.0), run(STUDY, "out", 3));
        assertEquals(List.of(5.0, 6.0, 7.0, 8.0, 9.0), run(STUDY, "out", 99));
        assertAsUnbroken();
    }

    @Test
    void casesOfOtherSettingsAreNotTakenOver() {
        run(STUDY.replace("s {}", "s { factor = 2 }"), "out", 3);

        assertEquals(8, run(STUDY, "out", 99).size());
        assertAsUnbroken();
    }

    @Test
    void aRepeatedShareDoesNoHarmAndALostOneIsMadeUp() {
        IntStream.of(3, 0, 3, 1).forEach(this::runShare);

        assertEquals(List.of(6.0, 7.0), run(STUDY, "out", 99));
        assertAsUnbroken();
    }

    @Test
    void aDamagedFileOfCasesIsComputedAgain() throws IOException {
        IntStream.range(0, 4).forEach(this::runShare);
        Path saved = Project.walk(folder, "task-1.cases").get(0);
        byte[] bytes = Files.readAllBytes(saved);
        bytes[80] ^= 1;
        Files.write(saved, bytes);

        assertEquals(List.of(4.0, 5.0), run(STUDY, "out", 99));
        assertTrue(Project.read(folder.resolve("out/results.json")).contains(SweepCodes.CHECKPOINT));
    }

    @Test
    void aTaskBindsOnlyItsOwnCasesAndEachOnce() {
        runShare(0);
        Shop task = runShare(1);

        assertEquals(
                List.of(4.0, 5.0),
                task.bound.stream().filter(price -> price != 1).toList());
    }

    @Test
    void aTaskThatCannotSaveItsCasesFails() throws IOException {
        runShare(0);
        Path work = Project.walk(folder, "task-0.cases").get(0).getParent();
        Files.createDirectories(work.resolve("task-1.cases/in-the-way"));

        Problem problem = assertThrows(ProblemException.class, () -> runShare(1))
                .problems()
                .get(0);

        assertEquals(SweepCodes.CHECKPOINT, problem.code());
        assertTrue(problem.message().contains("task-1.cases"), problem.message());
    }

    @Test
    void aFileWithAChangedCaseIsNotTakenOver() {
        run(STUDY.replace("2 .. 9 per L step 1 per L", "2, 3, 40, 5 per L"), "out", 3);

        assertEquals(8, run(STUDY, "out", 99).size());
        assertAsUnbroken();
    }

    @Test
    void aFileWithMoreCasesThanTheSweepHasIsNotTakenOver() {
        run(STUDY.replace(".. 9", ".. 20"), "out", 10);

        assertEquals(8, run(STUDY, "out", 99).size());
        assertAsUnbroken();
    }
}
