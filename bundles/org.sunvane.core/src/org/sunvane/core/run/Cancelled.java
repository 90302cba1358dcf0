package org.sunvane.core.run;

/** Unwinds a run that its user stopped. */
public final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Cancelled() {
        super("The run was cancelled.");
    }
}
