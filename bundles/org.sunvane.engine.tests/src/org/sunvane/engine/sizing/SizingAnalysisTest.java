package org.sunvane.engine.sizing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sunvane.engine.sizing.Plants.best;
import static org.sunvane.engine.sizing.Plants.notice;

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
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.engine.Studies;
import org.sunvane.testing.Project;

/** Expected values are worked by hand on the made-up year: 6 kW of PV and 20 kWh of battery just carry its load. */
class SizingAnalysisTest {
    @TempDir
    private Path folder;

    @Test
    void findsTheSmallestPlantThatCarriesTheLoadAndSaysSoFirst() {
        AnalysisResult result = changed("""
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
        assertEquals(List.of(), result.notices());
    }

    @Test
    void showsTheNearestDesignAndWhatItLacks() {
        AnalysisResult result = changed(
                "battery { size = 0 .. 10 kWh step 5 kWh  initial_charge = 0 % }  goal = cost  max_unmet = 0 %");
        assertEquals(10 * 365, best(result, "unmet"), 1e-9);
        assertTrue(
                result.findings().get(0).contains("it lacks 3,650 kWh a year, and up to 1 kW at once"),
                result.findings().get(0));
        assertEquals(Severity.WARNING, notice(result, SizingCodes.INFEASIBLE).severity());
        assertTrue(notice(result, SizingCodes.EDGE).message().contains("battery, 10 kWh, is on the upper edge"));
    }

    /** 2019 starts on a Tuesday. Its winter has 90 days and its autumn 91, with 25 Saturdays and 26 Sundays in both. */
    @Test
    void aUseMayListDaysAndSeasons() {
        AnalysisResult result = changed("""
                load {
                  required "heat" = 1 kW from 1 h to 2 h in winter, autumn
                  required "pump" = 1 kW on monday, tuesday, weekends from 1 h to 2 h
                  required "sauna" = 1 kW from 1 h to 2 h on saturday, sunday in autumn, winter, 2 kW from 3 h to 4 h
                  required "both" = 1 kW from 1 h to 2 h in winter, year
                }""");
        assertArrayEquals(
                new double[] {181, 52 + 53 + 104, 51 + 730, 90 + 8760},
                result.table("loads").numbers("energy"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "0.995, 1"})
    void aGeneratorIsOnTheEdgeOnlyIfItLeavesLoadUnmet(double largest, int warnings) {
        AnalysisResult result = run("load = year  goal = cost  generator { size = 0.5, " + largest + " kW }");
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
                best(changed("pv { upkeep = 30 per kW }  battery { upkeep = 7 per kWh }"), "npc"),
                best(changed("pv { upkeep = 30 per kW/year }  battery { upkeep = 7000 per MWh per year }"), "npc"),
                1e-9);
    }

    @Test
    void theTableOfDesignsSaysWhenItIsCutAndCanHoldThemAll() {
        String grid =
                "pv { size = 1 .. 11 kW step 1 kW }  battery { size = 1 .. 100 kWh step 1 kWh }  sensitivity = 0 %";
        Table cut = changed(grid).table("designs");
        Table whole = changed(grid + "  keep = 2000").table("designs");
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
        AnalysisResult result = changed("economics { energy_value = 0.01 per kWh }");
        assertTrue(Double.isNaN(best(result, "quality")));
        assertTrue(notice(result, SizingCodes.INFEASIBLE).message().contains("never pays back"));
    }

    @Test
    void managementMovesAnOptionalLoadIntoTheSunAndReportsTheGain() {
        AnalysisResult result = changed("""
                load { required "base" = 100 W from 10 h to 14 h  optional "washer" = 2 kWh/d from 17 h to 18 h on weekdays }
                battery { size = 0 kWh }  management { window = 4 h }""");
        assertArrayEquals(new double[] {2 * 261, 0}, result.table("management").numbers("unmet"), 1e-9);
        assertArrayEquals(new double[] {0, 2 * 261}, result.table("loads").numbers("moved"), 1e-9);
        assertEquals(-4, result.table("moves").numbers("shift")[0]);
        assertEquals(2.1, result.table("hourly").numbers("load")[13], 1e-12);
        assertTrue(
                result.findings().stream().anyMatch(text -> text.contains("unmet load from 522 to 0 kWh")),
                result.findings()::toString);
    }

    @Test
    void aLoadBeyondThePvsPowerWaitsUntilTheBatteryHasCharge() {
        AnalysisResult result = changed("""
                load { required "night" = 1 kW from 20 h to 24 h  optional "kiln" = 3 kW from 7 h to 8 h }
                pv { size = 2 kW }  battery { size = 4 kWh  initial_charge = 0 % }""");
        // At 10 h the battery is empty, so 1 kWh would be unmet. At 13 h it is full, and the night then lacks 1 kWh.
        assertEquals(6, result.table("moves").numbers("shift")[0]);
        assertEquals(0, result.table("hourly").numbers("unmet")[13]);
    }

    @Test
    void saysHowOftenTheWinnerFailsAndHowMuchARivalWouldSave() {
        AnalysisResult result =
                changed("battery { size = 16, 20 kWh  initial_charge = 62.5 % }  goal = cost  max_unmet = 0 %");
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
    void sweepsSharesAndAutonomiesOverTheSeasons() {
        AnalysisResult result = run(Plants.UNSIZED + """
                solar_share = 0 .. 100 % step 25 %  autonomy = 1 .. 5 days  reserve = 50 %  rounds = 3
                scenarios = seasons  aggregate = median""");
        Table sweep = result.table("sweep");
        assertEquals(3 * 25, sweep.rows());
        assertEquals(24 / (0.8 * 0.95), sweep.numbers("battery")[0], 1e-9);
        assertEquals(1.5 * 6, sweep.numbers("pv")[24], 1e-9);
        assertEquals(Arrays.stream(sweep.numbers("quality")).max().orElseThrow(), best(result, "quality"));
        assertEquals(
                List.of("winter", "spring", "summer", "autumn"),
                result.table("seasons").texts("season"));
        assertEquals(5 + 1, ((Chart.Xy) result.charts().get(0)).series().size());
        assertTrue(notice(result, SizingCodes.HEMISPHERE).message().contains("northern"));
        assertTrue(notice(result, SizingCodes.DEFAULT_PRICE).message().contains("PV at 1200 per kW"));
    }

    @Test
    void weighsTheUsersOwnScenarios() {
        AnalysisResult result = changed("""
                scenario "usual" { start = "06-01"  length = 2 days  weight = 3 }
                scenario "dark" { start = "2019-01-10"  length = 1 days  pv_factor = 0 % }
                scenario "away" { start = "08-01"  load = 12 kWh/d  weight = 4 }""");
        assertArrayEquals(new double[] {48, 24, 60}, result.table("scenarios").numbers("load"), 1e-9);
        assertEquals(14 * 365 / 8.0, best(result, "unmet"), 1e-9);
        assertEquals(
                List.of("summer", "winter", "summer"), result.table("scenarios").texts("season"));
    }

    @Test
    void seasonsWithNoLoadStillCountForTheYear() {
        AnalysisResult result = changed(
                "load { required \"heater\" = 1 kW in winter }  pv { size = 0 kW }  battery { size = 0 kWh }  generator { size = 1 kW }  scenarios = seasons");
        // Five-day periods cannot follow the season's edges, nor the year's: a few days are lost.
        assertEquals(90 * 24, best(result, "generator_energy"), 5 * 24);
        assertEquals(12, result.table("scenarios").rows());
        assertTrue(Double.isNaN(result.table("scenarios").numbers("quality")[6]));
        assertTrue(Double.isFinite(best(result, "quality")));
    }

    @Test
    void searchesListsOfSizesInAnyOrder() {
        String lists =
                "pv { size = 9, 5, 6.5 kW }  battery { size = 30 kWh, 10 kWh, 21000 Wh }  goal = cost  max_unmet = 0 %";
        for (String search : List.of("", "optimizer = de")) {
            AnalysisResult result = changed(lists + " " + search);
            assertEquals(9, result.table("designs").rows());
            assertEquals(6.5, best(result, "pv"));
            assertEquals(21, best(result, "battery"));
        }
    }

    @Test
    void aRoundTripEfficiencyIsSharedByChargeAndDischarge() {
        Table monthly = run("""
                load { required "lamp" = 1 kW from 20 h to 21 h }  pv { profile = year  size = 1 kW }
                battery { size = 10 kWh  initial_charge = 100 %  round_trip_efficiency = 64 % }""").table("monthly");
        assertEquals(28, monthly.numbers("discharged")[1], 1e-9);
        assertEquals(28 / 0.64, monthly.numbers("charged")[1], 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"2 kW, 1460", "2 kWh/h, 1460", "2 kWh/d, 730", "7.2 MJ/day, 730", "500 kWh/year, 500"})
    void anAppliancesAmountIsAPowerOrThatPeriodsEnergy(String amount, double yearly) {
        AnalysisResult result = changed("load { required \"pump\" = " + amount + " from 8 h to 10 h }");
        assertEquals(yearly, result.table("loads").numbers("energy")[0], 1e-9);
    }

    @Test
    void minuteStepsKeepTheEnergyAndShowAPeakThatHoursHide() {
        String kettle = "load { required \"kettle\" = 6 kW from 20 h to 20.1 h }  battery { max_rate = 0.1 per h }";
        assertEquals(0, best(changed(kettle), "unmet"));
        AnalysisResult minutes = changed(kettle + "  step = 1 min");
        assertEquals((6 - 2) * 0.1 * 365, best(minutes, "unmet"), 1e-6);
        assertEquals(8760, best(minutes, "pv_energy"), 1e-6);
        assertEquals(8760, minutes.table("hourly").rows());
    }

    @Test
    void aPlantThatServesNothingHasNoCostOfEnergy() {
        AnalysisResult result = changed("load = 5 kWh/d  pv { size = 0 kW }  battery { size = 0 kWh }");
        assertTrue(Double.isNaN(best(result, "lcoe")));
        assertTrue(notice(result, SizingCodes.INFEASIBLE).message().contains("serves no load"));
    }

    @Test
    void saysWhyTheBestQualityLeavesMuchUnmet() {
        AnalysisResult result = changed("pv { size = 2, 3 kW }");
        assertTrue(notice(result, SizingCodes.UNRELIABLE).message().contains("49.9 % of the load unmet"));
    }

    @Test
    void aPriceMovesTheCostAsANewRunWould() {
        Table cases = changed("").table("sensitivity");
        assertEquals(List.of("pv_price", "pv_price"), cases.texts("factor").subList(0, 2));
        assertEquals(best(changed("pv { price = 1200 per kW }"), "npc"), cases.numbers("npc")[1], 1e-9);
    }

    @Test
    void warnsWhenScenariosLiveOffTheInitialCharge() {
        AnalysisResult result = changed("pv { size = 1 kW }  battery { size = 200 kWh }  scenarios = seasons");
        assertEquals(0, best(result, "unmet"));
        assertEquals(Severity.WARNING, notice(result, SizingCodes.OPTIMISTIC).severity());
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
        AnalysisResult result = run("load = 48 kWh/d  generator { }  goal = cost");
        assertEquals(2, best(result, "generator"));
        assertEquals(0.24 * 48 * 365, best(result, "fuel"), 1e-9);
        assertTrue(notice(result, SizingCodes.RANGE).message().contains("0 .. 2 kW step 0.5 kW"));
        assertTrue(notice(result, SizingCodes.FLAT_LOAD).message().contains("2 kW"));
    }

    @Test
    void twoComparisonsImplyTheThird() {
        Table weights = changed("priorities { continuity over utilisation = 2  payback over utilisation = 5 }")
                .table("weights");
        assertArrayEquals(new double[] {0.25, 0.125, 0.625}, weights.numbers("weight"), 1e-12);
    }

    @Test
    void alignsAHalfHourlyLoadOfOtherYearsByTheCalendar() {
        String house =
                Plants.load(folder, "2011-07-01T00:00", 30, 48 * 731, row -> row % 48 >= 20 && row % 48 < 28 ? 6 : 0);
        AnalysisResult result =
                Plants.run(folder, house + Plants.changed(folder, "load = house  battery { size = 0 kWh }"));
        assertEquals(0, best(result, "unmet"));
        assertArrayEquals(
                new double[] {24 * 366, 24 * 365}, result.table("yearly").numbers("load"), 1e-9);
        assertEquals(24 * 365.5, best(result, "pv_energy"), 1e-9);
        assertEquals(Severity.WARNING, notice(result, "matched-by-calendar").severity());
    }

    @Test
    void fillsAShortGapInTheLoadWithANoticeAndRefusesALongOne() {
        String study = Plants.changed(folder, "load = house");
        AnalysisResult result = Plants.run(
                folder, Plants.load(folder, "2019-01-01T00:00", 60, 8760, row -> row == 100 ? Double.NaN : 1) + study);
        assertEquals(0, best(result, "spilled"));
        assertEquals(102, notice(result, SizingCodes.LOAD_FILLED).place().line());

        String week = Plants.load(folder, "2019-01-01T00:00", 60, 8760, row -> row / 168 == 3 ? Double.NaN : 1);
        assertEquals(SizingCodes.BAD_LOAD, Studies.failure(folder, week + study).code());
    }

    @Test
    void refusesANegativeLoadAtItsLine() {
        String house = Plants.load(folder, "2019-01-01T00:00", 60, 48, row -> row == 7 ? -0.5 : 1);
        Problem problem = Studies.failure(folder, house + Plants.changed(folder, "load = house"));
        assertEquals(SizingCodes.BAD_LOAD, problem.code());
        assertEquals(9, problem.place().line());
    }

    @ParameterizedTest
    @CsvSource({"10, 1", "0, 0", "2, 0"})
    void warnsWhenALoadComesFromAnotherPartOfTheWorld(int zone, int warnings) {
        String study =
                Plants.load(folder, "2019-01-01T00:00", 60, 8760, row -> 1).strip()
                        + " { time_zone = " + zone + " h }\n"
                        + "site rome { latitude = 42 deg  longitude = 12 deg  time_zone = 1 h }\n"
                        + Plants.changed(folder, "site = rome  load = house");
        assertEquals(
                warnings,
                Plants.run(folder, study).notices().stream()
                        .filter(notice -> notice.code().equals(SizingCodes.FOREIGN_CLOCK))
                        .count());
    }

    @Test
    void warnsWhenAppliancesRunOnAForeignClock() {
        String study = "site sydney { latitude = -34 deg  longitude = 151 deg }\n"
                + Plants.changed(folder, "site = sydney  load { required \"oven\" = 1 kW from 18 h to 19 h }")
                        .replace("\"year.csv\"", "\"year.csv\" { time_zone = 0 h }");
        assertTrue(notice(Plants.run(folder, study), SizingCodes.FOREIGN_CLOCK)
                .message()
                .contains("10.1 h"));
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

    private AnalysisResult changed(String changes) {
        return Plants.run(folder, Plants.changed(folder, changes));
    }

    private AnalysisResult run(String body) {
        return Plants.run(folder, Plants.study(folder, body));
    }
}
