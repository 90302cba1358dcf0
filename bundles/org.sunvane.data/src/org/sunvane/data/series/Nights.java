package org.sunvane.data.series;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunvane.data.Step;
import org.sunvane.data.quality.Gap;
import org.sunvane.data.text.Quantiles;
import org.sunvane.data.text.Tally;

/** Reads as 0 the nights that a logger of sunlight or PV output leaves blank. It needs no site. */
final class Nights {
    private static final int MIN_SECONDS = 3 * 3600;
    private static final int MAX_SECONDS = 20 * 3600;

    /** Any night starts and ends with less than this share of the highest values. */
    private static final double DIM = 0.3;

    /** Most do so with less than this. Otherwise the dim hours have been filtered out too, and are not dark. */
    private static final double TWILIGHT = 0.05;

    /** A row is dark if its time of day has no more than twilight on the days within this many of it. */
    private static final int DAYS = 3;

    private Nights() {}

    /** @return the first row of each night that was filled */
    static Tally fill(double[] values, Step step) {
        Tally filled = new Tally();
        int perDay = step.isSubDaily() && SECONDS_PER_DAY % step.seconds() == 0 ? SECONDS_PER_DAY / step.seconds() : 0;
        if (perDay < 8 || values.length <= perDay) {
            return filled;
        }
        double high = Quantiles.of(values, 0.99);
        List<Gap> nights = Gap.find(values).stream()
                .filter(gap -> (long) gap.rows() * step.seconds() <= MAX_SECONDS
                        && ((long) gap.rows() * step.seconds() >= MIN_SECONDS
                                || gap.first() == 0
                                || gap.end() == values.length)
                        && edges(values, gap).allMatch(value -> value <= DIM * high))
                .toList();
        if (2 * nights.size() < values.length / perDay
                || Quantiles.of(
                                nights.stream()
                                        .flatMapToDouble(gap -> edges(values, gap))
                                        .toArray(),
                                0.25)
                        > TWILIGHT * high) {
            return filled;
        }
        BitSet dark = new BitSet();
        for (Gap night : nights) {
            IntStream.range(night.first(), night.end())
                    .filter(row -> isUsuallyDim(values, row, perDay, TWILIGHT * high))
                    .forEach(dark::set);
            if (dark.nextSetBit(night.first()) >= 0) {
                filled.add(dark.nextSetBit(night.first()));
            }
        }
        dark.stream().forEach(row -> values[row] = 0);
        return filled;
    }

    private static DoubleStream edges(double[] values, Gap gap) {
        return IntStream.of(gap.first() - 1, gap.end())
                .filter(row -> row >= 0 && row < values.length)
                .mapToDouble(row -> values[row]);
    }

    /** An outage that runs on from the night into the day is no part of the night. */
    private static boolean isUsuallyDim(double[] values, int row, int perDay, double dim) {
        return IntStream.rangeClosed(-DAYS, DAYS)
                .map(day -> row + day * perDay)
                .filter(other -> other >= 0 && other < values.length)
                .noneMatch(other -> values[other] > dim);
    }
}
