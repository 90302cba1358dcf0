package org.sunvane.plant.time;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;

/** Finds the one frame on which signals of different periods, steps and clocks meet, and says what that takes. */
public final class Alignment {
    /** Ten years of minutes. */
    public static final int MOST_STEPS = 5_270_400;

    private static final int MINUTE = 60;
    private static final int HOUR = 3600;
    private static final DateTimeFormatter DATED = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter TYPICAL = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH);

    private final List<Signal> signals;
    private final Optional<ZoneOffset> clock;
    private final Consumer<Problem> notices;

    private record Span(LocalDateTime start, LocalDateTime end, boolean typical) {
        long seconds() {
            return ChronoUnit.SECONDS.between(start, end);
        }

        boolean covers(Span other) {
            return !start.isAfter(other.start) && !end.isBefore(other.end);
        }

        Span and(Span other) {
            return new Span(
                    start.isAfter(other.start) ? start : other.start,
                    end.isBefore(other.end) ? end : other.end,
                    typical && other.typical);
        }

        String describe() {
            DateTimeFormatter format = typical ? TYPICAL : DATED;
            return format.format(start) + " to " + format.format(end) + (typical ? " of a typical year" : "");
        }
    }

    private Alignment(List<Signal> signals, Optional<ZoneOffset> clock, Consumer<Problem> notices) {
        this.signals = signals;
        this.clock = clock;
        this.notices = notices;
    }

    /**
     * The frame to simulate. Signals shorter than a year confine it to the time that they share. Otherwise it is the
     * whole years that the signals of several years share, or else the year of the first signal that has real dates.
     *
     * @param signals one or more
     * @param clock the frame's, if there is a choice; else it is that of the first signal that has one
     * @param step [s], dividing an hour; else it is the signals' finest, from a minute to an hour
     * @throws org.sunvane.core.problem.ProblemException if the signals share no time, or the steps are too many
     */
    public static Frame of(
            List<Signal> signals, Optional<ZoneOffset> clock, OptionalInt step, Consumer<Problem> notices) {
        Optional<ZoneOffset> common = clock.or(() -> signals.stream()
                .flatMap(signal -> signal.frame().offset().stream())
                .findFirst());
        Alignment alignment = new Alignment(signals, common, notices);
        return alignment.frame(step.orElseGet(alignment::finestStep));
    }

    private Frame frame(int step) {
        Span span = signals.stream().allMatch(Signal::isRepeatable) ? wholeYears() : sharedPart();
        long steps = span.seconds() / step;
        if (steps < 1) {
            throw noOverlap(signals);
        }
        if (steps > MOST_STEPS) {
            String message = span.describe() + " in steps of " + duration(step) + " is " + Numbers.grouped(steps)
                    + " steps, and the limit is " + Numbers.grouped(MOST_STEPS)
                    + ". Set a longer step, such as step = 1 h, or use fewer years.";
            throw Problem.error(TimeCodes.TOO_MANY_STEPS, Place.NOWHERE, message)
                    .stop();
        }
        Frame frame = new Frame(span.start, step, (int) steps, clock, span.typical);
        for (Signal signal : signals) {
            explainClock(signal);
            explainStep(signal, step);
            explainDates(signal, new Span(frame.start(), frame.end(), frame.typical()));
        }
        if (frame.seconds() < Frame.YEAR) {
            String message = "The data " + (signals.size() > 1 ? "share" : "cover") + " only "
                    + Numbers.significant((double) frame.seconds() / Frame.DAY, 3)
                    + (frame.seconds() == Frame.DAY ? " day, " : " days, ") + span.describe()
                    + ". Energies and costs are scaled up to a year, as if every season"
                    + " were like this one. Give a whole year before you rely on the sizes.";
            notices.accept(Problem.warning(TimeCodes.LESS_THAN_A_YEAR, Place.NOWHERE, message));
        }
        return frame;
    }

    private int finestStep() {
        int finest =
                signals.stream().mapToInt(signal -> signal.frame().step()).min().orElseThrow();
        int step = Math.max(MINUTE, Math.min(HOUR, finest));
        while (HOUR % step != 0) {
            step--;
        }
        return step;
    }

    private Span span(Signal signal) {
        Frame frame = signal.frame().on(clock);
        return new Span(frame.start(), frame.end(), frame.typical());
    }

    private Span sharedPart() {
        List<Signal> partial =
                signals.stream().filter(signal -> !signal.isRepeatable()).toList();
        Span shared = partial.stream().map(this::span).reduce(Span::and).orElseThrow();
        if (shared.seconds() <= 0) {
            throw noOverlap(partial);
        }
        return shared;
    }

    private Span wholeYears() {
        List<Span> longer = signals.stream()
                .map(this::span)
                .filter(span -> span.seconds() > Frame.YEAR + Frame.DAY)
                .toList();
        if (longer.isEmpty()) {
            Signal first = signals.stream()
                    .filter(signal -> !signal.frame().typical())
                    .findFirst()
                    .orElse(signals.get(0));
            // A year repeats, so it may keep its own first midnight on any clock.
            return new Span(
                    first.frame().start(), first.frame().end(), first.frame().typical());
        }
        Span shared = longer.stream()
                .reduce(Span::and)
                .filter(span -> span.seconds() >= Frame.YEAR)
                .orElseGet(() -> longer.stream()
                        .max(Comparator.comparingLong(Span::seconds))
                        .orElseThrow());
        // A last year that lacks only a day still counts: many files leave out 29 February or 31 December.
        LocalDateTime end = shared.start.plusYears(ChronoUnit.YEARS.between(shared.start, shared.end.plusDays(1)));
        return shared.and(new Span(shared.start, end, shared.typical));
    }

    private RuntimeException noOverlap(List<Signal> apart) {
        List<String> spans = apart.stream()
                .map(signal -> signal.name() + " covers " + span(signal).describe())
                .toList();
        String message = "The series share no whole step: " + Names.and(spans)
                + ". Give series for the same dates, or whole years, which can be matched by the day of the year.";
        return Problem.error(
                        TimeCodes.NO_COMMON_TIME, apart.get(apart.size() - 1).place(), message)
                .stop();
    }

    private void explainClock(Signal signal) {
        Optional<ZoneOffset> own = signal.frame().offset();
        if (own.isPresent() && !own.equals(clock)) {
            note(
                    TimeCodes.CLOCK_SHIFTED,
                    signal,
                    "is on " + Zones.describe(own.get()) + ", and was shifted to " + Zones.describe(clock.orElseThrow())
                            + ".");
        } else if (own.isEmpty() && clock.isPresent()) {
            note(
                    TimeCodes.CLOCK_ASSUMED,
                    signal,
                    "states no time zone, and is taken to be on " + Zones.describe(clock.get())
                            + ". If it is not, set time_zone in its data block.");
        }
    }

    private void explainStep(Signal signal, int step) {
        int own = signal.frame().step();
        if (own < step) {
            note(
                    TimeCodes.STEP_CHANGED,
                    signal,
                    "has steps of " + duration(own) + ", and was averaged over steps of " + duration(step)
                            + ". Its energy is kept, and its peaks are lower.");
        } else if (own > HOUR) {
            String message = sentence(
                    signal,
                    "has steps of " + duration(own) + ", and is taken as constant in each."
                            + " That hides the peaks that size a battery and a generator; give hourly values if you can.");
            notices.accept(Problem.warning(TimeCodes.STEP_CHANGED, signal.place(), message));
        } else if (own > step) {
            note(
                    TimeCodes.STEP_CHANGED,
                    signal,
                    "has steps of " + duration(own) + ". Each value is held over the steps of " + duration(step)
                            + " that are simulated.");
        }
    }

    private void explainDates(Signal signal, Span simulated) {
        Span own = span(signal);
        boolean sameYear = signal.frame().start().equals(simulated.start) && own.seconds() == simulated.seconds();
        if (sameYear && signal.isRepeatable() || own.covers(simulated) && simulated.covers(own)) {
            return;
        }
        if (own.covers(simulated) && !own.typical) {
            note(
                    TimeCodes.PERIOD_CUT,
                    signal,
                    "covers " + own.describe() + ". Only " + simulated.describe()
                            + " is simulated: the time that the series share, in whole years where they reach that far.");
        } else if (simulated.typical && simulated.seconds() > Frame.YEAR + Frame.DAY) {
            if (!own.covers(simulated)) {
                note(
                        TimeCodes.MATCHED_BY_CALENDAR,
                        signal,
                        "was laid over each drawn year by the day of the year and the time of day.");
            }
        } else if (own.typical) {
            note(
                    TimeCodes.MATCHED_BY_CALENDAR,
                    signal,
                    "is a typical year, and was laid over " + simulated.describe()
                            + " by the day of the year and the time of day.");
        } else {
            String message = sentence(
                    signal,
                    "covers " + own.describe() + ", but " + simulated.describe()
                            + " is simulated. Other dates take the same day and time of its nearest year, which loses any"
                            + " link between a day's weather and its load. Give series for the same years to keep that link.");
            notices.accept(Problem.warning(TimeCodes.MATCHED_BY_CALENDAR, signal.place(), message));
        }
    }

    private void note(String code, Signal signal, String rest) {
        notices.accept(Problem.info(code, signal.place(), sentence(signal, rest)));
    }

    private static String sentence(Signal signal, String rest) {
        return Character.toUpperCase(signal.name().charAt(0)) + signal.name().substring(1) + " " + rest;
    }

    private static String duration(int seconds) {
        if (seconds % HOUR == 0) {
            return seconds / HOUR + " h";
        }
        return seconds % MINUTE == 0 ? seconds / MINUTE + " min" : seconds + " s";
    }
}
