package org.sunvane.ui.chart;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Figure;

/**
 * A tooltip, and the point of the canvas that it belongs to.
 *
 * @param marked whether that point is a value of the chart, rather than the pointer's
 */
record Tooltip(double x, double y, boolean marked, String text) {
    private static final int DIGITS = 6;

    /** A plotted value with its unit. JFreeChart plots a time as milliseconds. */
    static String value(Axis axis, double plotted) {
        if (axis.scale() != Axis.Scale.TIME) {
            return new Figure(axis.label(), plotted, axis.unit(), DIGITS, "").text();
        }
        LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(plotted)), ZoneOffset.UTC);
        return time.toLocalDate() + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time.toLocalTime());
    }

    static String line(Axis axis, double plotted) {
        return (axis.label().isEmpty() ? "" : axis.label() + ": ") + value(axis, plotted);
    }
}
