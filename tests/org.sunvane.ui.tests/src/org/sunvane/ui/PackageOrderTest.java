package org.sunvane.ui;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.sunvane.testing.PackageOrder;

class PackageOrderTest {
    @Test
    void noPackageUsesOneAboveIt() throws IOException {
        PackageOrder.assertLayered(
                "org.sunvane.ui",
                "widgets",
                "workbench",
                "model",
                "run",
                "launch",
                "pane",
                "export",
                "chart",
                "table",
                "series",
                "compare",
                "results",
                "explore",
                "data",
                "project",
                "newstudy",
                "");
    }
}
