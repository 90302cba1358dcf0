package org.sunvane.ui.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IconTest {
    @ParameterizedTest
    @EnumSource
    void isDrawnAtEachZoom(Icon icon) {
        assertEquals(
                2 * icon.descriptor().getImageData(100).width, icon.descriptor().getImageData(200).width);
    }
}
