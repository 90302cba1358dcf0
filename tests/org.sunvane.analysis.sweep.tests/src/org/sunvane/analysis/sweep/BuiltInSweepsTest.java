package org.sunvane.analysis.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.engine.testing.Studies;
import org.sunvane.testing.Project;
import org.sunvane.testing.Shared;

/** Sweeps of the analyses that come with Sunvane. */
class BuiltInSweepsTest {
    @TempDir
    Path folder;

    /** Runs all 100 cases, and five of them separately: the corners, and the study's own prices. */
    @Test
    void priceCasesHaveTheWinnersOfSeparateSizings() {
        Table cases = Studies.run(Shared.file("studies/sweep-ouessant.study"))
                .analysis("prices")
                .table("cases");

        assertEquals(100, cases.rows());
        // Independently computed: science/sizing-search.json, at 1 per L and 350 per kWh.
        assertEquals(18_979_360.131, cases.numbers("npc")[25], 19);
        for (int row : new int[] {0, 9, 25, 90, 99}) {
            AnalysisResult alone = Studies.run(
                            folder,
                            "import \""
                                    + Shared.file("studies/sizing-ouessant.study")
                                            .toString()
                                            .replace('\\', '/') + "\"\n"
                                    + "sizing alone extends cheapest { sensitivity = 0 %  generator { fuel_price = "
                                    + cases.numbers("generator.fuel_price")[row]
                                    + " per L }  battery { price = " + cases.numbers("battery.price")[row]
                                    + " per kWh } }")
                    .analysis("alone");
            for (String id : List.of("pv", "wind", "battery", "generator", "npc")) {
                assertEquals(alone.findFigure(id).orElseThrow().value(), cases.numbers(id)[row], id + " in row " + row);
            }
        }
    }

    /** Independently computed, as 1 - 0.378 e/p with the WMO's saturation pressures of 8.72, 12.28, 17.06 and 23.39 hPa. */
    @Test
    void moistAirIsLighterThanDryAsTheIdealGasLawSays() {
        Table cases = Studies.run(Project.file("examples/sweep-moist-air.study"))
                .analysis("saturated")
                .table("cases");

        double[] vapour = {8.72, 12.28, 17.06, 23.39};
        double[] pressures = cases.numbers("pressure");
        int each = cases.rows() / vapour.length;
        for (int row = 0; row < cases.rows(); row++) {
            assertEquals(
                    100 * (1 - 0.378 * vapour[row / each] / pressures[row]), cases.numbers("moist_ratio")[row], 0.005);
        }
    }

    @Test
    void anOptimizersPopulationIsChartedAgainstTheError() {
        AnalysisResult sweep =
                Studies.run(Project.file("examples/sweep-population.study")).analysis("sizes");

        Chart.Xy chart = (Chart.Xy) sweep.charts().get(0);
        assertEquals("badger.population", chart.x().label());
        double[] errors = chart.series().get(0).y();
        // Published: no single-diode fit of this cell has a residual error below 9.8602e-4 A.
        assertTrue(
                errors[0] > errors[errors.length - 1] && errors[errors.length - 1] > 9.8602e-4,
                Arrays.toString(errors));
    }

    @Test
    void eachRowMayNameItsOwnFile() {
        String curve = Project.read(Project.file("examples/data/rtc-france.csv"));
        Project.write(folder.resolve("a.csv"), curve);
        Project.write(folder.resolve("list/b.csv"), curve);
        Project.write(
                folder.resolve("list/cases.csv"),
                "name,data,temperature [degC]\nfirst,b.csv,33\nsecond,absent.csv,33\nthird,../a.csv,60\n");

        StudyResult result = Studies.run(folder, """
                pvfit cell { data = "a.csv"  cells = 1  temperature = 33 degC }
                sweep all { of = cell  cases = "list/cases.csv" }
                """);

        Table cases = result.analysis("all").table("cases");
        assertEquals(List.of("ok", "failed", "ok"), cases.texts("status"));
        assertEquals(result.analysis("cell").findFigure("rmse").orElseThrow().value(), cases.numbers("rmse")[0]);
    }

    @Test
    void showsWhatASizingShowsAndKeepsTheRestInTheFile() {
        AnalysisResult sweep = dieselSweep("vary \"generator.fuel_price\" = 0.1, 0.2 per L");

        assertEquals(List.of(true, false), List.of(shows(sweep, "savings"), shows(sweep, "payback")));
        assertTrue(sweep.table("cases").numbers("payback")[0] > 0);
        assertTrue(shows(dieselSweep("vary \"generator.co2\" = 2, 3 kg/L"), "co2"));
    }

    @Test
    void aChosenFigureSaysWhatItRestsOn() {
        AnalysisResult sweep = dieselSweep("vary \"generator.fuel_price\" = 0.1, 0.2 per L  figures = payback");

        String note = "Payback: simple, with energy worth 0.6 per kWh.";
        assertTrue(shows(sweep, "payback"));
        assertEquals(note, sweep.table("cases").note());
        assertEquals(note, sweep.charts().get(0).note());
        assertEquals(
                "",
                dieselSweep("vary \"economics.energy_value\" = 0.6, 1 per kWh  figures = payback")
                        .table("cases")
                        .note());
    }

    @Test
    void theCostOfAGeneratorAloneIsChartedBesideTheWinners() {
        AnalysisResult sweep = dieselSweep("vary \"generator.fuel_price\" = 0.1, 0.2 per L");

        List<Series> lines = ((Chart.Xy) sweep.charts().get(0)).series();
        assertEquals(
                List.of("the winner", "a generator alone"),
                lines.stream().map(Series::name).toList());
        assertArrayEquals(sweep.table("cases").numbers("npc"), lines.get(0).y());
        assertArrayEquals(sweep.table("cases").numbers("base_npc"), lines.get(1).y());
    }

    private AnalysisResult dieselSweep(String settings) {
        return Studies.run(folder, """
                sizing mast {
                  load = 1 kW  goal = cost  sensitivity = 0 %  best_schedule = no
                  battery { size = 5 kWh }  generator { size = 2 kW  fuel_price = 0.1 per L }
                }
                sweep fuel { of = mast
                """ + settings + "}").analysis("fuel");
    }

    private static boolean shows(AnalysisResult sweep, String figure) {
        return sweep.table("cases").shownColumns().stream()
                .anyMatch(column -> column.name().equals(figure));
    }
}
