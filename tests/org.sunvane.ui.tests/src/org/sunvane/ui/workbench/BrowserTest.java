package org.sunvane.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunvane.ui.testing.Ui;

@EnabledOnOs({OS.LINUX, OS.MAC})
class BrowserTest {
    @ParameterizedTest
    @ValueSource(strings = {"false", "no-such-opener"})
    void fallsBackIfTheOpenerFailsOrIsAbsent(String opener) {
        AtomicInteger fallbacks = new AtomicInteger();
        Browser.openWith(List.of(opener), fallbacks::incrementAndGet);

        Ui.waitUntil("the fallback", () -> fallbacks.get() > 0);
        assertEquals(1, fallbacks.get());
    }
}
