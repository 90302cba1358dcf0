package org.sunvane.data.format;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Source;
import org.sunvane.data.Stamp;
import org.sunvane.data.series.Convention;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.time.Timing;

/** "Download My Data" of North American utilities: an Atom feed of interval readings. */
@Component(service = DataFormat.class)
public final class GreenButton extends TabularFormat {
    private static final double MAX_SECONDS = 100.0 * SECONDS_PER_DAY;

    /** Hands on each reading when its element ends. */
    private static final class Readings implements AtomFeed.Visitor {
        private final Source source;
        private final List<Optional<EspiIndex.Channel>> channels;
        private final Predicate<MeterIntervals.Interval> visitor;
        private int entry;
        private double start = Double.NaN;
        private double seconds = Double.NaN;
        private String value = "";

        Readings(
                Source source, List<Optional<EspiIndex.Channel>> channels, Predicate<MeterIntervals.Interval> visitor) {
            this.source = source;
            this.channels = channels;
            this.visitor = visitor;
        }

        @Override
        public void value(String element, String text) {
            start = "start".equals(element) ? NumberReader.loose(text) : start;
            seconds = "duration".equals(element) ? NumberReader.loose(text) : seconds;
            value = "value".equals(element) ? text : value;
        }

        @Override
        public boolean end(String element, int line) {
            boolean reading = "IntervalReading".equals(element);
            boolean more = !reading
                    || channels.get(entry)
                            .map(channel -> visitor.test(interval(channel, line)))
                            .orElse(true);
            if (reading || "entry".equals(element)) {
                start = Double.NaN;
                value = "";
            }
            entry += "entry".equals(element) ? 1 : 0;
            return more;
        }

        private MeterIntervals.Interval interval(EspiIndex.Channel channel, int line) {
            double energy = NumberReader.loose(value) * channel.scale();
            if (!(start >= 0 && start < 1e10 && seconds >= 1 && seconds <= MAX_SECONDS)
                    || !value.isEmpty() && !Double.isFinite(energy)) {
                throw source.error(
                        DataCodes.BAD_ROW,
                        line,
                        "This reading needs a start, a duration of up to 100 days and a value, each a number. Correct it, or download the file again.");
            }
            return new MeterIntervals.Interval(
                    line, channel.meter(), channel.register(), (long) start, (int) seconds, energy);
        }
    }

    public GreenButton() {
        super("green_button", "Green Button XML of North American utilities. The energy delivered is the load.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return firstLine(opening).startsWith("<") && opening.stream().anyMatch(line -> line.contains("naesb.org/espi"));
    }

    @Override
    public TextTable table(Source source) throws IOException {
        List<Optional<EspiIndex.Channel>> channels = index(source).channels();
        return MeterIntervals.table(
                source, "XML", visitor -> AtomFeed.scan(source, new Readings(source, channels, visitor)));
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        return new Convention(table)
                .timing(new Timing(index(table.source()).offset(), Optional.of(Stamp.START), 0, false))
                .read();
    }

    private static EspiIndex index(Source source) throws IOException {
        EspiIndex index = new EspiIndex();
        AtomFeed.scan(source, index);
        return index;
    }
}
