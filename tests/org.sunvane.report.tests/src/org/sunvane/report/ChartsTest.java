package org.sunvane.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Subject;
import org.sunvane.report.chart.Thinning;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartsTest {
    static Stream<double[]> awkwardValues() {
        return Stream.of(
                new double[] {1, 20, 300},
                new double[] {},
                new double[] {0, 0},
                new double[] {5},
                new double[] {-1, -2},
                new double[] {9.86e-4, Math.nextUp(9.86e-4)},
                new double[] {1e-30, 1e30},
                new double[] {Double.NaN, Double.NaN},
                new double[] {1, Double.POSITIVE_INFINITY, Double.NaN, -3});
    }

    @ParameterizedTest
    @MethodSource("awkwardValues")
    void everyKindDrawsAsWellFormedSvgWithItsTextsAsText(double[] values) throws Exception {
        for (Chart chart : Samples.charts("<b>\u0001&", values)) {
            String svg = Charts.svg(chart, 500, 300);
            assertTrue(texts(svg).contains("<b> &"), chart.toString());
            assertFalse(svg.contains("NaN"), chart.toString());
        }
    }

    @Test
    void axesCarryTheirUnitsAndRoundTicks() throws Exception {
        Series line = Series.line("fit", new double[] {0, 0.6}, new double[] {1e-9, 1e-5});
        List<String> texts = texts(Charts.svg(
                new Chart.Xy("I-V", "", Axis.linear("Voltage", "V"), Axis.log("Current", "A/m2"), List.of(line)),
                600,
                400));

        assertTrue(
                texts.containsAll(List.of("Voltage [V]", "Current [A/m²]", "0.3", "1e-9", "1e-7")), texts.toString());
    }

    @Test
    void aHeatMapOfFewCellsHasATickAtEachAndNoOther() throws Exception {
        Axis axis = Axis.linear("Price", "");
        double[] row = {1000, 2000, 3000};
        Chart map = new Chart.HeatMap(
                "", "", axis, axis, axis, new double[] {0.3, 0.6, 0.9}, new double[] {0, 0.05, 0.1}, new double[][] {
                    row, row, row
                });

        assertEquals(
                List.of("0", "0.05", "0.1", "0.3", "0.6", "0.9"),
                texts(Charts.svg(map, 900, 400)).stream()
                        .filter(text -> text.matches("[-−]?0.*"))
                        .sorted()
                        .toList());
    }

    @Test
    void aStackReachesTheSumOfItsLayersAndTimeTicksNameTheirDay() throws Exception {
        double[] days = {0, 4 * 86_400};
        Series layer = new Series("layer", Series.Style.STACKED, days, new double[] {50, 50});
        List<String> texts = texts(Charts.svg(
                new Chart.Xy(
                        "", "", Axis.time("Time"), Axis.linear("Power", "kW"), List.of(layer, layer, layer, layer)),
                600,
                400));

        assertTrue(texts.containsAll(List.of("0", "200", "3 Jan")), texts.toString());
    }

    @Test
    void categoriesSlantOnlyWhereTheyWouldTouch() throws Exception {
        List<String> names = List.of("Investment", "Replacement", "Operation", "Fuel", "Salvage");
        Chart chart = new Chart.Categories(
                "",
                "",
                Chart.Categories.Layout.BARS,
                names,
                Axis.linear("", ""),
                List.of(new Chart.Values("cost", new double[] {5, 4, 3, 2, 1})));
        Pattern slanted = Pattern.compile("<text[^>]*transform[^>]*>Replacement<");

        assertFalse(slanted.matcher(Charts.svg(chart, 600, 300)).find());
        assertTrue(slanted.matcher(Charts.svg(chart, 300, 300)).find());
        assertTrue(texts(Charts.svg(chart, 300, 300)).containsAll(names));
    }

    @Test
    void aNarrowSankeyDiagramCutsNoNumber() throws Exception {
        Chart chart = new Chart.Sankey(
                "",
                "",
                "kWh",
                List.of(
                        new Chart.Sankey.Flow("PV", "battery", 45_352, Subject.of("")),
                        new Chart.Sankey.Flow("battery", "load", 41_000, Subject.of(""))));

        assertEquals(2, Collections.frequency(texts(Charts.svg(chart, 300, 300)), "45,352 kWh"));
    }

    @Test
    void thinningKeepsASpikeAndAGap() {
        double[] x = IntStream.range(0, 500_000).asDoubleStream().toArray();
        double[] y = Arrays.stream(x)
                .map(t -> t == 123_457 ? 9 : t == 400_001 ? Double.NaN : Math.sin(t))
                .toArray();
        Axis axis = Axis.linear("x", "");

        Chart.Xy thin =
                (Chart.Xy) Thinning.of(new Chart.Xy("", "", axis, axis, List.of(Series.line("", x, y))), 500, 300);

        double[] kept = thin.series().get(0).y();
        assertTrue(kept.length < 2100, "at most four points for each pixel");
        assertTrue(Arrays.stream(kept).anyMatch(value -> value == 9)
                && Arrays.stream(kept).anyMatch(Double::isNaN));
    }

    private static List<String> texts(String svg) throws Exception {
        Document document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)));
        NodeList nodes = document.getElementsByTagName("text");
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }
}
