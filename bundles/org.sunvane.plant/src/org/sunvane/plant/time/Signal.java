package org.sunvane.plant.time;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Require;

/**
 * The mean power in each step of a frame.
 *
 * @param name as a message should call it, such as "the load from 'house'"
 * @param values must not change
 */
public record Signal(String name, Frame frame, double[] values, Place place) {
    public Signal {
        Require.that(values.length == frame.steps(), name + " needs one value for each step");
    }

    /** Whether it has every day of the year, so that it can stand for any year. */
    boolean isRepeatable() {
        return frame.seconds() >= Frame.YEAR;
    }

    /**
     * The means over the steps of another frame, which keeps the energy whatever the two steps are. A time that the
     * signal lacks takes the same date and time of day in the nearest year that it has.
     */
    public double[] over(Frame target) {
        Frame own = frame.on(target.offset());
        double[] means = new double[target.steps()];
        long lead = ChronoUnit.SECONDS.between(own.start(), target.start());
        for (int i = 0; i < means.length; i++) {
            long from = lead + (long) i * target.step();
            double mean = 0;
            for (long left = target.step(); left > 0; ) {
                long at = from >= 0 && from < own.seconds()
                        ? from
                        : inAnotherYear(own, own.start().plusSeconds(from));
                long piece = Math.min(left, own.step() - at % own.step());
                mean += values[(int) (at / own.step())] * ((double) piece / target.step());
                from += piece;
                left -= piece;
            }
            means[i] = mean;
        }
        return means;
    }

    /** Seconds from the start. A date that the signal has in no year, such as a leap day, takes the day before. */
    private long inAnotherYear(Frame own, LocalDateTime time) {
        boolean early = time.isBefore(own.start());
        int nearest = (early ? own.start() : own.end()).getYear();
        for (int daysBack = 0; daysBack <= 1; daysBack++) {
            for (int away = 0; away <= 1; away++) {
                LocalDateTime same = time.minusDays(daysBack).withYear(early ? nearest + away : nearest - away);
                long at = ChronoUnit.SECONDS.between(own.start(), same);
                if (at >= 0 && at < own.seconds()) {
                    return at;
                }
            }
        }
        throw new IllegalArgumentException(name + " has no value for " + time);
    }
}
