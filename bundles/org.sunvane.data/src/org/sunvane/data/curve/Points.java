package org.sunvane.data.curve;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sunvane.data.text.Doubles;

/** The points of one curve, or of several that follow one another, as they are read. */
final class Points {
    private static final int MIN_POINTS = 5;
    private static final double JUMP = 0.6;
    private static final double MIN_SPAN = 0.3;

    /** A stretch of points that share their temperature, irradiance and time. */
    private record Mark(int first, double temperature, double irradiance, Optional<LocalDateTime> time) {}

    /** One curve's share of the points. */
    record Piece(
            double[] voltage,
            double[] current,
            double temperature,
            double irradiance,
            Optional<LocalDateTime> time,
            int line) {}

    private final Doubles voltage = new Doubles();
    private final Doubles current = new Doubles();
    private final Doubles lines = new Doubles();
    private final List<Mark> marks = new ArrayList<>();
    private final int firstLine;

    Points(int firstLine) {
        this.firstLine = firstLine;
    }

    int size() {
        return voltage.size();
    }

    int firstLine() {
        return firstLine;
    }

    void add(
            double volts,
            double amperes,
            int line,
            double temperature,
            double irradiance,
            Optional<LocalDateTime> time) {
        Mark last = marks.isEmpty() ? null : marks.get(marks.size() - 1);
        if (last == null
                || Double.compare(last.temperature, temperature) != 0
                || Double.compare(last.irradiance, irradiance) != 0
                || !last.time.equals(time)) {
            marks.add(new Mark(voltage.size(), temperature, irradiance, time));
        }
        voltage.add(volts);
        current.add(amperes);
        lines.add(line);
    }

    /** @param mayHoldSeveral whether to look for the places where one sweep ends and the next begins */
    List<Piece> pieces(boolean mayHoldSeveral) {
        double[] volts = voltage.take();
        double[] amperes = current.take();
        if (volts.length == 0) {
            return List.of(new Piece(volts, amperes, Double.NaN, Double.NaN, Optional.empty(), firstLine));
        }
        int[] starts = mayHoldSeveral ? starts(volts) : new int[] {0};
        boolean whole = starts.length == 1;
        List<Piece> pieces = new ArrayList<>();
        int mark = 0;
        for (int i = 0; i < starts.length; i++) {
            int from = starts[i];
            int to = i + 1 < starts.length ? starts[i + 1] : volts.length;
            while (mark + 1 < marks.size() && marks.get(mark + 1).first <= from) {
                mark++;
            }
            pieces.add(new Piece(
                    whole ? volts : Arrays.copyOfRange(volts, from, to),
                    whole ? amperes : Arrays.copyOfRange(amperes, from, to),
                    mean(mark, from, to, Mark::temperature),
                    mean(mark, from, to, Mark::irradiance),
                    marks.get(mark).time,
                    (int) lines.get(from)));
        }
        return pieces;
    }

    /** Curves part where their conditions or times change, or else where the voltage turns or jumps back. */
    private int[] starts(double[] volts) {
        DoubleSummaryStatistics all = Arrays.stream(volts).summaryStatistics();
        double range = all.getMax() - all.getMin();
        int[] changes = marks.stream().mapToInt(Mark::first).toArray();
        if (changes.length > 1 && areCurves(changes, volts, range)) {
            return changes;
        }
        int[] turns = turns(volts, range);
        if (turns.length > 1) {
            return turns;
        }
        double direction = Math.signum(IntStream.range(1, volts.length)
                .mapToDouble(i -> Math.signum(volts[i] - volts[i - 1]))
                .sum());
        int[] jumps = IntStream.range(0, volts.length)
                .filter(i -> i == 0 || (volts[i - 1] - volts[i]) * direction > JUMP * range)
                .toArray();
        return areCurves(jumps, volts, range) && isOrderly(volts, direction) ? jumps : new int[] {0};
    }

    /** Where sweeps go there and back, as in a test for hysteresis: each runs one way only, over most of the range. */
    private static int[] turns(double[] volts, double range) {
        IntStream.Builder starts = IntStream.builder().add(0);
        int start = 0;
        double way = 0;
        for (int i = 1; i <= volts.length; i++) {
            double move = i == volts.length ? -way : Math.signum(volts[i] - volts[i - 1]);
            if (move * way < 0) {
                int next = i < volts.length && volts[i - 1] == volts[i - 2] ? i - 1 : i;
                boolean jumps = i < volts.length && Math.abs(volts[i] - volts[i - 1]) > JUMP * range;
                if (jumps || next - start < MIN_POINTS || Math.abs(volts[next - 1] - volts[start]) < JUMP * range) {
                    return new int[] {0};
                }
                if (i < volts.length) {
                    starts.add(next);
                }
                start = next;
            }
            way = move == 0 ? way : move;
        }
        return starts.build().toArray();
    }

    private static boolean isOrderly(double[] volts, double direction) {
        return IntStream.range(1, volts.length)
                        .filter(i -> (volts[i] - volts[i - 1]) * direction < 0)
                        .count()
                <= volts.length / 4;
    }

    /** Most pieces must look like curves; a few may be cut short, or taken at night. */
    private static boolean areCurves(int[] starts, double[] volts, double range) {
        int whole = 0;
        for (int i = 0; i < starts.length; i++) {
            DoubleSummaryStatistics piece = Arrays.stream(
                            volts, starts[i], i + 1 < starts.length ? starts[i + 1] : volts.length)
                    .summaryStatistics();
            whole += piece.getCount() >= MIN_POINTS && piece.getMax() - piece.getMin() >= MIN_SPAN * range ? 1 : 0;
        }
        return starts.length <= 3
                ? whole == starts.length
                : 2 * whole > starts.length && volts.length >= 2 * MIN_POINTS * starts.length || whole == starts.length;
    }

    private double mean(int first, int from, int to, ToDoubleFunction<Mark> value) {
        double mean = Double.NaN;
        int count = 0;
        for (int i = first; i < marks.size() && marks.get(i).first < to; i++) {
            double own = value.applyAsDouble(marks.get(i));
            int points = Math.min(to, i + 1 < marks.size() ? marks.get(i + 1).first : to)
                    - Math.max(from, marks.get(i).first);
            if (!Double.isNaN(own)) {
                count += points;
                mean = Double.isNaN(mean) ? own : mean + (own - mean) * points / count;
            }
        }
        return mean;
    }
}
