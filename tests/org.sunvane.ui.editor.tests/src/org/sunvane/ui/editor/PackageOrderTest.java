package org.sunvane.ui.editor;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.sunvane.testing.PackageOrder;

class PackageOrderTest {
    @Test
    void noPackageUsesOneAboveIt() throws IOException {
        PackageOrder.assertLayered(
                "org.sunvane.ui.editor",
                "document",
                "services",
                "color",
                "edit",
                "assist",
                "navigate",
                "problems",
                "rename",
                "");
    }
}
