package org.sunvane.data.check;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.run.Progress;
import org.sunvane.data.DataCodes;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.table.Sites;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Tally;

/** Holds sub-daily radiation against the sun's position, which shows a wrong time zone or stamp convention. */
final class ClockChecks {
    private static final int TRIAL_STEP = 600;
    private static final int TRIALS_EACH_WAY = 72;
    private static final int MAX_ROWS_TRIED = 1500;
    private static final int MIN_ROWS = 24;
    private static final double DAYLIGHT = 20;
    /** The cosine of the zenith angle with the sun 4 degrees below the horizon. */
    private static final double DARK = -0.07;
    /** Components that close agree within a few W/m², and good instruments within this share of the mean. */
    private static final double CLOSURE = 0.1;

    private final TimeSeries series;
    private final Timeline timeline;
    private final Progress progress;
    private final VariableNotices flags;
    private final SolarGeometry sun;
    private final double[] ghi;
    /** From the file's clock to mean solar time [s]. */
    private final double toSolar;

    private final ZoneOffset offset;

    private ClockChecks(TimeSeries series, Site site, ZoneOffset offset, Progress progress, Consumer<Problem> notices) {
        this.series = series;
        this.timeline = series.timeline();
        this.progress = progress;
        this.offset = offset;
        this.flags = new VariableNotices(series, Variable.GHI, notices);
        this.sun = new SolarGeometry(site.latitude());
        this.ghi = series.values(Variable.GHI);
        this.toSolar = 240 * site.longitude().orElseThrow() - offset.getTotalSeconds();
    }

    /** A file with no zone of its own is on the site's standard time, or else on that of its meridian. */
    static Optional<ClockChecks> of(TimeSeries series, Site site, Progress progress, Consumer<Problem> notices) {
        if (!series.has(Variable.GHI)
                || site.longitude().isEmpty()
                || series.step().seconds() > 3 * 3600) {
            return Optional.empty();
        }
        Instant first = Instant.ofEpochSecond(series.timeline().startSecond(0));
        ZoneOffset offset = series.timeline()
                .offset()
                .or(() -> site.zone().map(zone -> zone.getRules().getStandardOffset(first)))
                .orElse(Sites.nominalOffset(site.longitude().getAsDouble()));
        return Optional.of(new ClockChecks(series, site, offset, progress, notices));
    }

    void run() {
        Tally night = new Tally();
        Tally excess = new Tally();
        for (int row = 0; row < ghi.length; row++) {
            if (row % 100_000 == 0) {
                progress.checkCancelled();
            }
            if (ghi[row] > DAYLIGHT) {
                double cosine = highestCosine(row);
                if (cosine < DARK) {
                    night.add(row);
                } else if (ghi[row] > possibleLimit(cosine)) {
                    excess.add(row);
                }
            }
        }
        String cause =
                "The likely cause is a wrong time zone, stamp convention or longitude; check the keys time_zone and stamp.";
        flags.warn(DataCodes.SUN_AT_NIGHT, night, row -> "sunlight while the sun is below the horizon", cause);
        flags.warn(
                DataCodes.ABOVE_EXTRATERRESTRIAL,
                excess,
                row -> "more than the " + flags.show(possibleLimit(highestCosine(row)))
                        + " that the sun could give then",
                "If it is frequent, the likely cause is a wrong unit or time zone.");
        int[] rows = sample();
        if (rows.length >= MIN_ROWS) {
            if (series.has(Variable.DNI) && series.has(Variable.DHI)) {
                closure(rows);
            } else {
                symmetry(rows);
            }
        }
    }

    /** The "physically possible" limit of the BSRN (Long and Dutton). */
    private double possibleLimit(double cosine) {
        return 1.5 * sun.normal() * Math.pow(Math.max(0, cosine), 1.2) + 100;
    }

    private double highestCosine(int row) {
        double middle = timeline.sunSecond(row) + toSolar;
        double half = timeline.step().seconds() / 2.0;
        double fromNoon = middle - SECONDS_PER_DAY * Math.floor(middle / SECONDS_PER_DAY) - 43_200;
        return sun.cosZenith(middle - Math.max(-half, Math.min(half, fromNoon)));
    }

    private int[] sample() {
        int[] lit = IntStream.range(0, ghi.length)
                .filter(row -> ghi[row] > DAYLIGHT)
                .toArray();
        double stride = Math.max(1, (double) lit.length / MAX_ROWS_TRIED);
        // The golden ratio keeps the sample out of step with the hours of the day.
        return IntStream.range(0, (int) (lit.length / stride))
                .map(i -> lit[(int) (stride * (i + i * 0.6180339887 % 1))])
                .toArray();
    }

    /** GHI = DHI + DNI cos(zenith) holds only if the sun is taken at the right moment. */
    private void closure(int[] sample) {
        double[] dni = series.values(Variable.DNI);
        double[] dhi = series.values(Variable.DHI);
        int[] rows = IntStream.of(sample)
                .filter(row -> Double.isFinite(dni[row] + dhi[row]))
                .toArray();
        if (rows.length < MIN_ROWS) {
            return;
        }
        IntToDoubleFunction misfit = shift -> Math.sqrt(IntStream.of(rows)
                .mapToDouble(row -> Math.pow(ghi[row] - dhi[row] - dni[row] * cosine(row, shift), 2))
                .average()
                .orElseThrow());
        double asRead = misfit.applyAsDouble(0);
        int best = asRead < 3 ? 0 : best(misfit);
        double least = misfit.applyAsDouble(best);
        int worst = IntStream.of(rows)
                .boxed()
                .max(Comparator.comparingDouble(row -> Math.abs(ghi[row] - dhi[row] - dni[row] * cosine(row, 0))))
                .orElseThrow();
        Tally example = Tally.of(worst);
        IntFunction<String> fault = row -> "not the " + flags.show(dhi[row] + dni[row] * cosine(row, 0))
                + " that its direct and diffuse parts add up to";
        String size = "Over the file they differ by " + Numbers.significant(asRead, 2) + " W/m2 (RMS)";
        if (Math.abs(best) > TRIAL_STEP && least < 0.6 * asRead) {
            flags.warn(
                    DataCodes.CLOCK_SHIFT,
                    example,
                    fault,
                    size + ", but by " + Numbers.significant(least, 2) + " W/m2 with the times " + remedy(best),
                    zoneFor(best));
        } else if (asRead > 10
                && asRead
                        > CLOSURE
                                * IntStream.of(rows)
                                        .mapToDouble(row -> ghi[row])
                                        .average()
                                        .orElseThrow()) {
            flags.warn(
                    DataCodes.COMPONENTS_DISAGREE,
                    example,
                    fault,
                    size
                            + ", and no shift of the clock corrects it. The likely cause is two columns swapped, or direct radiation given on the horizontal.");
        }
    }

    /** With global radiation alone, light and the sun's height should peak together. Clouds blur this by up to an hour. */
    private void symmetry(int[] rows) {
        if (timeline.startSecond(rows[rows.length - 1]) - timeline.startSecond(rows[0]) < 5 * SECONDS_PER_DAY) {
            return;
        }
        int best = best(shift -> -IntStream.of(rows)
                .mapToDouble(row -> ghi[row] * sun.cosZenith(timeline.sunSecond(row) + toSolar + shift))
                .sum());
        if (Math.abs(best) >= 5 * TRIAL_STEP) {
            Tally peak = Tally.of(IntStream.of(rows)
                    .boxed()
                    .max(Comparator.comparingDouble(row -> ghi[row]))
                    .orElseThrow());
            flags.warn(
                    DataCodes.CLOCK_SHIFT,
                    peak,
                    row -> "among the highest values, which do not centre on solar noon",
                    "They would with the times " + remedy(best),
                    zoneFor(best));
        }
    }

    private double cosine(int row, int shift) {
        return Math.max(0, sun.cosZenith(timeline.sunSecond(row) + toSolar + shift));
    }

    private int best(IntToDoubleFunction misfit) {
        int best = 0;
        double least = misfit.applyAsDouble(0);
        for (int trial = -TRIALS_EACH_WAY; trial <= TRIALS_EACH_WAY; trial++) {
            double value = misfit.applyAsDouble(trial * TRIAL_STEP);
            if (value < least) {
                least = value;
                best = trial * TRIAL_STEP;
            }
        }
        return best;
    }

    /** The zone that would shift a file with none of its own by about so many seconds. */
    private List<Fix> zoneFor(int shift) {
        double hours = Math.rint((offset.getTotalSeconds() - shift) / 3600.0);
        return timeline.offset().isEmpty() && Math.abs(shift) >= 5 * TRIAL_STEP && Math.abs(hours) <= 12
                ? List.of(Fixes.offset(3600 * (int) hours))
                : List.of();
    }

    private static String remedy(int shift) {
        return Math.abs(shift) / 60 + " min " + (shift > 0 ? "later" : "earlier")
                + ". The likely cause is a wrong time zone, stamp convention or longitude; check the keys time_zone and stamp.";
    }
}
