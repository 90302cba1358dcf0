package org.sunvane.data.format;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Separator;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.series.Convention;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.HeaderUnits;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Cells;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.text.Rows;
import org.sunvane.data.time.Timing;

/** Interval data of Australia's electricity market: a 200 record opens each channel, and a 300 record holds each day. */
@Component(service = DataFormat.class)
public final class Nem12 extends TabularFormat {
    private static final Pattern CHANNEL = start("200~[^,;\\t]*~[^,;\\t]*~[^,;\\t]*~[A-Z]\\w~");
    private static final Pattern DAY = start("300~\\d{8}~");

    /** The market keeps Australian Eastern Standard Time everywhere, all year. */
    private static final ZoneOffset MARKET_TIME = ZoneOffset.ofHours(10);

    private static final int SUFFIX = 4;
    private static final int UNIT = 7;
    private static final int MINUTES = 8;

    /** Walks through the records. Channels that count no active energy are passed over. */
    private static final class Records implements Predicate<Cells> {
        private final Source source;
        private final Predicate<MeterIntervals.Interval> visitor;
        private Cells channel = new Cells();

        Records(Source source, Predicate<MeterIntervals.Interval> visitor) {
            this.source = source;
            this.visitor = visitor;
        }

        @Override
        public boolean test(Cells row) {
            if (row.is(0, "200")) {
                channel = Cells.of(row.line(), row.texts());
            } else if (row.is(0, "300")) {
                return day(row);
            } else if (row.width() > 0 && !row.text(0).matches("[1459]00")) {
                throw fault(row, "does not start with a record's number, from 100 to 900");
            }
            return true;
        }

        private boolean day(Cells row) {
            double minutes = number(channel, MINUTES);
            if (!(minutes >= 1 && 1440 % minutes == 0 && minutes == (int) minutes)) {
                throw fault(
                        channel.size() > 0 ? channel : row, "needs a 200 record with an interval that divides the day");
            }
            char flow = Character.toUpperCase(channel.initial(SUFFIX));
            if (flow != 'E' && flow != 'B') {
                return true;
            }
            double scale = HeaderUnits.parse(channel.text(UNIT))
                    .filter(unit -> FieldUnits.is(unit, "kWh"))
                    .orElseThrow(() -> fault(channel, "has no unit of energy"))
                    .convert(1, Unit.of("kWh"));
            int count = (int) (1440 / minutes);
            if (!Character.isLetter(row.initial(2 + count))
                    || IntStream.range(2, 2 + count)
                            .anyMatch(cell ->
                                    !NumberReader.isMissingWord(row.text(cell)) && Double.isNaN(number(row, cell)))) {
                throw fault(row, "does not have " + count + " numbers and then a quality flag");
            }
            // The flag N stands for a day without data, whose values are written as 0.
            double factor = row.initial(2 + count) == 'N' ? Double.NaN : scale;
            long midnight = date(row).atStartOfDay().toEpochSecond(MARKET_TIME);
            String register = (flow == 'E' ? "import " : "export ") + channel.text(SUFFIX);
            int seconds = 60 * (int) minutes;
            return IntStream.range(0, count)
                    .allMatch(i -> visitor.test(new MeterIntervals.Interval(
                            row.line(),
                            channel.text(1),
                            register,
                            midnight + (long) i * seconds,
                            seconds,
                            factor * number(row, 2 + i))));
        }

        private LocalDate date(Cells row) {
            try {
                return LocalDate.parse(row.text(1), DateTimeFormatter.BASIC_ISO_DATE);
            } catch (DateTimeParseException e) {
                throw fault(row, "has no date such as 20240131");
            }
        }

        private ProblemException fault(Cells row, String what) {
            return source.error(
                    DataCodes.BAD_ROW,
                    row.line(),
                    "This NEM12 record " + what + ". Correct it, or download the file again.");
        }
    }

    public Nem12() {
        super("nem12", "NEM12 interval data of Australian meters. The E channels add up to the load.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return line(opening, CHANNEL) > 0 && line(opening, DAY) > 0;
    }

    @Override
    public TextTable table(Source source) throws IOException {
        int first = required(source, CHANNEL);
        Separator separator = separatorOf(source.opening().get(first - 1));
        return MeterIntervals.table(
                source,
                "a record for each day and channel",
                visitor -> Rows.scan(source, separator, first, new Records(source, visitor)));
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        return new Convention(table)
                .timing(new Timing(Optional.of(MARKET_TIME), Optional.of(Stamp.START), 0, false))
                .read();
    }
}
