package org.sunvane.ui.data;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.sunvane.core.result.Table;
import org.sunvane.data.Timeline;
import org.sunvane.ui.series.Channel;

/**
 * Consecutive rows in which a column has no value.
 *
 * @param end the row after the last
 */
record Gap(Channel channel, int first, int end) {
    /** The longest of all columns, longest first. */
    static List<Gap> longest(List<Channel> channels, int count) {
        Comparator<Gap> byLength = Comparator.comparingInt(Gap::rows).thenComparingInt(gap -> -gap.first);
        PriorityQueue<Gap> kept = new PriorityQueue<>(byLength);
        for (Channel channel : channels) {
            double[] values = channel.values();
            int end;
            for (int first = 0; first < values.length; first = end + 1) {
                end = first;
                while (end < values.length && Double.isNaN(values[end])) {
                    end++;
                }
                if (end > first && kept.add(new Gap(channel, first, end)) && kept.size() > count) {
                    kept.remove();
                }
            }
        }
        return kept.stream().sorted(byLength.reversed()).toList();
    }

    static Table table(List<Gap> gaps, Timeline timeline) {
        return Table.of("gaps", "Gaps", gaps)
                .text("column", gap -> gap.channel().name())
                .heading("Column")
                .text("from", gap -> timeline.label(gap.first()))
                .heading("From")
                .text("to", gap -> timeline.label(gap.end() - 1))
                .heading("To")
                .number("rows", "", Gap::rows)
                .heading("Steps of " + timeline.step().describe())
                .build();
    }

    int rows() {
        return end - first;
    }
}
