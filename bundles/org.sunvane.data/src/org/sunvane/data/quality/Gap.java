package org.sunvane.data.quality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.sunvane.core.problem.Numbers;
import org.sunvane.data.Timeline;

/** A run of missing values: the rows from {@code first} up to, but not including, {@code end}. */
public record Gap(int first, int end) {
    /** The runs of NaN, in order. */
    public static List<Gap> find(double[] values) {
        return find(values.length, row -> Double.isNaN(values[row]));
    }

    /** The runs of rows that count as missing, in order. */
    public static List<Gap> find(int rows, IntPredicate missing) {
        List<Gap> gaps = new ArrayList<>();
        int first = 0;
        for (int row = 0; row <= rows; row++) {
            if (row == rows || !missing.test(row)) {
                if (row > first) {
                    gaps.add(new Gap(first, row));
                }
                first = row + 1;
            }
        }
        return gaps;
    }

    /** The first of the longest. */
    public static Gap longest(List<Gap> gaps) {
        return Collections.max(gaps, Comparator.comparingInt(Gap::rows));
    }

    public int rows() {
        return end - first;
    }

    public double hours(Timeline time) {
        return (time.startSecond(end) - time.startSecond(first)) / 3600.0;
    }

    /** "10 h from 2021-05-05 04:00". */
    public String describe(Timeline time) {
        double hours = hours(time);
        String length = hours > 72
                ? Numbers.significant(hours / 24, 3) + " days"
                : hours >= 1 ? Numbers.significant(hours, 3) + " h" : Numbers.significant(60 * hours, 3) + " min";
        return length + " from " + time.label(first);
    }
}
