package org.sunvane.report.export;

import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Chart;
import org.sunvane.report.chart.Fonts;
import org.sunvane.report.chart.Plots;

/**
 * How an exported chart is laid out. Lines and marks scale with the font.
 *
 * @param fontFamily empty for that of the report
 * @param fontPoints the size of the smallest text, that of the ticks and the legend
 * @param dpi the resolution of a PNG
 * @param withTitle papers put the title in a caption instead
 * @throws org.sunvane.core.problem.ProblemException if the values leave no room to draw, or are beyond any page
 */
public record PageSetup(
        double widthMm, double heightMm, String fontFamily, double fontPoints, int dpi, boolean withTitle) {
    /** The width of the text on an A4 page. */
    public static final PageSetup DEFAULT = new PageSetup(160, 100, "", 9, 300, true);

    static final double POINTS_PER_MM = 72 / 25.4;

    private static final double MAX_MM = 2000;

    /** The ticks, the axes' labels and the legend take about half of so many lines of text. */
    private static final int MIN_LINES = 12;

    public PageSetup {
        require("The font size", fontPoints, 3, 72, "pt", "");
        double min = Math.ceil(MIN_LINES * fontPoints / POINTS_PER_MM);
        String remedy = " for text of " + Numbers.show(fontPoints, "pt");
        require("The width", widthMm, min, MAX_MM, "mm", remedy);
        require("The height", heightMm, min, MAX_MM, "mm", remedy);
        require("The resolution", dpi, 36, 2400, "dpi", "");
    }

    /** A height in proportion to the width, or more if that leaves the plot too little room, or it has many named rows. */
    public static double suitedHeightMm(Chart chart, double widthMm, double fontPoints) {
        double mmPerUnit = fontPoints / Fonts.SMALL_SIZE / POINTS_PER_MM;
        double usual =
                Math.max(widthMm * DEFAULT.heightMm() / DEFAULT.widthMm(), 2 * MIN_LINES * fontPoints / POINTS_PER_MM);
        return Math.min(MAX_MM, Math.round(Plots.height(chart, (int) (usual / mmPerUnit)) * mmPerUnit));
    }

    private static void require(String what, double value, double min, double max, String unit, String condition) {
        if (!(value >= min && value <= max)) {
            String message = what + " must be from " + Numbers.show(min) + " to " + Numbers.show(max, unit) + condition
                    + ", but is " + Numbers.show(value, unit) + ".";
            throw Problem.error(ExportCodes.CHART_SIZE, Place.NOWHERE, message).stop();
        }
    }
}
