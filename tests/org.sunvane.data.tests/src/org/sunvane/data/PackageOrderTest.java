package org.sunvane.data;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.sunvane.testing.PackageOrder;

class PackageOrderTest {
    @Test
    void noPackageUsesOneAboveIt() throws IOException {
        PackageOrder.assertLayered(
                "org.sunvane.data",
                "",
                "date",
                "text",
                "quality",
                "lookup",
                "table",
                "time",
                "check",
                "series",
                "curve",
                "format",
                "read");
    }
}
