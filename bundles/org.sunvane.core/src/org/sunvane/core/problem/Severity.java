package org.sunvane.core.problem;

/** How much a problem matters, gravest first. */
public enum Severity {
    /** There is no result until it is corrected. */
    ERROR,
    /** There is a result, but it may mislead. */
    WARNING,
    /** An assumption made, or a fact worth knowing. */
    INFO;

    /** The word that messages and result files use. */
    public String label() {
        return switch (this) {
            case ERROR -> "error";
            case WARNING -> "warning";
            case INFO -> "note";
        };
    }
}
