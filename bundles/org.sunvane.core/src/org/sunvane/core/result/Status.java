package org.sunvane.core.result;

import java.util.Locale;

/**
 * Whether an analysis's results answer the study as it stands.
 *
 * @param reason whole sentences; empty for current results
 */
public record Status(State state, String reason) {
    public static final Status CURRENT = new Status(State.CURRENT, "");

    /** The mark that reports and views put on results. */
    public enum State {
        CURRENT,
        /** Settings or input files have changed since the analysis ran. */
        STALE,
        /** Its last run failed, and these are the results of an earlier one. */
        FAILED;

        /** As reports and results.json write it. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isCurrent() {
        return state == State.CURRENT;
    }
}
