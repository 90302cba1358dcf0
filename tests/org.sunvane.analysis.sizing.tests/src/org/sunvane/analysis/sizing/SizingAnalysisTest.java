package org.sunvane.analysis.sizing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sunvane.analysis.sizing.Plants.best;
import static org.sunvane.analysis.sizing.Plants.runBody;
import static org.sunvane.analysis.sizing.Plants.runChanged;
import static org.sunvane.engine.testing.Notices.notice;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.engine.testing.Studies;
import org.sunvane.testing.Project;

/** Expected values are worked by hand on the made-up year: 6 kW of PV and 20 kWh of battery just carry its load. */
class SizingAnalysisTest {
    @TempDir
    private Path folder;

    @Test
    void findsTheSmallestPlantThatCarriesTheLoadAndSaysSoFirst() {
        AnalysisResult result = runChanged(folder, """
                pv { size = 0 .. 10 kW step 1 kW }  battery { size = 0 .. 40 kWh step 5 kWh }
                goal = cost  max_unmet = 0 %""");
        assertArrayEquals(
                new double[] {6, 20, 0, 0, 8760},
                Stream.of("pv", "battery", "unmet", "spilled", "pv_energy")
                        .mapToDouble(name -> best(result, name))
                        .toArray());
        assertTrue(
                result.findings()
                        .get(0)
                        .startsWith(
                                "The recommended plant has 6 kW of PV and a battery of 20 kWh. Of 99 designs tried, it is the cheapest"),
                result.findings().get(0));
        assertEquals(
                best(result, "npc"),
                Arrays.stream(result.table("costs").numbers("total")).sum(),
                1e-9);
        assertArrayEquals(
                new double[] {0, 25, 50, 75, 100, 95},
                Arrays.copyOfRange(result.table("hourly").numbers("charge"), 9, 15),
                1e-9);
        assertEquals(744, result.table("monthly").numbers("load")[0]);
        assertEquals(List.of(notice(result, SizingCodes.DEFAULT_PRICE, "PV upkeep")), result.notices());
    }

    @Test
    void showsTheNearestDesignAndWhatItLacks() {
        AnalysisResult result = runChanged(
                folder,
                "battery { size = 0 .. 10 kWh step 5 kWh  initial_charge = 0 % }  goal = cost  max_unmet = 0 %");
        assertEquals(10 * 365, best(result, "unmet"), 1e-9);
        assertTrue(
                result.findings().get(0).contains("it lacks 3,650 kWh a year, and up to 1 kW at once"),
                result.findings().get(0));
        assertEquals(Severity.WARNING, notice(result, SizingCodes.INFEASIBLE).severity());
        assertTrue(notice(result, SizingCodes.EDGE).message().contains("battery, 10 kWh, is on the upper edge"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "0.995, 1"})
    void aGeneratorIsOnTheEdgeOnlyIfItLeavesLoadUnmet(double largest, int warnings) {
        AnalysisResult result =
                runBody(folder, "load = year  goal = cost  generator { size = 0.5, " + largest + " kW }");
        assertEquals(largest, best(result, "generator"));
        assertEquals(
                warnings,
                result.notices().stream()
                        .filter(notice -> notice.code().equals(SizingCodes.EDGE))
                        .count());
    }

    @Test
    void upkeepMaySayThatItIsYearly() {
        assertEquals(
                best(runChanged(folder, "pv { upkeep = 30 per kW }  battery { upkeep = 7 per kWh }"), "npc"),
                best(
                        runChanged(
                                folder, "pv { upkeep = 30 per kW/year }  battery { upkeep = 7000 per MWh per year }"),
                        "npc"),
                1e-9);
    }

    @Test
    void theTableOfDesignsSaysWhenItIsCutAndCanHoldThemAll() {
        String grid =
                "pv { size = 1 .. 11 kW step 1 kW }  battery { size = 1 .. 100 kWh step 1 kWh }  sensitivity = 0 %";
        Table cut = runChanged(folder, grid).table("designs");
        Table whole = runChanged(folder, grid + "  keep = 2000").table("designs");
        assertEquals(List.of(1000, 1100), List.of(cut.rows(), whole.rows()));
        assertEquals(
                List.of(true, false),
                Stream.of(cut, whole)
                        .map(table -> table.note().contains("the best 1,000; set keep"))
                        .toList());
    }

    @Test
    void saysWhenItsWeatherWasMadeFromMeans() {
        Project.write(
                folder.resolve("days.csv"),
                LocalDate.of(2019, 1, 1)
                        .datesUntil(LocalDate.of(2020, 1, 1))
                        .map(day -> day + "," + (3 + day.getDayOfYear() % 5))
                        .collect(Collectors.joining("\n", "date,wind [m/s]\n", "\n")));
        StudyResult study = Studies.run(folder, """
                site farm { latitude = 10 deg  longitude = 0 deg }
                data days = "days.csv"
                weather made { site = farm  data = days  radiation = 5 kWh/m2/d }
                sizing windy {
                  weather = made  load = 1 kW
                  wind { rated_power = 5 kW  rated_speed = 11 m/s  count = 1 }
                }
                sizing mixed extends windy { pv { size = 3 kW } }
                """);
        Map.of("windy", "made from daily means", "mixed", "made from monthly means")
                .forEach((name, words) -> {
                    AnalysisResult result = study.analysis(name);
                    assertTrue(result.findings().stream().anyMatch(text -> text.contains(words)), name);
                });
    }

    @Test
    void aPlantThatNeverPaysBackHasNoQuality() {
        AnalysisResult result = runChanged(folder, "economics { energy_value = 0.01 per kWh }");
        assertTrue(Double.isNaN(best(result, "quality")));
        assertTrue(notice(result, SizingCodes.INFEASIBLE).message().contains("never pays back"));
    }

    @Test
    void saysHowOftenTheWinnerFailsAndHowMuchARivalWouldSave() {
        AnalysisResult result = runChanged(
                folder, "battery { size = 16, 20 kWh  initial_charge = 62.5 % }  goal = cost  max_unmet = 0 %");
        double[] own = result.table("sensitivity").numbers("npc");
        double[] rival = result.table("sensitivity").numbers("best_npc");
        // With less PV or more load it fails. With a fifth less load, 16 kWh are enough.
        String saving = Numbers.significant(100 * (1 - rival[6] / own[6]), 2);
        assertEquals(16, result.table("sensitivity").numbers("best_battery")[6]);
        assertTrue(
                result.findings().stream()
                        .anyMatch(text -> text.endsWith(
                                "no longer feasible in 2 of the 8 cases. In the others, a close rival is at most "
                                        + saving + " % cheaper.")),
                result.findings()::toString);
    }

    @Test
    void searchesListsOfSizesInAnyOrder() {
        String lists =
                "pv { size = 9, 5, 6.5 kW }  battery { size = 30 kWh, 10 kWh, 21000 Wh }  goal = cost  max_unmet = 0 %";
        for (String search : List.of("", "optimizer = de")) {
            AnalysisResult result = runChanged(folder, lists + " " + search);
            assertEquals(9, result.table("designs").rows());
            assertEquals(6.5, best(result, "pv"));
            assertEquals(21, best(result, "battery"));
        }
    }

    @Test
    void aRoundTripEfficiencyIsSharedByChargeAndDischarge() {
        Table monthly = runBody(folder, """
                load { required "lamp" = 1 kW from 20 h to 21 h }  pv { profile = year  size = 1 kW }
                battery { size = 10 kWh  initial_charge = 100 %  round_trip_efficiency = 64 % }""").table("monthly");
        assertEquals(28, monthly.numbers("discharged")[1], 1e-9);
        assertEquals(28 / 0.64, monthly.numbers("charged")[1], 1e-9);
    }

    @Test
    void aPlantThatServesNothingHasNoCostOfEnergy() {
        AnalysisResult result = runChanged(folder, "load = 5 kWh/d  pv { size = 0 kW }  battery { size = 0 kWh }");
        assertTrue(Double.isNaN(best(result, "lcoe")));
        assertTrue(notice(result, SizingCodes.INFEASIBLE).message().contains("serves no load"));
    }

    @Test
    void saysWhyTheBestQualityLeavesMuchUnmet() {
        AnalysisResult result = runChanged(folder, "pv { size = 2, 3 kW }");
        assertTrue(notice(result, SizingCodes.UNRELIABLE).message().contains("49.9 % of the load unmet"));
    }

    @Test
    void aPriceMovesTheCostAsANewRunWould() {
        Table cases = runChanged(folder, "").table("sensitivity");
        assertEquals(List.of("pv_price", "pv_price"), cases.texts("factor").subList(0, 2));
        assertEquals(best(runChanged(folder, "pv { price = 1200 per kW }"), "npc"), cases.numbers("npc")[1], 1e-9);
    }

    @Test
    void anOptimizerReachesTheSamePlantWithNoSteps() {
        AnalysisResult result = Plants.run(
                folder,
                "optimizer quick = de { population = 16  iterations = 60  runs = 2 }\n"
                        + Plants.changed(
                                folder,
                                "pv { size = 0 .. 10 kW }  battery { size = 0 .. 40 kWh }  goal = cost  max_unmet = 0 %  optimizer = quick"));
        assertEquals(6, best(result, "pv"), 0.05);
        assertEquals(20, best(result, "battery"), 0.05);
        assertEquals(2, result.table("runs").rows());
    }

    @Test
    void choosesRangesFromTheLoadAndSaysSo() {
        AnalysisResult result = runBody(folder, "load = 48 kWh/d  generator { }  goal = cost");
        assertEquals(2, best(result, "generator"));
        assertEquals(0.24 * 48 * 365, best(result, "fuel"), 1e-9);
        assertTrue(notice(result, SizingCodes.RANGE).message().contains("0 .. 2 kW step 0.5 kW"));
        assertTrue(notice(result, SizingCodes.FLAT_LOAD).message().contains("2 kW"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load = 0 kW                                                                      | no-load
            load { required "a" = 1 kW in winter }  scenario "a" { start = "06-01" }         | no-load
            load { required "a" = 365 kWh/year on weekends }                                 | wrong-clause
            battery { round_trip_efficiency = 90 % }                                         | sizing-conflict
            solar_share = 0 .. 100 % step 0.05 %  scenarios = seasons  scenarios_per_season = 30 | search-too-large
            scenario "late" { start = "12-30" }                                              | scenario-outside-data
            solar_share = 100 %  scenario "night" { pv_factor = 0 % }                        | no-output
            step = 1 min  pv { size = 1 .. 2000 kW step 1 kW }  autonomy = 0 .. 99 d step 1 h | search-too-large
            """)
    void refusesWhatCannotBeSized(String changes, String code) {
        assertEquals(
                code, Studies.failure(folder, Plants.changed(folder, changes)).code());
    }

    @Test
    void aRivalWithABatteryIsNotCalledPvOnly() {
        AnalysisResult result =
                Plants.runChanged(folder, "goal = cost  pv { size = 6, 12 kW }  wind { size = 0, 2 kW }");

        String findings = String.join(" ", result.findings());
        assertTrue(findings.contains("the best plant with PV, wind and battery costs"), findings);
        AnalysisResult windy = Plants.runChanged(
                folder,
                "goal = cost  pv { size = 0, 6 kW }  wind { size = 0, 4 kW  price = 1 per kW  upkeep = 0 per kW }  battery { size = 30 kWh }");
        String others = String.join(" ", windy.findings());
        assertTrue(others.contains("the best plant with PV and battery costs"), others);
    }
}
