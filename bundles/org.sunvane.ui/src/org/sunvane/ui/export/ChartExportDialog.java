package org.sunvane.ui.export;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jfree.chart.JFreeChart;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Chart;
import org.sunvane.report.export.ChartFormat;
import org.sunvane.report.export.ExportFiles;
import org.sunvane.report.export.PageSetup;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.workbench.WorkbenchCodes;

/** Exports the part of a chart that is in sight, at a chosen size and font, with its data. */
public final class ChartExportDialog extends ExportDialog<ChartFormat> {
    private static final String WIDTH = "Width";
    private static final String HEIGHT = "Height";
    private static final String FONT = "Font";
    private static final String FONT_SIZE = "Font size";
    private static final String RESOLUTION = "Resolution of a PNG";
    private static final String WITHOUT_TITLE = "withoutTitle";

    private final Chart chart;
    private final Optional<Consumer<JFreeChart>> zoom;
    private final Map<String, Text> fields = new HashMap<>();
    private Button withTitle;

    /**
     * @param zoom narrows a drawing to the part in sight; empty for the whole
     * @param proposal the file, without an extension
     */
    public ChartExportDialog(Shell parent, Chart chart, Optional<Consumer<JFreeChart>> zoom, Path proposal) {
        super(parent, chart.title(), List.of(ChartFormat.values()), proposal);
        this.chart = chart;
        this.zoom = zoom;
    }

    @Override
    String label(ChartFormat format) {
        return format.name();
    }

    @Override
    String extension(ChartFormat format) {
        return format.extension();
    }

    @Override
    String description(ChartFormat format) {
        return "The plotted values are written beside it, as NAME.data.csv.";
    }

    @Override
    void createOptions(Composite grid) {
        PageSetup defaults = PageSetup.DEFAULT;
        add(grid, WIDTH, Numbers.show(defaults.widthMm()), "mm");
        add(grid, HEIGHT, "to suit the width", "mm");
        add(grid, FONT, "that of the report", "");
        add(grid, FONT_SIZE, Numbers.show(defaults.fontPoints()), "pt");
        add(grid, RESOLUTION, Integer.toString(defaults.dpi()), "dpi");
        withTitle = WidgetFactory.button(SWT.CHECK)
                .text("With its &title")
                .layoutData(Controls.across().span(3, 1).create())
                .create(grid);
        withTitle.setSelection(!remembered().getBoolean(WITHOUT_TITLE));
    }

    @Override
    Consumer<ExportFiles> content(Path target, ChartFormat format) {
        PageSetup defaults = PageSetup.DEFAULT;
        double width = number(WIDTH).orElse(defaults.widthMm());
        double points = number(FONT_SIZE).orElse(defaults.fontPoints());
        PageSetup page = new PageSetup(
                width,
                number(HEIGHT).orElseGet(() -> PageSetup.suitedHeightMm(chart, width, points)),
                fields.get(FONT).getText().strip(),
                points,
                (int) Math.round(number(RESOLUTION).orElse(defaults.dpi())),
                withTitle.getSelection());
        fields.forEach((label, field) -> remembered().put(label, field.getText()));
        remembered().put(WITHOUT_TITLE, !page.withTitle());
        return files -> files.add(target, chart, zoom, format, page);
    }

    private void add(Composite grid, String label, String otherwise, String unit) {
        WidgetFactory.label(SWT.NONE).text(label + ":").create(grid);
        fields.put(
                label,
                WidgetFactory.text(SWT.BORDER)
                        .text(Objects.requireNonNullElse(remembered().get(label), ""))
                        .message(otherwise)
                        .layoutData(Controls.across().create())
                        .create(grid));
        WidgetFactory.label(SWT.NONE).text(unit).create(grid);
    }

    private OptionalDouble number(String label) {
        String typed = fields.get(label).getText().strip();
        if (!typed.matches("|\\d+(\\.\\d+)?")) {
            throw Problem.error(
                            WorkbenchCodes.EXPORT_OPTION,
                            Place.NOWHERE,
                            label + " must be a number such as 8.5, in the unit beside it, but is '" + typed + "'.")
                    .stop();
        }
        return typed.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(typed));
    }
}
