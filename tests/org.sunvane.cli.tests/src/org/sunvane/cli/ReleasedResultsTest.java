package org.sunvane.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.testing.Project;

/** Runs into a folder of results that release b3f7f07 wrote. */
class ReleasedResultsTest {
    private static final Path RESULTS = Project.file("tests/org.sunvane.report.tests/released/pv-cell-results");
    private static final Path STUDY = Project.file("tests/org.sunvane.cli.tests/releases/b3f7f07/pv-cell.study");

    @TempDir
    Path folder;

    private static Map<Path, String> files(Path root) {
        return Project.walk(root, "").stream()
                .filter(Files::isRegularFile)
                .collect(Collectors.toMap(root::relativize, Project::read));
    }

    @Test
    void aRunInWhichNoAnalysisFinishesLeavesThemUntouched() {
        Path out = folder.resolve("pv-cell-results");
        files(RESULTS).forEach((file, text) -> Project.write(out.resolve(file), text));
        // The fixture has no report. This is the line by which that release's report is recognised.
        Project.write(out.resolve("report.html"), "<meta name=\"generator\" content=\"Sunvane\">");
        Map<Path, String> before = files(out);
        Project.write(folder.resolve("pv-cell.study"), Project.read(STUDY));
        Path curve = Project.write(folder.resolve("data/rtc-france.csv"), "");

        String errors = Invocation.in(folder, "run", "pv-cell.study")
                .expect(Exit.PROBLEM)
                .err();

        assertTrue(errors.contains("rtc-france.csv"), errors);
        assertEquals(before, files(out));

        Project.write(curve, Project.read(STUDY.resolveSibling("data/rtc-france.csv")));
        Invocation.in(folder, "run", "pv-cell.study").expect(Exit.DONE);
        Project.write(curve, "");
        Invocation.in(folder, "run", "pv-cell.study").expect(Exit.PROBLEM);

        assertTrue(
                Project.read(out.resolve("results.json")).contains("\"status\": \"failed\""),
                "the same failure marks results of this release");
    }
}
