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
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.engine.testing.Studies;
import org.sunvane.testing.Project;

/** Plants on the grid. Expected values are worked by hand on the made-up year of {@link Plants}, which is 2019. */
class SizingGridTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import_price = 0.2 per kWh                                                          | 1752
            import_price = 200 per MWh  fixed_charge = 1 per day  demand_charge = 10 per kW/month | 2237
            import_price = 0.2 per kWh, -0.1 per kWh from 23 h to 1 h                            | 1533
            import_price = 0.2 per kWh, 1.2 per kWh from 17 h to 18 h on saturday, sunday        | 1856
            import_price = 0.2 per kWh, 0.3 per kWh in february, summer                          | 2040
            import_price = 0.2 per kWh, 1.2 per kWh from 17.5 h to 18 h                          | 1934.5
            import_price = 0.2 per kWh  import_limit = 0.5 kW                                    | 876
            import_price = 0.2 per kWh  daily_outage = 6 h from 21 h                             | 1314
            import_price = 0.2 per kWh  outage "storm" { start = "03-01 06:00"  length = 60 h }  | 1740
            """)
    void billsTheGridAlone(String grid, double bill) {
        AnalysisResult result = runBody(folder, "load = year  grid { " + grid + " }");
        assertEquals(bill, best(result, "bill"), 1e-8);
        assertEquals(
                bill, DoubleStream.of(result.table("bills").numbers("bill")).sum(), 1e-8);
        assertTrue(
                result.findings().get(0).startsWith("The grid alone costs "),
                result.findings().get(0));
    }

    /** 3 kW of PV exports 2,920 kWh, and 7,300 kWh are imported. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            export_price = 0.05 per kWh                             | 2920 | 1314
            export_price = 0.05 per kWh  net_metering = yearly      | 2920 | 876
            export_price = 0.05 per kWh  export_limit = 0.5 kW      | 730  | 1423.5
            export_price = 0.05 per kWh, -1 per kWh from 10 h to 12 h | 1460 | 1387
            """)
    void paysForExports(String grid, double exported, double bill) {
        AnalysisResult result = runChanged(
                folder,
                "pv { size = 3 kW }  battery { size = 0 kWh }  grid { import_price = 0.2 per kWh  " + grid + " }");
        assertEquals(exported, best(result, "export"), 1e-8);
        assertEquals(bill, best(result, "bill"), 1e-8);
        assertEquals(100 / 6.0, figure(result, "self_sufficiency"), 1e-9);
    }

    @Test
    void doingNothingIsACandidateAndIsNotCalledRecommended() {
        AnalysisResult result = runChanged(folder, "pv { size = 1, 2 kW }  grid { import_price = 0.01 per kWh }");
        assertEquals(
                List.of(0.0, 0.0, 0.0),
                Stream.of("pv", "battery", "npv").map(id -> figure(result, id)).toList());
        assertTrue(
                result.findings()
                        .get(0)
                        .startsWith("No plant with PV, wind or a battery does better than the grid alone."),
                result.findings().get(0));
        assertTrue(result.findings().stream().noneMatch(text -> text.contains("recommended")));
    }

    @Test
    void countsFixedCostsAndSubsidiesInTheCurrency() {
        AnalysisResult result = runChanged(folder, """
                grid { import_price = 0.3 per kWh  escalation = 2 %/year }
                economics { currency = "CHF"  fixed_cost = 2000  subsidy = 25 %  grant = 500  fixed_upkeep = 10 per month }""");
        assertArrayEquals(
                new double[] {6000, 6000, 2000, -4000, 10_000},
                result.table("bill_of_materials").numbers("cost"),
                1e-9);
        assertEquals(2628 - 6 * 20 - 20 * 10 - 120, figure(result, "savings"), 1e-8);
        assertEquals(2628 * 1.02, result.table("cash_flow").numbers("base_case")[2], 1e-8);
        assertEquals("CHF/kWh", result.figure("Cost of energy").unit());
        assertEquals(
                Severity.WARNING,
                notice(result, SizingCodes.DEFAULT_PRICE, "PV upkeep at 20 per kW", "euros")
                        .severity());
    }

    /** The rule never charges from the grid; foresight buys the dear 6 kWh of each day at night. */
    @Test
    void saysWhatBetterControlCouldSave() {
        AnalysisResult result = runChanged(folder, """
                pv { size = 0 kW }  battery { size = 6 kWh  initial_charge = 0 % }
                grid { import_price = 0.1 per kWh, 0.5 per kWh from 16 h to 22 h }""");
        assertArrayEquals(
                new double[] {1752, 876}, result.table("best_schedule").numbers("running_cost"), 1);
        assertTrue(
                result.findings().stream().anyMatch(text -> text.contains("save about 876 a year")),
                result.findings()::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Day-ahead price [EUR/MWh],feed-in [ct/kWh]", "IMPORT [EUR/MWH],EXPORT [CT/KWH]"})
    void readsHourlyPricesInAProvidersUnits(String header) {
        String data = prices("2019-01-01T00:00", 8760, header, "150,4");
        AnalysisResult result = Plants.run(
                folder,
                data
                        + Plants.changed(
                                folder,
                                "pv { size = 3 kW }  battery { size = 0 kWh }  grid { import_price = spot  export_price = spot }"));
        assertEquals(7300 * 0.15 - 2920 * 0.04, best(result, "bill"), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"2019-01-01T00:00, 4000", "2017-01-01T00:00, 8760"})
    void refusesPricesThatDoNotCoverTheLoad(String start, int hours) {
        Problem error = Studies.failure(
                folder,
                prices(start, hours, "import [per kWh]", "0.2")
                        + Plants.changed(folder, "grid { import_price = spot }"));
        assertEquals(SizingCodes.PRICES, error.code());
        assertTrue(error.message().contains("the load runs from 1 Jan 2019 to 31 Dec 2019"), error.message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grid { import_price = 0.1 per kWh from 23 h to 7 h, 0.3 per kWh from 7 h to 23 h on weekdays } | hours-without-price | 07:00 on a Saturday
            grid { import_price = 0.1 per kWh in winter, march }                                  | hours-without-price | April
            battery { strategy = arbitrage  charge_below = 0 per kWh  discharge_above = 1 per kWh } | strategy-incomplete | Add a grid block
            grid { import_price = 1 per kWh }  battery { strategy = arbitrage }                   | strategy-incomplete | charge_below
            grid { import_price = 1 per kWh }  battery { strategy = peak_shaving }                | strategy-incomplete | peak_target
            battery { charge_below = 2 per kWh  discharge_above = 1 per kWh }                     | sizing-conflict     | must be above
            grid { import_price = year  net_metering = yearly }                                   | sizing-conflict     | flat or time-of-use
            grid { import_price = 1 per kWh  outage "a" { start = "2001-01-01"  length = 1 h } }  | outage-outside-data | leave out its year
            grid { import_price = 1 per kWh  outage "a" { start = "01-01 25:00"  length = 1 h } } | wrong-value         | for every year
            grid { import_price = 1 per kWh  demand_charge = 90 per kW/year }                     | wrong-unit          | cost for a month
            """)
    void refusesWithARemedy(String changes, String code, String words) {
        Problem error = Studies.failure(folder, Plants.changed(folder, changes));
        assertEquals(code, error.code());
        assertTrue(error.message().contains(words), error.message());
    }

    @Test
    void cycleChargingNeedsABattery() {
        assertEquals(
                SizingCodes.STRATEGY,
                Studies.failure(folder, Plants.study(folder, "load = year  generator { strategy = cycle_charging }"))
                        .code());
    }

    @Test
    void aLimitOnUnmetLoadPaysForBackup() {
        String outages =
                "pv { size = 0 kW }  battery { size = 0 .. 6 kWh step 1 kWh  strategy = peak_shaving  peak_target = 5 kW }  grid { import_price = 0.2 per kWh  daily_outage = 3 h from 18 h }";
        assertEquals(
                Severity.WARNING,
                notice(runChanged(folder, outages), SizingCodes.UNRELIABLE, "12.5 %")
                        .severity());
        assertEquals(3, best(runChanged(folder, outages + "  max_unmet = 0 %"), "battery"));
    }

    private String prices(String start, int hours, String header, String cells) {
        Project.write(
                folder.resolve("spot.csv"),
                IntStream.range(0, hours)
                        .mapToObj(hour -> LocalDateTime.parse(start).plusHours(hour) + "," + cells)
                        .collect(Collectors.joining("\n", "time," + header + "\n", "\n")));
        return "data spot = \"spot.csv\"\n";
    }

    @Test
    void aRivalThatBeatsAPlantWithANegativeCostIsNamed() {
        AnalysisResult result = Plants.runBody(folder, """
                load = year
                pv { profile = year  size = 200 kW  price = 100 per kW }
                battery {
                  size = 0, 20 kWh  price = 500 per kWh  upkeep = 0 per kWh  life = 25 years  cycles = 1000000
                  round_trip_efficiency = 100 %  minimum_charge = 0 %
                }
                grid { import_price = 0.16 per kWh  export_price = 0.06 per kWh }
                """);

        assertTrue(Plants.figure(result, "npc") < 0);
        // Computed by hand, with imports a fifth cheaper: 10,000 less 7,300 kWh x 0.068 x an annuity of 14.094.
        String findings = String.join(" ", result.findings());
        assertTrue(findings.contains("a close rival is at most 3,004 cheaper"), findings);
    }
}
