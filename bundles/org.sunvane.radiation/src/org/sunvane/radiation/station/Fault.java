package org.sunvane.radiation.station;

import org.sunvane.radiation.Element;

/**
 * Rows that fail a check.
 *
 * @param from the first row
 * @param to the row after the last
 * @param value the offending value. For a lag, the days by which radiation is dated early: 1 or -1. For a drift, the
 *     ratio of measured to expected radiation.
 * @param limit the limit that the value passes; NaN if there is none
 */
public record Fault(Check check, Element element, int from, int to, double value, double limit) {
    public int rows() {
        return to - from;
    }
}
