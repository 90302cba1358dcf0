package org.sunvane.ui.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.testing.Ui;

class RunMarkersTest {
    private static final String BAD = "x\n1\nseven\n";

    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void aProblemInADataFileIsMarkedOnItsLineOnce() throws Exception {
        // Written past the workspace, as a logger or a download would.
        Files.writeString(fixture.workbench().project().getLocation().toPath().resolve("values.csv"), BAD);
        IFile study = fixture.workbench().write("a.study", "probe field { manner = refusing  file = \"values.csv\" }");

        WorkbenchFixture.finish(WorkbenchFixture.start(study));
        WorkbenchFixture.finish(WorkbenchFixture.start(study));

        assertEquals(List.of("values.csv:3 2 The value is bad."), markers());
    }

    @Test
    void markersGoWhenTheirStudyIsChangedOrDeleted() throws Exception {
        fixture.workbench().write("values.csv", BAD);
        String text = "probe field { manner = warning  file = \"values.csv\" }";
        IFile one = fixture.workbench().write("one.study", text);
        IFile two = fixture.workbench().write("two.study", text);
        WorkbenchFixture.finish(WorkbenchFixture.start(one));
        WorkbenchFixture.finish(WorkbenchFixture.start(two));
        assertEquals(2, markers().size());

        fixture.workbench().write("one.study", "probe field { }");
        WorkbenchFixture.settle();
        assertEquals(List.of("values.csv:3 1 The value is odd."), markers());

        two.delete(true, null);
        WorkbenchFixture.settle();
        assertEquals(List.of(), markers());
    }

    @Test
    void aProblemOutsideTheWorkspaceIsMarkedOnTheStudy(@TempDir Path folder) throws Exception {
        Path data = Files.writeString(folder.resolve("far.csv"), BAD);

        fixture.run("probe field { manner = refusing  file = \"" + data + "\" }");

        assertEquals(1, markers().size());
        assertTrue(
                markers().get(0).matches("a.study:0 2 .*far.csv:3: The value is bad."),
                markers().get(0));
    }

    @Test
    void whatTheCheckOfTheStudyAlsoReportsIsNotRepeated() throws Exception {
        fixture.run("\nprobe field { manner = warning }");
        assertEquals(List.of("a.study:2 1 The value is odd."), markers());

        fixture.workbench()
                .project()
                .getFile("a.study")
                .createMarker(IMarker.PROBLEM, Map.of(IMarker.LINE_NUMBER, 2, IMarker.MESSAGE, "The value is odd."));

        Ui.waitUntil("the run's marker to go", () -> markers().isEmpty());
        assertEquals(
                1,
                fixture.workbench()
                        .problems(fixture.workbench().project().getFile("a.study"))
                        .size());
    }

    /** Each as {@code file:line severity message}. */
    private List<String> markers() {
        return fixture.workbench().problems(fixture.workbench().project()).stream()
                .filter(marker -> !marker.getAttribute("study", "").isEmpty())
                .map(marker -> marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 0) + " "
                        + marker.getAttribute(IMarker.SEVERITY, -1) + " " + marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }
}
