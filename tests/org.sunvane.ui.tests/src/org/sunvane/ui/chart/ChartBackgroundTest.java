package org.sunvane.ui.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;

class ChartBackgroundTest {
    private static final ChartBackground SLATE = ChartBackground.behind(new RGB(0x30, 0x31, 0x32));

    @Test
    void aLightThemeLeavesTheReportsColours() {
        assertEquals(0x0072B2, on(ChartBackground.behind(new RGB(246, 245, 244)), 0x0072B2));
    }

    @Test
    void aDarkThemeSwapsWhiteAndBlack() {
        assertEquals(0x303132, on(SLATE, 0xFFFFFF));
        assertEquals(0xEBEBEB, on(SLATE, 0x000000));
    }

    @Test
    void aDarkThemeKeepsTheHueOfASeries() {
        int blue = on(ChartBackground.behind(new RGB(48, 48, 48)), 0x0072B2);
        float oneStepOfAChannel = 0.5f;
        assertEquals(
                new RGB(0x00, 0x72, 0xB2).getHSB()[0],
                new RGB(blue >> 16, blue >> 8 & 0xFF, blue & 0xFF).getHSB()[0],
                oneStepOfAChannel);
    }

    private static int on(ChartBackground background, int colour) {
        BufferedImage pixel = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        pixel.setRGB(0, 0, colour);
        background.applyTo(pixel);
        return pixel.getRGB(0, 0) & 0xFFFFFF;
    }
}
