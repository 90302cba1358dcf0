package org.sunvane.data.quality;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Require;
import org.sunvane.data.Timeline;

/**
 * Fills the gaps of a series. A gap of up to three hours is interpolated linearly. A longer one takes the same hours of
 * neighbouring days, since a line would flatten the day's course. One beyond the limit takes the series' mean; where that
 * will not do, ask for the {@link #refusal} first.
 *
 * @param time of the values to fill
 * @param maxHours the longest gap that is filled from its surroundings
 */
public record GapFiller(Timeline time, double maxHours) {
    /** The greatest share of missing rows in a variable on which a result mainly rests. */
    public static final double MAX_SHARE = 0.25;

    private static final int MAX_INTERPOLATED_SECONDS = 3 * 3600;

    /** How a row got its value. */
    public enum Method {
        INTERPOLATED("interpolated linearly"),
        COPIED("filled from neighbouring days"),
        MEAN("set to the record's mean");

        private final String description;

        Method(String description) {
            this.description = description;
        }
    }

    /**
     * Why a series is too incomplete to rest a result on.
     *
     * @param gap the first that is too long, or else the longest
     * @param tooLong whether that gap is beyond the limit; if not, the gaps together exceed {@link #MAX_SHARE}
     * @param description follows the variable's name: "is missing for 5 days from …"
     */
    public record Refusal(Gap gap, boolean tooLong, String description) {}

    /**
     * What was filled, and how.
     *
     * @param share of all rows
     * @param rows how many each method filled
     * @param description follows the variable's name: "has 2 gaps …", with the methods that were used
     */
    public record Filling(Gap longest, double share, Map<Method, Integer> rows, String description) {}

    public boolean isTooLong(Gap gap) {
        return gap.hours(time) > maxHours;
    }

    public Optional<Refusal> refusal(double[] values) {
        List<Gap> gaps = Gap.find(values);
        Optional<Gap> tooLong = gaps.stream().filter(this::isTooLong).findFirst();
        if (tooLong.isPresent()) {
            return tooLong.map(gap -> new Refusal(gap, true, "is missing for " + gap.describe(time)));
        }
        double share = share(gaps);
        String description = "is missing in " + Numbers.percent(share) + " of the rows, and at most "
                + Numbers.percent(MAX_SHARE) + " are filled";
        return share > MAX_SHARE ? Optional.of(new Refusal(Gap.longest(gaps), false, description)) : Optional.empty();
    }

    /** Fills in place a series that has at least one value; empty if it has no gap. */
    public Optional<Filling> fill(double[] values) {
        Require.that(values.length == time.size(), "The series needs a value for each row");
        List<Gap> gaps = Gap.find(values);
        if (gaps.isEmpty()) {
            return Optional.empty();
        }
        double mean = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElseThrow(() -> new IllegalArgumentException("The series has no value"));
        Map<Method, Integer> rows = new EnumMap<>(Method.class);
        for (Gap gap : gaps) {
            if (isTooLong(gap)) {
                Arrays.fill(values, gap.first(), gap.end(), mean);
                rows.merge(Method.MEAN, gap.rows(), Integer::sum);
            } else {
                if ((long) gap.rows() * time.step().seconds() > MAX_INTERPOLATED_SECONDS && !copyDays(values, gap)) {
                    copyRows(values, gap);
                }
                int interpolated = interpolate(values, gap);
                rows.merge(Method.INTERPOLATED, interpolated, Integer::sum);
                rows.merge(Method.COPIED, gap.rows() - interpolated, Integer::sum);
            }
        }
        rows.values().removeIf(count -> count == 0);
        return Optional.of(new Filling(Gap.longest(gaps), share(gaps), Map.copyOf(rows), describe(gaps, rows)));
    }

    /** Takes the whole gap from the days before it, or else from those after; false if neither are complete. */
    private boolean copyDays(double[] values, Gap gap) {
        int day = rowsPerDay();
        int shift = day * ((gap.rows() + day - 1) / day);
        for (int from : new int[] {gap.first() - shift, gap.first() + shift}) {
            if (from >= 0
                    && from + gap.rows() <= values.length
                    && Arrays.stream(values, from, from + gap.rows()).noneMatch(Double::isNaN)) {
                System.arraycopy(values, from, values, gap.first(), gap.rows());
                return true;
            }
        }
        return false;
    }

    /** Takes each row from the nearest day that has its time of day, if any has. */
    private void copyRows(double[] values, Gap gap) {
        int day = rowsPerDay();
        for (int row = gap.first(); row < gap.end(); row++) {
            for (int away = day; away < values.length && Double.isNaN(values[row]); away += day) {
                double before = row >= away ? values[row - away] : Double.NaN;
                values[row] = Double.isNaN(before) && row + away < values.length ? values[row + away] : before;
            }
        }
    }

    /** Interpolates what is still missing in a gap, and returns how many rows that was. */
    private static int interpolate(double[] values, Gap gap) {
        int rows = 0;
        for (Gap left : Gap.find(Arrays.copyOfRange(values, gap.first(), gap.end()))) {
            int first = gap.first() + left.first();
            int end = gap.first() + left.end();
            double before = values[first > 0 ? first - 1 : end];
            double after = end < values.length ? values[end] : before;
            for (int row = first; row < end; row++) {
                values[row] = before + (after - before) * (row - first + 1) / (left.rows() + 1);
            }
            rows += left.rows();
        }
        return rows;
    }

    private String describe(List<Gap> gaps, Map<Method, Integer> rows) {
        List<String> methods = rows.entrySet().stream()
                .map(used -> Numbers.count(used.getValue(), "row")
                        + (used.getValue() == 1 ? " is " : " are ")
                        + used.getKey().description)
                .toList();
        return "has " + Numbers.count(gaps.size(), "gap") + " (" + Numbers.percent(share(gaps))
                + " of the rows), the longest of " + Gap.longest(gaps).describe(time) + ". " + Names.and(methods) + ".";
    }

    private int rowsPerDay() {
        return Math.round((float) SECONDS_PER_DAY / time.step().seconds());
    }

    private double share(List<Gap> gaps) {
        return gaps.stream().mapToDouble(Gap::rows).sum() / time.size();
    }
}
