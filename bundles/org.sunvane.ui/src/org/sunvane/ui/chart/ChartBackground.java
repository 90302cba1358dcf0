package org.sunvane.ui.chart;

import java.awt.image.BufferedImage;
import org.eclipse.swt.graphics.RGB;

/** What a chart in a view lies on. Charts are designed for white, so for a dark theme their pixels are inverted. */
record ChartBackground(int red, int green, int blue) {
    static final ChartBackground WHITE = new ChartBackground(255, 255, 255);

    /** What black becomes on a dark background. Pure white would glare. */
    private static final int LIGHTEST = 235;

    /** The view's own background if that is dark, and white if not. */
    static ChartBackground behind(RGB background) {
        boolean dark = background.red + background.green + background.blue < 3 * 128;
        return dark ? new ChartBackground(background.red, background.green, background.blue) : WHITE;
    }

    RGB rgb() {
        return new RGB(red, green, blue);
    }

    /** Moves a picture that was painted on white onto this background. */
    void applyTo(BufferedImage image) {
        if (equals(WHITE)) {
            return;
        }
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getDataElements(0, y, row.length, 1, row);
            for (int x = 0; x < row.length; x++) {
                row[x] = inverted(row[x] >> 16 & 0xFF, row[x] >> 8 & 0xFF, row[x] & 0xFF);
            }
            image.getRaster().setDataElements(0, y, row.length, 1, row);
        }
    }

    /** Inverts the lightness of HSL and keeps the hue, so that a series has the same colour as in the report. */
    private int inverted(int r, int g, int b) {
        int shift = 255 - Math.max(r, Math.max(g, b)) - Math.min(r, Math.min(g, b));
        return above(red, r + shift) << 16 | above(green, g + shift) << 8 | above(blue, b + shift);
    }

    private static int above(int floor, int channel) {
        return floor + channel * (LIGHTEST - floor) / 255;
    }
}
