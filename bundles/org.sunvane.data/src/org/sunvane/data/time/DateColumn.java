package org.sunvane.data.time;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DatePattern;
import org.sunvane.data.Limits;
import org.sunvane.data.Source;
import org.sunvane.data.date.DateText;
import org.sunvane.data.date.Moment;
import org.sunvane.data.date.PatternParser;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.Doubles;
import org.sunvane.data.text.Fixes;
import org.sunvane.data.text.NumberReader;

/** A column that holds dates, times of day, or both. */
final class DateColumn {
    /** How the cells are written. */
    private enum Spelling {
        TEXT,
        SERIAL,
        UNIX,

        /** A time of day as one number, HHmm. */
        HHMM
    }

    private static final LocalDateTime SERIAL_START = DateText.SERIAL_EPOCH.atStartOfDay();

    private final TextTable table;
    private final Heading heading;
    private final int index;
    private final DatePattern pattern;
    private final Spelling spelling;
    private final DatePatternFixes patterns;
    private final DateText text = new DateText();
    private boolean monthFirst;
    private boolean halfSwapped;

    private DateColumn(TextTable table, Heading heading, Optional<String> pattern, Spelling spelling) {
        this.table = table;
        this.heading = heading;
        this.index = heading.index();
        this.pattern = pattern.map(DatePattern::of).orElse(null);
        this.spelling = spelling;
        this.patterns = new DatePatternFixes(heading);
    }

    static DateColumn of(TextTable table, Heading heading, Optional<String> pattern) {
        String first = table.sample().stream()
                .map(row -> row.text(heading.index()))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        DateColumn plain = new DateColumn(table, heading, pattern, Spelling.TEXT);
        if (first.matches("[1-7]\\d{4}([.,]\\d+)?")) {
            return new DateColumn(table, heading, pattern, Spelling.SERIAL);
        }
        // From 2027 on, ten digits may also be yyyyMMddHH, but few Unix times in a row then make a date.
        boolean unix = first.matches("1[0-7]\\d{8}|[12]\\d{9}(\\d{3}|\\.\\d+)|[3-9]\\d{8}")
                || first.matches("1\\d{9}")
                        && 2
                                        * plain.inSample(moment -> moment.epochDay() != Moment.NONE)
                                                .count()
                                <= table.sample().size();
        return unix ? new DateColumn(table, heading, pattern, Spelling.UNIX) : plain;
    }

    static DateColumn clock(TextTable table, Heading heading, Optional<String> pattern) {
        return new DateColumn(
                table, heading, pattern, table.kind(heading) == CellKind.NUMBER ? Spelling.HHMM : Spelling.TEXT);
    }

    Heading heading() {
        return heading;
    }

    /** Whether the sample has dates with more than a month's name. */
    boolean holdsDates() {
        return anyInSample(moment -> moment.hasDate()
                && moment.month != 0
                && (moment.year != Moment.NONE || moment.day != Moment.NONE || moment.dayOfYear != Moment.NONE));
    }

    boolean holdsTimes() {
        return anyInSample(moment -> moment.second != Moment.NONE);
    }

    boolean read(Cells row, Moment moment) {
        if (row.isEmpty(index)) {
            return false;
        }
        if (pattern != null) {
            return PatternParser.parse(pattern, row.text(index), moment);
        }
        if (spelling != Spelling.TEXT) {
            return readNumber(row.text(index), moment);
        }
        boolean read = text.parse(row.chars(), row.from(index), row.to(index), monthFirst, moment);
        if (halfSwapped && !moment.swappable) {
            int day = moment.day;
            moment.day = moment.month;
            moment.month = day;
        }
        return read;
    }

    /** Says how a cell should have looked. */
    String expectation(List<Fix> fixes) {
        if (pattern != null) {
            return "It does not fit the pattern \"" + pattern + "\", or there is no such day.";
        }
        return "Correct it, or give the column's pattern"
                + (fixes.isEmpty() ? " after 'as' in the key date." : ", as in " + Fixes.either(fixes) + ".");
    }

    /** The patterns that would read a cell and all the first rows. */
    List<Fix> patternsFor(Cells row) {
        return patterns.forAll(row, table.sample());
    }

    /** Whether several of the first rows share a date that has no time of day, or only 00:00. */
    boolean repeats() {
        List<Cells> sample = table.sample();
        return sample.size() > 2
                && sample.get(2).is(index, sample.get(1).text(index))
                && !anyInSample(moment -> moment.second > 0);
    }

    /** Settles whether the day or the month comes first, from the header or from the rows. */
    Optional<Problem> settle() throws IOException {
        Source source = table.source();
        if (pattern == null && spelling == Spelling.SERIAL) {
            table.note(
                    DataCodes.ASSUMED,
                    "The numbers in " + heading.describe() + " are read as a spreadsheet's days since 1899-12-30.");
        }
        if (pattern != null || spelling != Spelling.TEXT) {
            return Optional.empty();
        }
        DateOrder order = new DateOrder();
        Moment moment = new Moment();
        table.scan(row -> {
            moment.clear();
            return !read(row, moment) || order.add(row, moment);
        });
        String hint = (heading.text() + heading.remark()).toLowerCase(Locale.ROOT);
        if (hint.matches(".*(mm\\W(dd|tt)|(dd|tt|jj)\\Wmm).*")) {
            monthFirst = hint.matches(".*mm\\W(dd|tt).*");
        } else if (!order.decisive.isEmpty()) {
            monthFirst = order.monthFirst;
            source.describe(
                    "dates", (monthFirst ? "month" : "day") + " first, as line " + order.decisive.first() + " shows");
        } else if (order.doubtful.isPresent()) {
            return doubt(order);
        }
        halfSwapped = order.isHalfSwapped() && totalVariation(true) < totalVariation(false);
        if (halfSwapped) {
            source.warn(
                    DataCodes.AMBIGUOUS_DATE,
                    order.convertible.first(),
                    "In " + heading.describe()
                            + " the days up to the 12th are dates and the later ones text, as when a spreadsheet has swapped day and month."
                            + " They are swapped back, which puts the rows in order. Check them against the original export.");
        }
        return Optional.empty();
    }

    /** The days between each row and the next, added up. */
    private long totalVariation(boolean swapped) throws IOException {
        halfSwapped = swapped;
        Moment moment = new Moment();
        Doubles days = new Doubles();
        table.scan(row -> {
            moment.clear();
            if (read(row, moment) && moment.epochDay() != Moment.NONE) {
                days.add(moment.epochDay());
            }
            return true;
        });
        return IntStream.range(1, days.size())
                .mapToLong(row -> (long) Math.abs(days.get(row) - days.get(row - 1)))
                .sum();
    }

    private Optional<Problem> doubt(DateOrder order) {
        Cells row = order.doubtful.orElseThrow();
        String cell = row.text(index);
        String quoted = Cells.quote(cell) + " in " + heading.describe();
        List<Fix> asDay = patterns.inOrder(row, false);
        List<Fix> asMonth = patterns.inOrder(row, true);
        List<Fix> either = Stream.concat(asDay.stream(), asMonth.stream()).toList();
        String remedy = either.isEmpty() ? "its pattern after 'as' in the key date" : Fixes.either(either);
        if (order.dotted) {
            table.source()
                    .note(
                            DataCodes.ASSUMED,
                            row.line(),
                            quoted + " is read with the day first, as dates with points are written."
                                    + (asMonth.isEmpty() ? "" : " Otherwise state " + Fixes.either(asMonth) + "."),
                            asMonth);
        } else if (order.continuousWithMonthFirst.isPresent()) {
            monthFirst = order.continuousWithMonthFirst.get();
            table.source()
                    .warn(
                            DataCodes.AMBIGUOUS_DATE,
                            row.line(),
                            quoted + " is read with the " + (monthFirst ? "month" : "day")
                                    + " first, since the days then follow one another. To be sure, state " + remedy
                                    + ".",
                            monthFirst
                                    ? Stream.concat(asMonth.stream(), asDay.stream())
                                            .toList()
                                    : either);
        } else {
            return Optional.of(new Problem(
                    Severity.ERROR,
                    DataCodes.AMBIGUOUS_DATE,
                    quoted + " may have the day or the month first, and no row settles it. State " + remedy
                            + " in the data block.",
                    table.source().place(row.line()),
                    either));
        }
        return Optional.empty();
    }

    private boolean readNumber(String cell, Moment moment) {
        double value = NumberReader.loose(cell);
        if (!(value >= 0 && value < 1e14)) {
            return false;
        }
        int whole = (int) value;
        if (spelling == Spelling.SERIAL) {
            moment.set(SERIAL_START.plusSeconds(Math.round(Math.min(value, 1e6) * SECONDS_PER_DAY)), value != whole);
        } else if (spelling == Spelling.UNIX) {
            moment.set(
                    LocalDateTime.ofEpochSecond(Math.round(value > 1e11 ? value / 1000 : value), 0, ZoneOffset.UTC),
                    true);
            moment.offset = 0;
        } else {
            moment.second = whole / 100 * 3600 + whole % 100 * 60;
            return value == whole && whole <= 2400 && whole % 100 < 60;
        }
        return true;
    }

    private boolean anyInSample(Predicate<Moment> test) {
        return inSample(test).findAny().isPresent();
    }

    /** The first rows that can be read, and pass a test. */
    private Stream<Cells> inSample(Predicate<Moment> test) {
        Moment moment = new Moment();
        return table.sample().stream().filter(row -> {
            moment.clear();
            return read(row, moment)
                    && moment.year <= Limits.LAST_YEAR
                    && (moment.year == Moment.NONE || moment.year >= Limits.FIRST_YEAR)
                    && test.test(moment);
        });
    }
}
