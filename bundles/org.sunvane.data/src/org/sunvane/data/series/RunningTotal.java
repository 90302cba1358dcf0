package org.sunvane.data.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sunvane.data.text.Tally;

/** Turns a meter's readings into the energy of each step. */
final class RunningTotal {
    /** The energies of steps do not rise for longer than this without a fall. */
    private static final int MAX_CHANCE_RUN = 11;

    /** A counter that is reset each day falls once in 24 hours. */
    private static final int RISES_FOR_EACH_FALL = 6;

    /** How a column's values move. */
    enum Trend {
        NONE,
        RISING,
        RISING_WITH_FALLS,
        FALLING
    }

    final Tally dropouts = new Tally();

    final Tally lost = new Tally();

    /** Gaps in the readings, over which the energy is known but not its course. */
    final Tally spread = new Tally();

    private final double[] readings;

    /** @param readings one for each step, in the order of time */
    RunningTotal(double[] readings) {
        this.readings = readings;
    }

    /** @param named whether the header calls them readings, which makes a few rises enough */
    static Trend trend(double[] values, boolean named) {
        int rises = 0;
        int falls = 0;
        int slight = 0;
        double before = Double.NaN;
        for (double value : values) {
            rises += value > before ? 1 : 0;
            falls += value < before ? 1 : 0;
            slight += value < before && value > before / 2 ? 1 : 0;
            before = Double.isNaN(value) ? before : value;
        }
        if (falls >= Math.max(MAX_CHANCE_RUN, values.length / 4) && rises <= values.length / 1000) {
            return Trend.FALLING;
        }
        if (rises < (named ? 1 : MAX_CHANCE_RUN) || slight > rises / 100 || falls * RISES_FOR_EACH_FALL > rises) {
            return Trend.NONE;
        }
        return falls == 0 ? Trend.RISING : Trend.RISING_WITH_FALLS;
    }

    /**
     * The energy of each step.
     *
     * @param closing whether a reading was taken at the end of its step
     */
    double[] differences(boolean closing) {
        removeDropouts();
        int[] known = IntStream.range(0, readings.length)
                .filter(row -> !Double.isNaN(readings[row]))
                .toArray();
        int[] falls = IntStream.range(1, known.length)
                .filter(i -> readings[known[i]] < readings[known[i - 1]])
                .map(i -> known[i])
                .toArray();
        // A counter that never shows its 0 has counted the whole of the step that it is stamped with.
        boolean periodic = falls.length > 1
                && 2 * IntStream.of(falls).filter(row -> readings[row] > 0).count() > falls.length;
        int shift = closing || periodic ? 1 : 0;
        double[] energies = new double[readings.length];
        Arrays.fill(energies, Double.NaN);
        if (periodic && known[0] == falls[0] - (falls[1] - falls[0])) {
            energies[known[0]] = readings[known[0]];
        }
        for (int i = 1; i < known.length; i++) {
            int from = known[i - 1];
            int to = known[i];
            if (readings[to] >= readings[from]) {
                Arrays.fill(energies, from + shift, to + shift, (readings[to] - readings[from]) / (to - from));
                if (to - from > 1) {
                    spread.add(to);
                }
            } else if (periodic && to - from == 1) {
                energies[to] = readings[to];

            } else {
                lost.add(to);
            }
        }
        return energies;
    }

    /** Readings that fall to nothing, or leap, and then go on from where they were. */
    private void removeDropouts() {
        double last = Double.NaN;
        int row = Double.isNaN(readings[0]) ? next(0) : 0;
        while (row < readings.length) {
            int next = next(row);
            if (isOutlier(readings[row], last, next)) {
                IntStream.range(row, next)
                        .filter(same -> !Double.isNaN(readings[same]))
                        .forEach(dropouts::add);
                Arrays.fill(readings, row, next, Double.NaN);
            } else {
                last = readings[row];
            }
            row = next;
        }
    }

    private boolean isOutlier(double reading, double last, int next) {
        if (next == readings.length) {
            return reading <= 0 && last > 0;
        }
        if (Double.isNaN(last)) {
            int later = next(next);
            return reading <= 0
                    && later < readings.length
                    && readings[next] > 100 * Math.abs(readings[later] - readings[next]);
        }
        return reading < 0
                || readings[next] >= last && (reading < last || reading > readings[next] && readings[next] < 2 * last);
    }

    /** The next row with another reading. */
    private int next(int row) {
        int next = row + 1;
        while (next < readings.length && (Double.isNaN(readings[next]) || readings[next] == readings[row])) {
            next++;
        }
        return next;
    }
}
