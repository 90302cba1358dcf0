package org.sunvane.report.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.report.Samples;

class ChartFormatTest {
    private static final PageSetup COLUMN = new PageSetup(88.9, 63.5, "", 8, 200, true);
    private static final Chart POWER = new Chart.Xy(
            "Ω",
            "",
            Axis.time("Time, UTC"),
            Axis.linear("Power", "kW"),
            List.of(Series.line("PV", new double[] {0, 3600}, new double[] {1, 2.5})));

    private static byte[] bytes(ChartFormat format, Chart chart, PageSetup page) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(chart, Optional.empty(), page, out);
        return out.toByteArray();
    }

    @Test
    void eachFormatHasTheSizeThatWasAskedFor() throws IOException {
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(bytes(ChartFormat.PNG, POWER, COLUMN)));
        String svg = new String(bytes(ChartFormat.SVG, POWER, COLUMN), StandardCharsets.UTF_8);
        String pdf = new String(bytes(ChartFormat.PDF, POWER, COLUMN), StandardCharsets.ISO_8859_1);

        // 3.5 by 2.5 inches. A tick's 12 units are 8 points, so an inch has 108 units.
        assertEquals(List.of(700, 500), List.of(png.getWidth(), png.getHeight()));
        assertTrue(svg.contains("width=\"88.9mm\" height=\"63.5mm\" viewBox=\"0 0 378 270\""), svg);
        assertTrue(pdf.contains("/MediaBox [0 0 252 180]"));
    }

    @Test
    void aPdfFindsItsObjectsAndKeepsItsTextAsTextInAnEmbeddedFont() throws IOException {
        byte[] bytes = bytes(ChartFormat.PDF, POWER, COLUMN);
        String pdf = new String(bytes, StandardCharsets.ISO_8859_1);

        List<Integer> offsets = Pattern.compile("(\\d{10}) 00000 n")
                .matcher(pdf)
                .results()
                .map(entry -> Integer.valueOf(entry.group(1)))
                .toList();
        for (int object = 1; object <= offsets.size(); object++) {
            assertTrue(pdf.startsWith(object + " 0 obj", offsets.get(object - 1)));
        }
        StringBuilder streams = new StringBuilder();
        for (Matcher start = Pattern.compile("/Length (\\d+) >>\nstream\n").matcher(pdf); start.find(); ) {
            try (InputStream in = new InflaterInputStream(
                    new ByteArrayInputStream(bytes, start.end(), Integer.parseInt(start.group(1))))) {
                streams.append(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        for (String part : List.of("%!PS-AdobeFont", "<01> <03a9> endbfchar", "Tf <01> Tj")) {
            assertTrue(streams.indexOf(part) >= 0, part);
        }
    }

    @Test
    void everyKindExportsInEveryFormatWithItsData() throws IOException {
        PageSetup small = new PageSetup(60, 45, "", 7, 40, false);
        for (Chart chart : Samples.charts("x", 1, 20.25, 300)) {
            for (ChartFormat format : ChartFormat.values()) {
                assertFalse(bytes(format, chart, small).length == 0);
            }
            Table data = ChartData.of(chart);
            assertTrue(data.rows() >= 3, chart.toString());
        }
    }

    @Test
    void aChartsDataNamesItsSeriesAndTimes() throws IOException {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        TableFormat.CSV.write(ChartData.of(POWER), csv);

        assertEquals(
                "Series,\"Time, UTC\",Power [kW]\nPV,1970-01-01T00:00:00,1\nPV,1970-01-01T01:00:00,2.5\n",
                csv.toString(StandardCharsets.UTF_8));
    }

    @Test
    void aMissingFontOrAnImpossibleSizeIsAnErrorAndNoGuess() {
        PageSetup unknown = new PageSetup(100, 80, "No Such Font", 9, 300, true);

        assertEquals(
                "unknown-font",
                assertThrows(ProblemException.class, () -> bytes(ChartFormat.PDF, POWER, unknown))
                        .problem()
                        .code());
        assertEquals(
                "chart-size",
                assertThrows(ProblemException.class, () -> new PageSetup(9, 80, "", 9, 300, true))
                        .problem()
                        .code());
    }
}
