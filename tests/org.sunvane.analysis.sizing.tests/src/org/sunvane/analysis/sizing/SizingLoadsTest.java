package org.sunvane.analysis.sizing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sunvane.analysis.sizing.Plants.best;
import static org.sunvane.analysis.sizing.Plants.runChanged;
import static org.sunvane.engine.testing.Notices.notice;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.engine.testing.Studies;

/** Loads from appliances and files, and moving the optional ones, on the made-up year of {@link Plants}. */
class SizingLoadsTest {
    @TempDir
    private Path folder;

    /** 2019 starts on a Tuesday. Its winter has 90 days and its autumn 91, with 25 Saturdays and 26 Sundays in both. */
    @Test
    void aUseMayListDaysAndSeasons() {
        AnalysisResult result = runChanged(folder, """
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
    @CsvSource({"2 kW, 1460", "2 kWh/h, 1460", "2 kWh/d, 730", "7.2 MJ/day, 730", "500 kWh/year, 500"})
    void anAppliancesAmountIsAPowerOrThatPeriodsEnergy(String amount, double yearly) {
        AnalysisResult result = runChanged(folder, "load { required \"pump\" = " + amount + " from 8 h to 10 h }");
        assertEquals(yearly, result.table("loads").numbers("energy")[0], 1e-9);
    }

    @Test
    void minuteStepsKeepTheEnergyAndShowAPeakThatHoursHide() {
        String kettle = "load { required \"kettle\" = 6 kW from 20 h to 20.1 h }  battery { max_rate = 0.1 per h }";
        assertEquals(0, best(runChanged(folder, kettle + "  step = 1 h"), "unmet"));
        AnalysisResult minutes = runChanged(folder, kettle + "  step = 1 min");
        assertEquals((6 - 2) * 0.1 * 365, best(minutes, "unmet"), 1e-6);
        assertEquals(8760, best(minutes, "pv_energy"), 1e-6);
        assertEquals(8760, minutes.table("hourly").rows());
    }

    @Test
    void managementMovesAnOptionalLoadIntoTheSunAndReportsTheGain() {
        AnalysisResult result = runChanged(folder, """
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
        AnalysisResult result = runChanged(folder, """
                load { required "night" = 1 kW from 20 h to 24 h  optional "kiln" = 3 kW from 7 h to 8 h }
                pv { size = 2 kW }  battery { size = 4 kWh  initial_charge = 0 % }""");
        // At 10 h the battery is empty, so 1 kWh would be unmet. At 13 h it is full, and the night then lacks 1 kWh.
        assertEquals(6, result.table("moves").numbers("shift")[0]);
        assertEquals(0, result.table("hourly").numbers("unmet")[13]);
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
            0 h             | load { required "oven" = 1 kW from 18 h to 19 h }                     | the load are read as UTC all
            0 h             | load { required "oven" = 1 kW on weekends }                           | the load are
            0 h             | grid { import_price = 0.3 per kWh, 0.2 per kWh from 22 h to 7 h }     | the tariff are
            "Africa/Lagos"  | grid { import_price = 0.3 per kWh, 0.2 per kWh from 22 h to 7 h }     | read as UTC+01:00 all
            0 h             | grid { import_price = 0.3 per kWh  daily_outage = 2 h from 18 h }     | the outages are
            0 h             | grid { import_price = 0.3 per kWh  outage "a" { start = "01-19 17:00"  length = 2 h } } | the outages are
            """)
    void warnsOfLocalTimesUntilASiteGivesTheirZone(String dataZone, String times, String words) {
        for (String site : List.of("", "site = zoneless ")) {
            assertEquals(
                    Severity.WARNING,
                    notice(runOnClock(dataZone, site + times), SizingCodes.FOREIGN_CLOCK, words)
                            .severity());
        }
        assertFalse(doubtsTheClock(runOnClock(dataZone, "site = zoned " + times)));
    }

    @Test
    void theClockIsOfNoConcernWithoutLocalTimes() {
        assertFalse(doubtsTheClock(runOnClock("0 h", "site = zoneless  grid { import_price = 0.3 per kWh }")));
    }

    private AnalysisResult runOnClock(String dataZone, String changes) {
        return Plants.run(
                folder,
                """
                site zoneless { latitude = 10 deg  longitude = 3 deg }
                site zoned { latitude = 10 deg  longitude = 3 deg  time_zone = 1 h }
                """
                        + Plants.study(
                                        folder,
                                        "pv { profile = year  size = 1 kW }  sensitivity = 0 %  best_schedule = no  "
                                                + (changes.contains("load {") ? "" : "load = year  ") + changes)
                                .replace("\"year.csv\"", "\"year.csv\" { time_zone = " + dataZone + " }"));
    }

    private static boolean doubtsTheClock(AnalysisResult result) {
        return result.notices().stream().anyMatch(notice -> notice.code().equals(SizingCodes.FOREIGN_CLOCK));
    }
}
