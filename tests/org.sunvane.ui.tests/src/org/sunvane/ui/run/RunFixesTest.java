package org.sunvane.ui.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.testing.Ui;

class RunFixesTest {
    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void quickFixOnADataFilesMarkerWritesTheSettingIntoTheStudy() throws Exception {
        IFile data = fixture.workbench().write("values.csv", "x\n1\nseven\n");
        fixture.run("\nprobe field { manner = refusing  file = \"values.csv\" }");
        IMarker marker = fixture.workbench().problems(data).get(0);

        IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
        fix.run(marker);
        Ui.page().saveEditor(Ui.page().getActiveEditor(), false);

        assertEquals("Set manner = calm in a.study", fix.getLabel());
        assertEquals(
                "\nprobe field { manner = calm  file = \"values.csv\" }",
                fixture.workbench().project().getFile("a.study").readString());
    }
}
