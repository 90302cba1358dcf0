package org.sunvane.cli;

import java.util.concurrent.TimeUnit;
import org.sunvane.core.run.Progress;
import org.sunvane.report.ProblemText;

/** One line that is redrawn in place while a person watches, and wiped at the end. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final int BAR = 20;
    private static final int WIDTH = 78;
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(100);

    private final Terminal terminal;
    private String task = "";
    private double done;
    private long drawnAt = System.nanoTime() - PAUSE;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public boolean isCancelled() {
        return terminal.stopping().getAsBoolean();
    }

    @Override
    public synchronized void task(String what) {
        task = ProblemText.printable(what);
        draw();
    }

    @Override
    public synchronized void done(double fraction) {
        done = Math.min(1, Math.max(done, fraction));
        if (System.nanoTime() - drawnAt >= PAUSE) {
            draw();
        }
    }

    @Override
    public synchronized void close() {
        show("");
    }

    private void draw() {
        int filled = (int) (BAR * done);
        show("[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + (int) (100 * done) + " % " + task);
        drawnAt = System.nanoTime();
    }

    private void show(String line) {
        if (terminal.interactive()) {
            terminal.err().print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
            terminal.err().flush();
        }
    }
}
