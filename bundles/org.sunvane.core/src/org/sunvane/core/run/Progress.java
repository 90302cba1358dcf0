package org.sunvane.core.run;

/** What long work tells its front end, and how it learns to stop. Any thread may call any method. */
public interface Progress {
    /** Reports nothing and never cancels. */
    Progress NONE = () -> false;

    boolean isCancelled();

    /** Call this at least ten times a second. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new Cancelled();
        }
    }

    /** Says in a few words what is being done now. */
    default void task(String what) {}

    /** Says how much of this work is done, from 0 to 1. */
    default void done(double fraction) {}

    /** Adds a point to a live convergence curve. Send some hundreds for a curve, not one for each iteration. */
    default void converging(String curve, long evaluations, double best) {}

    /** Progress for a piece of this work, whose 0 and 1 are the given fractions of the whole. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }

            @Override
            public void task(String what) {
                whole.task(what);
            }

            @Override
            public void done(double fraction) {
                whole.done(from + (to - from) * fraction);
            }

            @Override
            public void converging(String curve, long evaluations, double best) {
                whole.converging(curve, evaluations, best);
            }
        };
    }
}
