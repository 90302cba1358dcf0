package org.sunvane.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The Equinox application {@code org.sunvane.cli.main}: ties the command line to the process's streams and signals. */
public final class Application implements IApplication {
    private static final int GRACE_SECONDS = 10;
    /** Set by the script when Equinox has no state to save, so that its shutdown would only cost time. */
    private static final String STATELESS = "sunvane.stateless";

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean stopping;

    @Override
    public Integer start(IApplicationContext context) {
        // Otherwise the launcher takes any exit code but 0 for a crash, and says so.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "Sunvane stop"));
        Charset charset = System.console() == null
                ? StandardCharsets.UTF_8
                : System.console().charset();
        Terminal terminal = new Terminal(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                Path.of("").toAbsolutePath(),
                System.console() != null,
                () -> stopping);
        try {
            int exit = Sunvane.execute(
                    terminal, (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
            if (Boolean.getBoolean(STATELESS)) {
                Runtime.getRuntime().halt(exit);
            }
            return exit;
        } finally {
            finished.countDown();
        }
    }

    /** Ctrl-C cancels the work and waits for it to unwind, so that no half-written file is left. */
    @Override
    public void stop() {
        stopping = true;
        try {
            finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
