package org.sunvane.analysis.yield;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sunvane.analysis.yield.Yields.block;
import static org.sunvane.analysis.yield.Yields.figure;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.engine.testing.Notices;
import org.sunvane.engine.testing.Studies;
import org.sunvane.testing.Project;

/** Expected numbers are independently computed from the synthetic year. */
class YieldAnalysisTest {
    private static final String IDEAL =
            "tilt = 0 deg  sky = isotropic  reflection = none  temperature_coefficient = 0 %/K  ";

    @TempDir
    Path folder;

    @Test
    void theReportSaysWhereTheSiteIs() {
        Yields.writeYear(folder, 365);
        AnalysisResult result = Yields.run(folder, block("roof", "pv { }")).analysis("roof");
        assertTrue(
                result.findings().contains("The site is at latitude 50, longitude 15, elevation 0 m."),
                result.findings()::toString);
    }

    @Test
    void theWaterfallTheMonthsAndTheHoursAllGiveTheYear() {
        Yields.writeYear(folder, 365);
        AnalysisResult result = Yields.run(folder, block("all", """
                pv {
                  size = 10 kW  ground_coverage = 0.4  bifaciality = 0.7  horizon = 5, 10, 5 deg  soiling = 2 %  loss "wiring" = 2 %
                  array "fixed" { share = 40 % }  array "tracked" { mount = single_axis }
                  inverter { library = inverters  name = "Example Power: EP-2500 [240V]"  dc_ac_ratio = 1.6  ac_loss "transformer" = 1 % }
                }
                wind { rated_power = 5 kW  rated_speed = 11 m/s  count = 2 }""")).analysis("all");
        double energy = figure(result, "pv_energy");
        Chart.Waterfall waterfall = (Chart.Waterfall) result.charts().stream()
                .filter(Chart.Waterfall.class::isInstance)
                .findFirst()
                .orElseThrow();
        List<Chart.Waterfall.Step> steps = waterfall.steps();
        assertEquals(
                "horizontal irradiation, transposition to the plane, horizon shading, row shading, bifacial gain, reflection, "
                        + "cell temperature, soiling, wiring, inverter efficiency, clipping, night consumption, transformer, delivered",
                steps.stream().map(Chart.Waterfall.Step::name).collect(Collectors.joining(", ")));
        assertEquals(
                energy,
                steps.stream()
                        .limit(steps.size() - 1)
                        .mapToDouble(Chart.Waterfall.Step::value)
                        .sum(),
                1e-6);
        assertEquals(
                energy,
                Arrays.stream(result.table("months").numbers("pv_energy")).sum(),
                1e-6);
        assertEquals(energy, Arrays.stream(result.table("hourly").numbers("pv")).sum(), 1e-6);
        Table summary = result.table("summary");
        assertEquals(energy / 10, summary.numbers("specific_yield")[0], 1e-9);
        assertEquals(
                energy / 10 / summary.numbers("poa_irradiation")[0], summary.numbers("performance_ratio")[0], 1e-9);
        assertEquals(summary.numbers("wind_energy")[0] / 876, figure(result, "wind_capacity_factor"), 1e-9);
        assertEquals(energy * (1 - 1.281552 * Math.hypot(0.05, 0.04)), figure(result, "pv_p90"), 0.01);
        Notices.notice(result, YieldCodes.ASSUMED_VARIABILITY, "assume that the energy varies by 4 %");
    }

    @Test
    void theDefaultLossesLeaveOutWhatIsModelledOrNamed() {
        Yields.writeYear(folder, 3);
        StudyResult result = Yields.run(
                folder,
                block("plain", "pv { }")
                        + block("inverted", "pv { inverter { } }")
                        + block("named", "pv { loss \"wiring\" = 3 % }")
                        + block("both", "pv { loss \"wiring\" = 3 %  losses = 5 % }"));
        assertEquals(-14, result.analysis("plain").table("losses").numbers("relative_change")[4], 1e-9);
        assertEquals(-10, result.analysis("inverted").table("losses").numbers("relative_change")[4], 1e-9);
        double lossless = figure(result.analysis("plain"), "pv_energy") / 0.86;
        assertEquals(0.97 * lossless, figure(result.analysis("named"), "pv_energy"), 1e-9);
        assertEquals(0.97 * 0.95 * lossless, figure(result.analysis("both"), "pv_energy"), 1e-9);
        Notices.notice(result.analysis("plain"), YieldCodes.PART_YEAR, "there is no P90");
    }

    @Test
    void sizingTakesTheSameKeysAndGetsTheSameYield() {
        Yields.writeYear(folder, 365);
        String plant =
                "site = here  weather = year  pv { size = 2 kW  mount = single_axis  ground_coverage = 0.3  inverter { dc_ac_ratio = 1.5 } }";
        StudyResult result = Studies.run(
                folder,
                Yields.study(folder, "yield alone { " + plant + " }\nsizing loaded { load = 1 kWh/d  " + plant + " }"));
        double sunSampling = 1e-6;
        assertEquals(
                1,
                result.analysis("loaded").table("designs").numbers("pv_energy")[0]
                        / figure(result.analysis("alone"), "pv_energy"),
                sunSampling);
    }

    @Test
    void aSweepFollowsTheClipping() {
        Yields.writeYear(folder, 3);
        Table cases = Yields.run(
                        folder,
                        block("y", "pv { inverter { } }")
                                + "sweep s { of = y  vary \"pv.inverter.dc_ac_ratio\" = 1, 5 }")
                .analysis("s")
                .table("cases");
        assertEquals(0, cases.numbers("clipped_energy")[0]);
        double[] energy = cases.numbers("pv_energy");
        double efficiencyAtOtherLoads = 0.03 * energy[0];
        assertTrue(energy[1] < 0.8 * energy[0]);
        assertEquals(energy[0] - energy[1], cases.numbers("clipped_energy")[1], efficiencyAtOtherLoads);
    }

    @Test
    void theYearsOfTheExampleGiveItsP90() {
        AnalysisResult roof =
                Studies.run(Project.file("examples/pv-roof.study")).analysis("roof");
        double[] years = roof.table("years").numbers("energy");
        assertEquals(10, years.length);
        double mean = Arrays.stream(years).average().orElseThrow();
        double variance =
                Arrays.stream(years).map(year -> Math.pow(year / mean - 1, 2)).sum() / 9;
        assertEquals(
                figure(roof, "pv_energy") * (1 - 1.281552 * Math.sqrt(0.0025 + 1.1 * variance)),
                figure(roof, "pv_p90"),
                0.01);
    }

    @Test
    void theWeathersOwnAlbedoAndOutputAreUsed() {
        Yields.writeYear(folder, 10, ",albedo,pv [kW/kW]", ghi -> ",0.6," + Numbers.fixed(0.8 * ghi / 1000, 6));
        StudyResult result = Yields.run(
                folder,
                block("own", "pv { albedo = from_weather }")
                        + block("stated", "pv { albedo = 0.6 }")
                        + block("flat", "pv { " + IDEAL + "losses = 0 % }"));
        assertEquals(figure(result.analysis("stated"), "pv_energy"), figure(result.analysis("own"), "pv_energy"));
        double refractionOfALowSun = 1;
        assertEquals(25, figure(result.analysis("flat"), "pv_bias"), refractionOfALowSun);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"pv { albedo = from_weather } | has no albedo", "pv { snow { } } | needs the precipitation"})
    void saysWhatTheWeatherLacks(String sources, String words) {
        Yields.writeYear(folder, 3);
        Problem problem = Studies.failure(folder, Yields.study(folder, block("y", sources)));
        assertTrue(problem.message().contains(words), problem.message());
    }

    @Test
    void measurementsOfOtherDatesAreNotCompared() {
        Yields.writeYear(folder, 3);
        Project.write(
                folder.resolve("meter.csv"),
                "time,pv [kW/kW]\n2020-01-02 11:00,0.3\n2020-01-02 12:00,0.4\n2020-01-02 13:00,0.3\n");
        StudyResult result = Yields.run(
                folder, "data meter = \"meter.csv\" { time_zone = 1 h }\n" + block("y", "pv { measured = meter }"));
        Notices.notice(result, YieldCodes.MEASURED, "no energy within the weather's dates");
    }
}
