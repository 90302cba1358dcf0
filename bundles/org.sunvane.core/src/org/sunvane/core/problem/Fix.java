package org.sunvane.core.problem;

/** A quick fix: the text at the problem's place is replaced. */
public record Fix(String label, String replacement) {
    public static Fix replaceWith(String replacement) {
        return new Fix("Change to '" + replacement + "'", replacement);
    }
}
