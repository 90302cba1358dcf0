package org.sunvane.analysis.sizing;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import java.time.LocalTime;
import java.time.MonthDay;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Types;

/** The keys that say when the grid is down. */
final class OutageKeys {
    /** A day of the year and a time on the wall clock, in a stated year or else in each. */
    record Start(MonthDay day, LocalTime time, OptionalInt year) {}

    private static final Pattern TIME = Pattern.compile("(.*?)(?:[ T](\\d\\d:\\d\\d))?");

    static final Key<List<Recurrence>> DAILY = Key.optional(
            "daily_outage",
            Recurrence.listing(Types.quantity("h")
                    .between(1.0 / 60, 24)
                    .with(List.of("from", "on", "in"), Recurrence::readLasting)
                    .sum()),
            "",
            "Outages that recur, as under load shedding: 2 h from 18 h on weekdays in winter.");

    static final Key<Start> START = Key.required(
            "start",
            Types.text()
                    .map(OutageKeys::start)
                    .described("a date and time in quotes, such as \"2016-01-19 17:00\" or \"01-19 17:00\""),
            "When it begins, on the wall clock. With no year, it comes in every year.");
    static final Key<Double> LENGTH =
            Key.required("length", Types.quantity("h").between(1.0 / 60, HOURS_PER_YEAR), "How long it lasts.");

    static final Schema SCHEMA = Schema.of(
                    "outage", "A time in which the grid neither gives nor takes power.", START, LENGTH)
            .withPresence(Schema.Presence.LABELLED);

    private OutageKeys() {}

    private static Start start(String text) {
        Matcher parts = TIME.matcher(text);
        try {
            if (parts.matches()) {
                ScenarioKeys.Start date = ScenarioKeys.parseStart(parts.group(1));
                return new Start(
                        date.day(),
                        parts.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(parts.group(2)),
                        date.year());
            }
        } catch (DateTimeParseException e) {
            throw refusal(text);
        }
        throw refusal(text);
    }

    private static ProblemException refusal(String text) {
        return Problem.error(
                        Codes.WRONG_VALUE,
                        Place.NOWHERE,
                        "\"" + text
                                + "\" is not a date and time. Write \"2016-01-19 17:00\", or \"01-19 17:00\" for every year.")
                .stop();
    }
}
