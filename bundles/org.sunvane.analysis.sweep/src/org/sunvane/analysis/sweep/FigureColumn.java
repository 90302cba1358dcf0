package org.sunvane.analysis.sweep;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Figure;

/**
 * One figure over the cases of a sweep.
 *
 * @param base the figure of the base case
 * @param values by case; NaN where there is none
 * @param isShown whether the report shows it. Result files have it either way
 * @param note what it refers to, if that is the same in every case; or else empty
 */
record FigureColumn(Figure base, double[] values, boolean isShown, String note) {
    FigureColumn shown() {
        return new FigureColumn(base, values, true, note);
    }

    /** The note as a sentence that names the figure, or empty. */
    String caption() {
        return note.isEmpty() ? "" : base.label() + ": " + note + ".";
    }

    boolean varies() {
        return Arrays.stream(values)
                        .filter(value -> !Double.isNaN(value))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    /** The cases that have a finite value. */
    IntStream known() {
        return IntStream.range(0, values.length).filter(index -> Double.isFinite(values[index]));
    }

    double[] sample() {
        return known().mapToDouble(index -> values[index]).toArray();
    }

    /** The mean of the finite values in some cases; NaN if there are none. */
    double mean(IntPredicate cases) {
        return known().filter(cases)
                .mapToDouble(index -> values[index])
                .average()
                .orElse(Double.NaN);
    }

    /** Another value of this figure, under an id and a label of its own. */
    Figure figure(String idSuffix, String labelSuffix, double value) {
        return Figure.of(base.id() + "_" + idSuffix, base.label() + ", " + labelSuffix, value, base.unit())
                .withDigits(base.digits())
                .withNote(note);
    }

    /** The label within a sentence: "the net present cost", but "the RMSE". */
    String phrase() {
        String label = base.label();
        return "the "
                + (label.matches("\\p{Lu}(\\p{Ll}+ |\\p{Ll}{3}).*")
                        ? label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1)
                        : label);
    }

    String text(double value) {
        return figure("", "", value).text();
    }

    Axis axis() {
        return Axis.linear(base.label(), base.unit());
    }
}
