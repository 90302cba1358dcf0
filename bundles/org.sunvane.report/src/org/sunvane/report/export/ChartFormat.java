package org.sunvane.report.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Chart;
import org.sunvane.report.chart.Fonts;
import org.sunvane.report.chart.Plots;
import org.sunvane.report.chart.Thinning;
import org.sunvane.report.vector.Pdf;
import org.sunvane.report.vector.Png;
import org.sunvane.report.vector.Svg;

/** The formats of a chart. Each has the size in print that was asked for. */
public enum ChartFormat {
    SVG("svg"),
    PNG("png"),
    PDF("pdf");

    private static final double MAX_PIXELS = 60e6;
    private static final double MM_PER_INCH = 25.4;

    /** Points are left out only where they would hide each other at so many times the size. */
    private static final int DETAIL = 4;

    private final String extension;

    ChartFormat(String extension) {
        this.extension = extension;
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    /**
     * Writes the chart; the stream stays open.
     *
     * @param zoom narrows the drawing to a part, which may need the points that hide each other in the whole
     * @throws org.sunvane.core.problem.ProblemException if the font is not installed, or a PNG would be too large
     */
    void write(Chart chart, Optional<Consumer<JFreeChart>> zoom, PageSetup page, OutputStream out) throws IOException {
        String family = family(page);
        double pointsPerUnit = page.fontPoints() / Fonts.SMALL_SIZE;
        double unitsPerMm = PageSetup.POINTS_PER_MM / pointsPerUnit;
        Rectangle2D whole = new Rectangle2D.Double(0, 0, page.widthMm() * unitsPerMm, page.heightMm() * unitsPerMm);
        JFreeChart drawn = Plots.draw(
                zoom.isPresent()
                        ? chart
                        : Thinning.of(chart, (int) (DETAIL * whole.getWidth()), (int) (DETAIL * whole.getHeight())));
        zoom.ifPresent(narrow -> narrow.accept(drawn));
        if (!page.withTitle()) {
            drawn.setTitle((TextTitle) null);
        }
        Fonts.apply(family, drawn);
        Consumer<Graphics2D> drawing = graphics -> drawn.draw(graphics, whole, new ChartRenderingInfo(null));
        out.write(
                switch (this) {
                    case SVG -> svg(chart.title(), family, page, whole, drawing);
                    case PNG -> png(page, whole, drawing);
                    case PDF -> Pdf.of(chart.title(), whole, pointsPerUnit, drawing);
                });
    }

    private static byte[] svg(
            String title, String family, PageSetup page, Rectangle2D whole, Consumer<Graphics2D> drawing) {
        Svg.Root root = new Svg.Root(
                "chart",
                title,
                Fonts.css(family),
                Numbers.show(page.widthMm()) + "mm",
                Numbers.show(page.heightMm()) + "mm");
        return Svg.of(root, whole, drawing).getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] png(PageSetup page, Rectangle2D whole, Consumer<Graphics2D> drawing) {
        int width = (int) Math.round(page.widthMm() / MM_PER_INCH * page.dpi());
        int height = (int) Math.round(page.heightMm() / MM_PER_INCH * page.dpi());
        if ((double) width * height > MAX_PIXELS) {
            String message = "A PNG of " + Numbers.grouped(width) + " by " + Numbers.grouped(height)
                    + " pixels exceeds the limit of " + Numbers.grouped(MAX_PIXELS)
                    + ". Lower the resolution, or export SVG or PDF.";
            throw Problem.error(ExportCodes.CHART_SIZE, Place.NOWHERE, message).stop();
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, width, height);
            graphics.scale(width / whole.getWidth(), height / whole.getHeight());
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            drawing.accept(graphics);
        } finally {
            graphics.dispose();
        }
        return Png.of(image, OptionalDouble.of(page.dpi()));
    }

    private static String family(PageSetup page) {
        if (!Fonts.areInstalled()) {
            throw Problem.error(
                            ExportCodes.UNKNOWN_FONT,
                            Place.NOWHERE,
                            "Java found no fonts to draw a chart with. Install fontconfig and any font.")
                    .stop();
        }
        String wanted = page.fontFamily();
        return wanted.isEmpty()
                ? Fonts.usual()
                : Fonts.find(wanted)
                        .orElseThrow(() -> Names.unknown(
                                        ExportCodes.UNKNOWN_FONT,
                                        Place.NOWHERE,
                                        "The font '" + wanted + "' is not installed.",
                                        wanted,
                                        Fonts.installed())
                                .stop());
    }
}
