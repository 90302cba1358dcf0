package org.sunvane.ui.run;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sunvane.ui.Desk;
import org.sunvane.ui.testing.Ui;

class ClosingTest {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void aRunHasEndedBeforeTheDisplayGoes() throws Exception {
        Run run = Desk.start(desk.workbench().write("a.study", "probe field { manner = endless }"));
        Ui.waitUntil("the search", () -> run.curves().points() > 0);

        Closing.LISTENER.postShutdown(PlatformUI.getWorkbench());

        assertInstanceOf(Outcome.Stopped.class, run.outcome().orElseThrow());
    }
}
