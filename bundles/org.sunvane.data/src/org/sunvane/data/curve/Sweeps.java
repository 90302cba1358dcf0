package org.sunvane.data.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.MeasuredCurve;
import org.sunvane.data.Source;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.Tally;

/** Brings a file's sweeps to one convention: rising voltage, generated current positive, amperes. */
public final class Sweeps {
    private static final double SQUARE_CENTIMETRE = 1e-4;
    /** A curve with less current than this share of the file's strongest is noise, and cannot show its own sign. */
    private static final double NOISE_SHARE = 0.01;

    private static final double DARK = 1e-3;
    private static final int MIN_POINTS = 5;
    private static final int MAX_INSERTION_SORT = 128;
    private static final double MAX_CURRENT = 1e5;

    private static final double MIN_CLIPPED_SHARE = 0.1;

    /** Over this share of the voltage, even a resistor's current changes by ten times the spread. */
    private static final double MIN_CLIPPED_SPAN = 0.005;

    private static final double CLIPPED_SPREAD = 0.0005;

    private final Source source;
    private final Tally negated = new Tally();
    private final Tally mirrored = new Tally();
    private final Tally assumedDark = new Tally();

    private final Tally overcurrent = new Tally();
    private final Tally clipped = new Tally();

    private Sweeps(Source source) {
        this.source = source;
    }

    /** Takes over the sweeps' arrays. */
    public static Contents.Curves settle(List<IvScan> sweeps, Source source) {
        if (sweeps.stream().allMatch(sweep -> sweep.voltage().length == 0)) {
            throw source.error(
                    DataCodes.NO_DATA,
                    0,
                    "The file holds no curves: no row has both a voltage and a current. Check that it is whole.");
        }
        return new Sweeps(source).run(sweeps);
    }

    private Contents.Curves run(List<IvScan> sweeps) {
        double strongest = 0;
        double vote = 0;
        List<Boolean> descending = new ArrayList<>();
        for (IvScan sweep : sweeps) {
            double[] voltage = sweep.voltage();
            boolean falls = voltage.length > 1 && voltage[0] > voltage[voltage.length - 1];
            sort(sweep.voltage(), sweep.current());
            boolean leadsSwapped = isMirrored(sweep);
            descending.add(falls != leadsSwapped);
            if (leadsSwapped) {
                negate(sweep.voltage());
                sort(sweep.voltage(), sweep.current());
                mirrored.add(sweep.line());
            }
            strongest = Math.max(strongest, peak(sweep.current()));
            vote += polarity(sweep);
        }
        List<MeasuredCurve> curves = new ArrayList<>();
        for (IvScan sweep : sweeps) {
            boolean clear = sweep.voltage().length >= MIN_POINTS
                    && (sweep.dark() || peak(sweep.current()) >= NOISE_SHARE * strongest);
            if ((clear ? polarity(sweep) : vote) < 0) {
                negate(sweep.current());
                negated.add(sweep.line());
            }
            curves.add(curve(sweep, descending.get(curves.size())));
        }
        report();
        return new Contents.Curves(curves);
    }

    private MeasuredCurve curve(IvScan sweep, boolean descending) {
        MeasuredCurve.Conditions given = sweep.conditions();
        double area = source.settings().find(DataKeys.AREA).orElse(given.area().orElse(Double.NaN));
        boolean perArea = sweep.density() && Double.isNaN(area);
        double[] current = sweep.current();
        for (int i = 0; sweep.density() && i < current.length; i++) {
            current[i] *= perArea ? SQUARE_CENTIMETRE : area;
        }

        if (peak(current) > MAX_CURRENT) {
            throw source.error(
                    DataCodes.IMPLAUSIBLE_VALUE,
                    sweep.line(),
                    "This curve reaches " + Numbers.withUnit(Numbers.significant(peak(current), 3), "A")
                            + ", more than any PV array gives. Check that the file holds I-V curves, and state the unit of its current with the key current.");
        }
        boolean dark = source.settings().find(DataKeys.DARK).orElseGet(() -> sweep.dark() || looksDark(sweep));
        if (current.length > 0 && sweep.voltage()[current.length - 1] < 2 && atZero(sweep) > 25) {
            overcurrent.add(sweep.line());
        }
        if (isClipped(sweep)) {
            clipped.add(sweep.line());
        }
        MeasuredCurve.Conditions conditions = IvScan.conditions(
                given.temperature().orElse(Double.NaN),
                dark ? 0 : given.irradiance().orElse(Double.NaN),
                given.time(),
                area,
                given.cells().orElse(0));
        return new MeasuredCurve(
                sweep.name(),
                sweep.voltage(),
                current,
                dark,
                perArea,
                conditions,
                source.place(sweep.line()),
                descending);
    }

    private void report() {
        clipped.warn(
                source,
                DataCodes.IMPLAUSIBLE_VALUE,
                "This curve's current stays the same at its highest voltages, which no diode's does. The likely cause is the instrument's compliance limit. Remove those points, since they would distort a fit.",
                "curve");
        negated.note(
                source,
                DataCodes.ASSUMED,
                "This curve counts generated current as negative, so its sign is turned.",
                "curve");
        mirrored.note(
                source,
                DataCodes.ASSUMED,
                "This curve reaches open circuit at a negative voltage, so the voltage's sign is turned.",
                "curve");
        if (!assumedDark.isEmpty()) {
            source.note(
                    DataCodes.ASSUMED,
                    assumedDark.first(),
                    "This curve has no current at 0 V, and is taken as a dark one." + assumedDark.more("curve")
                            + " Otherwise state dark = no.",
                    List.of(Fixes.set(DataKeys.DARK, "no")));
        }

        if (!overcurrent.isEmpty()) {
            source.warn(
                    DataCodes.IMPLAUSIBLE_VALUE,
                    overcurrent.first(),
                    "This curve has over 25 A at under 2 V, more than any one cell gives." + overcurrent.more("curve")
                            + " The likely cause is mA or mA/cm2 taken for A; state the column and its unit with the key current.");
        }
    }

    /** Whether the forward current is large, and level over the last three voltages. */
    private static boolean isClipped(IvScan sweep) {
        double[] current = sweep.current();
        double[] voltage = sweep.voltage();
        int last = current.length - 1;
        return last >= MIN_POINTS
                && current[last] < -MIN_CLIPPED_SHARE * peak(current)
                && voltage[last] - voltage[last - 2] > MIN_CLIPPED_SPAN * voltage[last]
                && Math.abs(current[last - 1] / current[last] - 1) < CLIPPED_SPREAD
                && Math.abs(current[last - 2] / current[last] - 1) < CLIPPED_SPREAD;
    }

    private boolean looksDark(IvScan sweep) {
        double[] voltage = sweep.voltage();
        double[] current = sweep.current();
        int last = voltage.length - 1;
        double noise = DARK * peak(current);
        boolean dark = last >= 2 * MIN_POINTS
                && voltage[0] <= 0.2 * voltage[last]
                && current[last] < -100 * noise
                && IntStream.rangeClosed(0, last).allMatch(i -> voltage[i] < 0 || current[i] < noise)
                && Math.abs(atZero(sweep)) < noise;
        if (dark) {
            assumedDark.add(sweep.line());
        }
        return dark;
    }

    /** Positive if generated current is: such a current is high at short circuit and falls as the voltage rises. */
    private static double polarity(IvScan sweep) {
        double[] current = sweep.current();
        return current.length == 0 ? 0 : current[0] - current[current.length - 1] + atZero(sweep);
    }

    /** With the leads swapped, the current is level at positive voltages and runs out at a negative one. */
    private static boolean isMirrored(IvScan sweep) {
        double[] voltage = sweep.voltage();
        double[] current = sweep.current();
        int last = voltage.length - 1;
        if (last < MIN_POINTS - 1 || -voltage[0] <= Math.abs(voltage[last])) {
            return false;
        }
        double level = atZero(sweep);
        return Math.abs(level) > 0.1 * peak(current) && current[0] / level < 0.5 && current[last] / level > 0.8;
    }

    /** The current at 0 V, or at the end nearest to it. */
    private static double atZero(IvScan sweep) {
        double[] voltage = sweep.voltage();
        double[] current = sweep.current();
        int above = 0;
        while (above < voltage.length - 1 && voltage[above] < 0) {
            above++;
        }
        if (above == 0 || voltage[above] < 0) {
            return current[above];
        }
        return current[above]
                + (current[above - 1] - current[above]) * voltage[above] / (voltage[above] - voltage[above - 1]);
    }

    private static double peak(double[] values) {
        double peak = 0;
        for (double value : values) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }

    private static void negate(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = 0 - values[i];
        }
    }

    /** By voltage; equal voltages by the size of their current, so that neither the sweep's direction nor its sign matters. */
    static void sort(double[] voltage, double[] current) {
        if (voltage.length <= MAX_INSERTION_SORT) {
            sortByInsertion(voltage, current);
            return;
        }
        double[] v = voltage.clone();
        double[] c = current.clone();
        Integer[] order = new Integer[v.length];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, (a, b) -> compare(v[a], c[a], v[b], c[b]));
        for (int i = 0; i < order.length; i++) {
            voltage[i] = v[order[i]];
            current[i] = c[order[i]];
        }
    }

    /** Most sweeps are short and all but sorted, and a batch has thousands. */
    private static void sortByInsertion(double[] voltage, double[] current) {
        for (int i = 1; i < voltage.length; i++) {
            double volts = voltage[i];
            double amperes = current[i];
            int at = i;
            for (; at > 0 && compare(volts, amperes, voltage[at - 1], current[at - 1]) < 0; at--) {
                voltage[at] = voltage[at - 1];
                current[at] = current[at - 1];
            }
            voltage[at] = volts;
            current[at] = amperes;
        }
    }

    private static int compare(double volts, double amperes, double otherVolts, double otherAmperes) {
        return volts == otherVolts
                ? Double.compare(Math.abs(otherAmperes), Math.abs(amperes))
                : volts < otherVolts ? -1 : 1;
    }
}
