package org.sunvane.analysis.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sunvane.analysis.sizing.Plants.figure;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Figure;

/** A battery beside PV that is already owned, on the made-up year of {@link Plants}. */
class ExistingPlantTest {
    @TempDir
    private Path folder;

    private AnalysisResult run(String pvPrice, String battery, String more) {
        return Plants.runChanged(folder, """
                pv { price = %s per kW }  grid { import_price = 0.3 per kWh }
                battery { %s  upkeep = 0 per kWh  initial_charge = 0 %%  life = 10 years  cycles = 10000 }
                economics { horizon = 10 years  discount = 0 %% }  sensitivity = 0 %%  best_schedule = no
                """.formatted(pvPrice, battery) + more);
    }

    private static List<String> npvTiles(AnalysisResult result) {
        return result.shownFigures().stream()
                .map(Figure::id)
                .filter(id -> id.endsWith("npv"))
                .toList();
    }

    /** Independently computed: 5 kWh a day at 0.3 is 547.5 a year, for 1,500. */
    @ParameterizedTest
    @ValueSource(strings = {"size = 0, 5 kWh", "size = 5 kWh"})
    void theHeadlinesAreThoseOfTheAddition(String size) {
        AnalysisResult result = run("0", size, "");
        assertEquals(547.5, figure(result, "added_savings"), 1e-6);
        assertEquals(5475 - 1500, figure(result, "added_npv"), 1e-6);
        assertEquals(1500 / 547.5, figure(result, "added_discounted_payback"), 1e-9);
        assertEquals(List.of("added_npv"), npvTiles(result));
        assertEquals(figure(result, "base_npc") - figure(result, "npc"), figure(result, "npv"), 1e-9);
        String finding = result.findings().get(1);
        assertTrue(finding.contains("Adding a battery of 5 kWh takes an investment of 1,500"), finding);
    }

    @Test
    void ownedPvOnTheDcBusKeepsAConverter() {
        AnalysisResult result =
                run("0", "size = 5 kWh", "converter { size = 1 kW  efficiency = 100 %  price = 100 per kW }");
        assertEquals(547.5, figure(result, "added_savings"), 1e-6);
    }

    @Test
    void saysSoIfNoAdditionPays() {
        AnalysisResult result = run("0", "size = 0, 5 kWh  price = 3000 per kWh", "");
        assertEquals(0, figure(result, "added_npv"), 1e-6);
        assertEquals(List.of(), npvTiles(result));
        assertTrue(
                result.findings().get(1).contains("No addition"),
                result.findings().get(1));
    }

    @Test
    void pvWithAPriceIsNotOwned() {
        assertEquals(List.of("npv"), npvTiles(run("100", "size = 0, 5 kWh", "")));
    }
}
