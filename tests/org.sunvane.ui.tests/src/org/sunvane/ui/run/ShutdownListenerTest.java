package org.sunvane.ui.run;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.ui.WorkbenchFixture;
import org.sunvane.ui.testing.Ui;

class ShutdownListenerTest {
    @RegisterExtension
    final WorkbenchFixture fixture = new WorkbenchFixture();

    @Test
    void aRunHasEndedBeforeTheDisplayGoes() throws Exception {
        StudyRun run = WorkbenchFixture.start(fixture.workbench().write("a.study", "probe field { manner = endless }"));
        Ui.waitUntil("the search", () -> run.curves().points() > 0);

        ShutdownListener.LISTENER.postShutdown(PlatformUI.getWorkbench());

        assertInstanceOf(RunEnding.Stopped.class, run.outcome().orElseThrow());
    }
}
