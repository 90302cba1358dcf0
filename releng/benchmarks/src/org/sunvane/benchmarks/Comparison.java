package org.sunvane.benchmarks;

import org.sunvane.core.problem.Numbers;

/** One measurement beside its baseline, in the same unit, with the ratio of the two that is aimed for. */
record Comparison(String work, double measured, String against, double baseline, String unit, String aim) {
    static final String HEADER = "| work | measured | baseline | ratio | aim |\n|---|---|---|---|---|";

    String markdown() {
        return "| "
                + String.join(
                        " | ",
                        work,
                        show(measured),
                        against + ": " + show(baseline),
                        Numbers.significant(measured / baseline, 3),
                        aim)
                + " |";
    }

    private String show(double value) {
        return Numbers.withUnit(value < 1000 ? Numbers.significant(value, 3) : Numbers.grouped(value), unit);
    }
}
