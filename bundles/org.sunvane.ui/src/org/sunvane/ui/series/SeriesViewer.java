package org.sunvane.ui.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableItem;
import org.sunvane.ui.chart.ChartActions;
import org.sunvane.ui.chart.ChartCanvas;
import org.sunvane.ui.chart.Viewport;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.widgets.Placeholder;
import org.sunvane.ui.workbench.HelpContext;
import org.sunvane.ui.workbench.LatestJob;

/**
 * Shows chosen columns of a time series over a chosen period. Each change reduces the rows anew off the UI thread, so a
 * chart never holds more points than it has pixels.
 */
public final class SeriesViewer {
    private static final int FIRST_CHOSEN = 3;

    /** How many times its own length is shown around a stretch that is revealed. */
    private static final int SURROUNDINGS = 3;

    private static final int MIN_ROWS_AROUND = 24;

    private final LatestJob reducer = new LatestJob("Reducing a time series");
    private final Supplier<Path> folder;
    private final SashForm sash;
    private final Map<Mode, Button> modes = new EnumMap<>(Mode.class);
    private final org.eclipse.swt.widgets.Table list;
    private final Placeholder placeholder;
    private final Composite panels;
    private final PeriodBar periodBar;
    private final List<ChartCanvas> canvases = new ArrayList<>();

    private TimeTable table;
    private Mode mode = Mode.LINES;
    private Viewport.Span span = Viewport.Span.WHOLE;

    /** @param folder where an export is proposed to go */
    public SeriesViewer(Composite parent, Supplier<Path> folder) {
        this.folder = folder;
        sash = new SashForm(parent, SWT.HORIZONTAL);
        HelpContext.TIME_SERIES.applyTo(sash);
        list = new org.eclipse.swt.widgets.Table(sash, SWT.CHECK | SWT.SINGLE);
        list.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                draw();
            }
        });
        list.addListener(SWT.DefaultSelection, event -> {
            Arrays.stream(list.getItems()).forEach(item -> item.setChecked(item == event.item));
            draw();
        });
        list.setToolTipText("Tick the columns to show. A double click shows one alone.");

        Composite right = Controls.column(sash);
        Composite top = Controls.row(right, Mode.values().length);
        for (Mode each : Mode.values()) {
            modes.put(
                    each,
                    WidgetFactory.button(SWT.RADIO)
                            .text(each.label())
                            .onSelect(event -> choose(each))
                            .create(top));
        }
        placeholder = Placeholder.filling(right);
        panels = new Composite(placeholder.content(), SWT.NONE);
        panels.setLayout(new FillLayout(SWT.VERTICAL));
        Controls.filling().applyTo(panels);
        panels.addListener(SWT.Resize, event -> draw());
        periodBar = new PeriodBar(right, this::showPeriod);
        sash.setWeights(20, 80);
    }

    public Control control() {
        return sash;
    }

    /** The chosen columns, the period and the mode stay as far as the new table has them. */
    public void show(TimeTable next) {
        Set<String> before = table == null
                ? Set.of()
                : chosen().stream().map(Channel::caption).collect(Collectors.toSet());
        List<Channel> kept = next.channels().stream()
                .filter(channel -> before.contains(channel.caption()))
                .toList();
        List<Channel> wanted = kept.isEmpty() ? firstChoice(next) : kept;
        if (table == null || table.seconds()[0] != next.seconds()[0] || table.length() != next.length()) {
            span = Viewport.Span.WHOLE;
        }
        table = next;
        mode = mode.suits(table) ? mode : Mode.LINES;
        list.removeAll();
        for (Channel channel : table.channels()) {
            TableItem item = new TableItem(list, SWT.NONE);
            item.setText(channel.caption());
            item.setChecked(wanted.contains(channel));
        }
        draw();
    }

    /** Shows some rows of a column, such as a gap, with those around them. */
    public void reveal(Channel channel, int first, int end) {
        double from = table.seconds()[first];
        double to = table.seconds()[end - 1] + table.step();
        double around = Math.max(SURROUNDINGS * (to - from), MIN_ROWS_AROUND * table.step()) / 2;
        list.getItem(table.channels().indexOf(channel)).setChecked(true);
        mode = Mode.LINES;
        showPeriod(table.span(from - around, to + around));
    }

    private static List<Channel> firstChoice(TimeTable table) {
        return table.channels().stream()
                .filter(channel -> Arrays.stream(channel.values()).anyMatch(value -> Math.abs(value) > 0))
                .limit(FIRST_CHOSEN)
                .toList();
    }

    private List<Channel> chosen() {
        return IntStream.range(0, list.getItemCount())
                .filter(index -> list.getItem(index).getChecked())
                .mapToObj(table.channels()::get)
                .toList();
    }

    private void choose(Mode wanted) {
        if (modes.get(wanted).getSelection()) {
            mode = wanted;
            draw();
        }
    }

    private void showPeriod(Viewport.Span part) {
        span = part;
        draw();
    }

    private void draw() {
        if (table == null) {
            return;
        }
        modes.forEach((each, button) -> {
            button.setSelection(each == mode);
            button.setEnabled(each.suits(table));
        });
        periodBar.show(table, span);
        TimeTable drawn = table;
        Mode how = mode;
        List<Channel> channels = chosen();
        TimeTable.Period period = table.period(span);
        int pixels = Math.max(1, sash.getSize().x);
        reducer.submit(sash, () -> how.panels(drawn, channels, period, pixels), result -> receive(how, result));
    }

    private void receive(Mode how, List<Mode.Panel> result) {
        if (result.isEmpty()) {
            placeholder.showAdvice("Tick a column on the left.");
            return;
        }
        placeholder.showContent();
        while (canvases.size() > result.size()) {
            canvases.remove(canvases.size() - 1).dispose();
        }
        while (canvases.size() < result.size()) {
            ChartCanvas canvas = ChartCanvas.zoomable(panels);
            ChartActions.install(canvas, folder);
            canvases.add(canvas);
        }
        panels.layout();
        for (int i = 0; i < result.size(); i++) {
            Mode.Panel panel = result.get(i);
            if (how.isOverTime()) {
                canvases.get(i)
                        .showPart(
                                panel.chart(),
                                panel.finish(),
                                change -> showPeriod(change.apply(new Viewport(span, Viewport.Span.WHOLE))
                                        .across()));
            } else {
                canvases.get(i).show(panel.chart());
            }
        }
    }
}
