package org.sunvane.analysis.sizing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sunvane.analysis.sizing.Plants.best;
import static org.sunvane.analysis.sizing.Plants.figure;
import static org.sunvane.analysis.sizing.Plants.runBody;
import static org.sunvane.analysis.sizing.Plants.runChanged;
import static org.sunvane.engine.testing.Notices.notice;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.engine.testing.Studies;
import org.sunvane.testing.Project;

/** What a sizing says and shows, on the made-up year of {@link Plants}. */
class SizingReportTest {
    private static final String HYBRID = """
            goal = cost  pv { size = 0, 6 kW }  battery { size = 0, 20 kWh }
            generator { size = 2 kW  idle_fuel_use = 0.08 L/kWh }""";

    @TempDir
    private Path folder;

    @Test
    void aGeneratorAloneHasNoPaybackAndAHybridIsCalledOne() {
        Table kinds = runChanged(folder, HYBRID).table("kinds");
        assertEquals(
                List.of("PV-diesel", "generator alone"),
                kinds.texts("kind").stream()
                        .filter(kind -> !kind.contains("battery"))
                        .toList());
        assertTrue(Double.isNaN(kinds.numbers("quality")[kinds.texts("kind").indexOf("generator alone")]));
        AnalysisResult alone = runBody(folder, "load = 1 kW  goal = cost  generator { size = 1, 2 kW }");
        assertTrue(Double.isNaN(figure(alone, "payback")));
        assertTrue(alone.findings().stream().noneMatch(text -> text.contains("recommended")));
    }

    @Test
    void aStudyForCostShowsItsDecidingColumnsFirstAndNoZerosOrQuality() {
        AnalysisResult result = runChanged(folder, HYBRID);
        List<String> shown = result.table("designs").shownColumns().stream()
                .map(Column::name)
                .toList();
        assertEquals(List.of("pv", "battery", "generator", "npc", "lcoe"), shown.subList(0, 5));
        assertEquals(
                List.of(),
                shown.stream()
                        .filter(
                                List.of("wind", "converter", "import", "bill", "quality", "payback", "utilisation")
                                        ::contains)
                        .toList());
        assertEquals(List.of(), result.table("weights").shownColumns());
        assertEquals(List.of(0.0, 0.0), List.of(figure(result, "wind"), figure(result, "converter")));
        assertEquals(result.findings().size(), Set.copyOf(result.findings()).size());
    }

    @Test
    void namesEveryDefaultPriceAndWarnsInAnotherCurrency() {
        Problem notice = notice(
                runChanged(
                        folder,
                        "goal = cost  pv { price = 60000 per kW }  generator { size = 1 kW  price = 30000 per kW  fuel_price = 95 per L }"),
                SizingCodes.DEFAULT_PRICE,
                "PV upkeep at 20 per kW",
                "battery upkeep",
                "running_cost at 0.02 per kW/h",
                "energy_value");
        assertEquals(Severity.WARNING, notice.severity());
        assertTrue(runChanged(folder, "").figure("Payback").note().contains("0.6 per kWh"));
    }

    @Test
    void saysThatAnIdlingGeneratorCouldChargeTheBattery() {
        String mast =
                "load = 1.5 kW  goal = cost  battery { size = 0, 20 kWh }  generator { size = 10 kW  idle_fuel_use = 0.08 L/kWh %s }";
        notice(
                runBody(folder, mast.formatted("")),
                SizingCodes.DOUBTFUL_OPERATION,
                "never charges the battery",
                "cycle_charging");
        AnalysisResult charging = runBody(folder, mast.formatted("strategy = battery_first, cycle_charging"));
        assertEquals(20, best(charging, "battery"));
        assertTrue(best(charging, "generator_hours") < 2000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            required "kettle" = 2 kW from 7 h to 7.25 h                                              | 2.2
            required "a" = 1 kW from 23 h to 1.5 h  required "b" = 1 kW from 1.25 h to 4 h           | 2.2
            required "a" = 2 kW from 7.5 h to 8.5 h                                                  | 2.2
            """)
    void aShortUseKeepsItsPeak(String uses, double generator) {
        String body = "load { required \"base\" = 100 W  " + uses
                + " }  generator { size = 0.2 .. 3 kW step 0.2 kW }  goal = cost  max_unmet = 0 %";
        assertEquals(generator, best(runBody(folder, body), "generator"));
        assertEquals(
                Severity.WARNING,
                notice(runBody(folder, body + "  step = 1 h"), SizingCodes.STEP_TOO_LONG, "averaged away")
                        .severity());
    }

    @Test
    void anEnergyForAMonthIsThatOfEachNamedMonth() {
        Table months = runBody(
                        folder,
                        "load { required \"heat\" = 300 kWh/month in winter, april }  generator { size = 1 kW }  goal = cost")
                .table("monthly");
        assertArrayEquals(new double[] {300, 300, 0, 300, 0}, Arrays.copyOf(months.numbers("load"), 5), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "load = year  pv { profile = year }  battery { }  converter { size = 1, 2 kW }  generator { size = 2 kW  strategy = cycle_charging, load_following }  goal = cost",
                "load = year  pv { profile = year }  battery { strategy = self_consumption, peak_shaving  peak_target = 50 %, 90 % }  grid { import_price = 0.4 per kWh  demand_charge = 30 per kW }",
                "load = year  pv { profile = year }  wind { profile = year }  solar_share = 0 .. 100 % step 50 %  rounds = 3"
            })
    void aRowsSettingsComputeItsDesignAlone(String body) {
        Path study = Studies.write(folder, Plants.study(folder, body + "  sensitivity = 0 %  best_schedule = no"));
        Table designs = Studies.run(study).analysis("plant").table("designs");
        for (int row : new int[] {1, designs.rows() - 1}) {
            Table alone = Plants.runWith(study, designs.settings().orElseThrow().changes(row, Place.NOWHERE))
                    .table("designs");
            assertEquals(1, alone.rows());
            assertEquals(designs.numbers("npc")[row], alone.numbers("npc")[0], 1e-5);
        }
    }

    @Test
    void aKindThatIsShownNamesItsBattery() {
        AnalysisResult result = runChanged(
                folder, "goal = cost  pv { size = 6 kW }  battery { size = 0, 10, 20 kWh }  max_unmet = 90 %");
        Column shown = result.table("kinds").shownColumns().get(0);
        assertEquals("PV alone", shown.show(0));
        Chart.Xy front = (Chart.Xy) result.charts().get(0);
        assertEquals(
                List.of("PV alone", "PV and battery"),
                front.series().stream().map(Series::name).limit(2).toList());

        Table kinds =
                runChanged(folder, "goal = cost  battery { size = 0, 30 kWh }").table("kinds");
        assertEquals(List.of("PV only"), kinds.texts("kind"));
        assertEquals("PV and battery", kinds.shownColumns().get(0).show(0));
    }

    /** Each has flows of under 0.1 % of the load; the last also lives off its initial charge. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "converter { size = 3 kW  efficiency = 99.9 % }  wind { size = 0.002 kW }  generator { size = 2 kW  minimum_load = 60 %  strategy = cycle_charging }",
                "converter { size = 3 kW }  pv { size = 6.5 kW }  wind { size = 0.002 kW }  grid { import_price = 0.3 per kWh }",
                "pv { size = 0.003 kW }  generator { size = 0.9 kW }"
            })
    void eachNodeOfTheEnergyFlowsEqualsItsTotal(String changes) {
        assertNodesEqualTotals(runChanged(folder, "goal = cost  " + changes));
    }

    @Test
    void standbyPowerIsTakenFromItsSourceInTheEnergyFlows() {
        String study = Plants.changed(folder, "goal = cost  grid { import_price = 0.3 per kWh }");
        Path data = folder.resolve("year.csv");
        Project.write(data, Project.read(data).replace(":00,1,0,", ":00,1,-0.002,"));
        AnalysisResult result = Plants.run(folder, study);
        assertEquals(6 * 365 * (4 - 20 * 0.002), best(result, "pv_energy"), 1e-6);
        assertNodesEqualTotals(result);
    }

    private static void assertNodesEqualTotals(AnalysisResult result) {
        List<Chart.Sankey.Flow> flows = result.charts().stream()
                .flatMap(chart -> chart instanceof Chart.Sankey sankey ? sankey.flows().stream() : Stream.empty())
                .toList();
        ToDoubleFunction<String> out = node -> flows.stream()
                .filter(flow -> flow.from().equals(node))
                .mapToDouble(Chart.Sankey.Flow::value)
                .sum();
        ToDoubleFunction<String> in = node -> flows.stream()
                .filter(flow -> flow.to().equals(node))
                .mapToDouble(Chart.Sankey.Flow::value)
                .sum();
        Map.of(
                        "PV",
                        "pv_energy",
                        "wind",
                        "wind_energy",
                        "generator",
                        "generator_energy",
                        "import",
                        "import",
                        "unmet",
                        "unmet")
                .forEach((node, column) -> assertEquals(best(result, column), out.applyAsDouble(node), 1e-6, node));
        Map.of("export", "export", "curtailed", "spilled")
                .forEach((node, column) -> assertEquals(best(result, column), in.applyAsDouble(node), 1e-6, node));
        assertEquals(8760, in.applyAsDouble("load"), 1e-6);
        assertEquals(in.applyAsDouble("battery"), out.applyAsDouble("battery"), 1e-6);
    }
}
