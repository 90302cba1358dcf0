package org.sunvane.ui.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.core.result.Series;

/** The convergence curves of a run, which grow while they are drawn. Only the latest are kept, and of repeated runs the last to begin. Thread-safe. */
public final class ConvergenceCurves {
    /** More could not be told apart in a chart, and a batch of fits sends thousands. */
    static final int MAX_CURVES = 9;

    private static final Pattern REPEAT = Pattern.compile(", run (\\d+) of (\\d+)");

    /**
     * The curves at one moment.
     *
     * @param begun how many curves there have been, with those no longer kept
     */
    public record Snapshot(List<Series> series, long begun) {}

    private final Map<String, Curve> growing = new LinkedHashMap<>();
    private final List<Curve> kept = new ArrayList<>();
    private long begun;
    private long points;

    /**
     * Extends the curve of a name, or begins another under that name if the count has gone back.
     *
     * @return whether this is the very first point
     */
    synchronized boolean add(String name, long evaluations, double best) {
        Matcher repeat = REPEAT.matcher(name);
        int number = repeat.find() ? Integer.parseInt(repeat.group(1)) : 0;
        String family = number == 0 ? name : name.substring(0, repeat.start());
        Curve curve = growing.get(family);
        if (curve != null && number < curve.number) {
            return false; // An earlier run that another thread is still making.
        }
        if (curve == null || number != curve.number || evaluations < curve.lastCount()) {
            if (curve != null && number > curve.number) {
                kept.remove(curve);
            } else {
                begun++;
            }
            curve = new Curve(name, family, number);
            growing.put(family, curve);
            kept.add(curve);
            if (kept.size() > MAX_CURVES) {
                Curve oldest = kept.remove(0);
                growing.remove(oldest.family, oldest);
            }
        }
        curve.add(evaluations, best);
        return ++points == 1;
    }

    /** Grows with every point, so a view can tell whether there is anything new. */
    public synchronized long points() {
        return points;
    }

    public synchronized Snapshot snapshot() {
        return new Snapshot(kept.stream().map(Curve::series).toList(), begun);
    }

    private static final class Curve {
        private final String name;

        /** The name that its repeated runs share. */
        private final String family;

        /** Which of those it is; 0 if it is not repeated. */
        private final int number;

        private double[] counts = new double[16];
        private double[] costs = new double[16];
        private int size;

        Curve(String name, String family, int number) {
            this.family = family;
            this.number = number;
            this.name = name;
        }

        double lastCount() {
            return counts[size - 1];
        }

        void add(long evaluations, double best) {
            if (size == counts.length) {
                counts = Arrays.copyOf(counts, 2 * size);
                costs = Arrays.copyOf(costs, 2 * size);
            }
            counts[size] = evaluations;
            costs[size++] = Double.isFinite(best) ? best : Double.NaN;
        }

        Series series() {
            return Series.line(name, Arrays.copyOf(counts, size), Arrays.copyOf(costs, size));
        }
    }
}
