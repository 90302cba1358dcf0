package org.sunvane.ui.series;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Slider;
import org.sunvane.core.problem.Numbers;
import org.sunvane.ui.chart.Viewport;
import org.sunvane.ui.widgets.Controls;

/** Says which period is in sight, and has a scroll bar to move it and a link for each usual length. */
final class PeriodBar {
    private static final int TICKS = 1_000_000;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("d MMM uuuu HH:mm", Locale.ENGLISH);
    private static final List<ChronoUnit> LENGTHS =
            List.of(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.WEEKS, ChronoUnit.DAYS, ChronoUnit.HOURS);

    private final Slider slider;
    private final Label label;
    private final Link lengths;
    private TimeTable table;
    private Viewport.Span span;

    PeriodBar(Composite parent, Consumer<Viewport.Span> listener) {
        Composite row = Controls.row(parent, 2);
        slider = new Slider(row, SWT.HORIZONTAL);
        Controls.across().span(2, 1).applyTo(slider);
        slider.addListener(
                SWT.Selection,
                event -> listener.accept(new Viewport.Span((double) slider.getSelection() / TICKS, span.size())));
        label = Controls.text(row, "");
        lengths = new Link(row, SWT.NONE);
        lengths.addListener(
                SWT.Selection,
                event -> listener.accept(LENGTHS.stream()
                        .filter(length -> name(length).equals(event.text))
                        .findFirst()
                        .map(this::calendar)
                        .orElse(Viewport.Span.WHOLE)));
    }

    void show(TimeTable shown, Viewport.Span part) {
        if (shown != table) {
            lengths.setText(LENGTHS.stream()
                    .filter(length -> length.getDuration().toSeconds() >= shown.step()
                            && 1.5 * length.getDuration().toSeconds() < shown.length())
                    .map(length -> "   <a>" + name(length) + "</a>")
                    .collect(Collectors.joining("", "<a>All</a>", "")));
            lengths.requestLayout();
        }
        table = shown;
        span = part;
        int thumb = (int) Math.max(1, span.size() * TICKS);
        slider.setValues((int) Math.round(span.from() * TICKS), 0, TICKS, thumb, Math.max(1, thumb / 10), thumb);
        TimeTable.Period period = table.period(span);
        LocalDateTime from = time(period.from());
        LocalDateTime to = time(period.to());
        boolean wholeDays = from.toLocalTime().equals(LocalTime.MIDNIGHT)
                && to.toLocalTime().equals(LocalTime.MIDNIGHT);
        String dates = wholeDays || !table.isSubDaily()
                ? DAY.format(from) + " to " + DAY.format(to.minusSeconds(1))
                : MINUTE.format(from) + " to " + MINUTE.format(to);
        Controls.setText(label, dates + ", " + Numbers.count(period.end() - period.first(), "row"));
    }

    /** The year, month, week, day or hour of the calendar in which the middle of the period lies. */
    private Viewport.Span calendar(ChronoUnit length) {
        TimeTable.Period period = table.period(span);
        LocalDateTime middle = time((period.from() + period.to()) / 2);
        LocalDateTime day = middle.truncatedTo(ChronoUnit.DAYS);
        LocalDateTime start = switch (length) {
            case YEARS -> day.withDayOfYear(1);
            case MONTHS -> day.withDayOfMonth(1);
            case WEEKS -> day.with(DayOfWeek.MONDAY);
            default -> middle.truncatedTo(length);
        };
        return table.span(
                start.toEpochSecond(ZoneOffset.UTC), start.plus(1, length).toEpochSecond(ZoneOffset.UTC));
    }

    private static String name(ChronoUnit length) {
        return length.toString().replaceFirst("s$", "");
    }

    private static LocalDateTime time(double seconds) {
        return LocalDateTime.ofEpochSecond((long) seconds, 0, ZoneOffset.UTC);
    }
}
