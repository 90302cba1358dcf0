package org.sunvane.cli;

/** The command line's exit codes. */
final class Exit {
    static final int DONE = 0;
    /** A problem in the study or its data. */
    static final int PROBLEM = 1;

    static final int USAGE = 2;
    static final int BUG = 3;
    /** What shells give for Ctrl-C. */
    static final int CANCELLED = 130;

    private Exit() {}
}
