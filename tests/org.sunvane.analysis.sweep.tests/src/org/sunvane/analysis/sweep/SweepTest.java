package org.sunvane.analysis.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.Table;
import org.sunvane.engine.testing.Notices;
import org.sunvane.testing.Project;

/** Expected numbers are worked out by hand from {@link Shop}'s formulas. */
class SweepTest {
    private static final double ROUNDING = 1e-9;

    @TempDir
    Path folder;

    private AnalysisResult sweep(String settings) {
        return new Shop().run(folder, """
                site here { latitude = 0 deg }
                site north { latitude = 60 deg }
                shop s { site = here }
                sweep w { of = s
                """ + settings + "}").analysis("w");
    }

    private static List<Class<?>> charts(AnalysisResult result) {
        return result.charts().stream().<Class<?>>map(Chart::getClass).toList();
    }

    @Test
    void aRangeGivesTheValuesThatWouldBeTyped() {
        AnalysisResult result = sweep("vary \"fuel.price\" = 0.1 .. 0.4 per L step 0.1 per L");

        Table cases = result.table("cases");
        assertArrayEquals(new double[] {0.1, 0.2, 0.3, 0.4}, cases.numbers("fuel.price"));
        assertEquals("per L", cases.column("fuel.price").unit());
        assertArrayEquals(new double[] {103, 106, 109, 112}, cases.numbers("cost"), ROUNDING);
        assertEquals(List.of(Chart.Xy.class), charts(result));
        assertEquals(
                "0.3 per L",
                cases.settings()
                        .orElseThrow()
                        .changes(2, Place.NOWHERE)
                        .get(0)
                        .value()
                        .text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vary "site.latitude" = 10, 20 deg                | 140 | 150
            vary "here.latitude" = 10 deg, 20 deg            | 140 | 150
            vary "site" = here, north                        | 130 | 190
            vary "extras" = "1, 2", 5                        | 133 | 135
            vary "fuel.price" = 1 per L, 2000 per m3         | 130 | 160
            """)
    void variesAKeyAtAnyDepth(String vary, double first, double second) {
        assertArrayEquals(
                new double[] {first, second}, sweep(vary).table("cases").numbers("cost"), ROUNDING);
    }

    @Test
    void aStepOfTemperatureIsADifference() {
        assertArrayEquals(
                new double[] {0, 5, 10},
                sweep("vary \"temperature\" = 0 .. 10 degC step 5 K")
                        .table("cases")
                        .numbers("warmth"));
    }

    @Test
    void twoKeysGiveAMapOfWinnersAHeatMapAndATornado() {
        AnalysisResult result = sweep("vary \"fuel.price\" = 0 .. 8 per L step 4 per L  vary \"factor\" = 1 .. 3");

        assertArrayEquals(
                new double[] {100, 200, 300, 216, 432, 648, 280, 560, 840},
                result.table("cases").numbers("cost"),
                ROUNDING);
        assertEquals(List.of(Chart.CategoryMap.class, Chart.HeatMap.class, Chart.Tornado.class), charts(result));
        assertEquals(
                "middle",
                ((Chart.CategoryMap) result.charts().get(0)).cells().get(3).category());
        assertEquals(648, ((Chart.HeatMap) result.charts().get(1)).values()[1][2], ROUNDING);
        assertEquals(
                new Chart.Tornado.Swing("fuel.price", "0 per L", 200, "8 per L", 560),
                ((Chart.Tornado) result.charts().get(2)).swings().get(0));
    }

    @Test
    void oneAtATimeLeavesTheOtherKeysAsWritten() {
        AnalysisResult result =
                sweep("combine = one_at_a_time  vary \"fuel.price\" = 0, 2 per L  vary \"factor\" = 0.5, 2");

        assertArrayEquals(new double[] {0, 2, 1, 1}, result.table("cases").numbers("fuel.price"));
        Chart.Tornado tornado = (Chart.Tornado) result.charts().get(0);
        assertEquals(130, tornado.base());
        assertEquals(
                List.of(
                        new Chart.Tornado.Swing("fuel.price", "0 per L", 100, "2 per L", 160),
                        new Chart.Tornado.Swing("factor", "0.5", 65, "2", 260)),
                tornado.swings());
    }

    @Test
    void theLeastRegretMayBelongToADesignThatNeverWins() {
        AnalysisResult result = sweep("vary \"fuel.price\" = 0, 8 per L");

        assertEquals(List.of("small", "large"), result.table("cases").texts("kind"));
        assertEquals(List.of("middle", "small", "large"), result.table("regret").texts("design"));
        assertArrayEquals(new double[] {40, 60, 100}, result.table("regret").numbers("regret"), ROUNDING);
    }

    @Test
    void aDesignThatBreaksALimitInOneCaseCannotHaveTheLeastRegret() {
        assertEquals(
                List.of("large"),
                sweep("vary \"fuel.price\" = 0, 8 per L  vary \"budget\" = 290")
                        .table("regret")
                        .texts("design"));
    }

    @Test
    void aFailedCaseGetsItsReasonAndTheRestGoOn() {
        AnalysisResult result = sweep("vary \"budget\" = 0.5, 1000  vary \"fuel.price\" = 1, 9 per L");

        Table cases = result.table("cases");
        assertEquals(List.of("failed", "failed", "ok", "warning"), cases.texts("status"));
        assertEquals("The factor exceeds the budget.", cases.texts("reason").get(0));
        assertArrayEquals(new double[] {Double.NaN, Double.NaN, 130, 290}, cases.numbers("cost"), ROUNDING);
        Notices.notice(result, SweepCodes.FAILED_CASES, "2 cases failed", "budget = 0.5");
        Notices.notice(result, SweepCodes.CASE_WARNINGS, "1 case gave", "Fuel is dear");
    }

    @Test
    void theRowsOfATableAreCases() {
        Project.write(folder.resolve("rows.csv"), """
                name,fuel.price [per L],site,factor
                Ayr,2,north,
                Bude,0.5,,2
                Crail,dear,here,1
                """);
        AnalysisResult result = sweep("cases = rows } data rows = \"rows.csv\" {");

        Table cases = result.table("cases");
        assertEquals(List.of("Ayr", "Bude", "Crail"), cases.texts("name"));
        assertArrayEquals(new double[] {220, 230, Double.NaN}, cases.numbers("cost"), ROUNDING);
        Notices.notice(result, SweepCodes.FAILED_CASES, "Crail", "dear");
    }

    @Test
    void onlyTheChosenFiguresAreListed() {
        assertEquals(
                List.of("case", "factor", "cost", "kind", "status", "reason"),
                sweep("vary \"factor\" = 1, 2  figures = cost").table("cases").columns().stream()
                        .map(Column::name)
                        .toList());
    }

    @Test
    void warnsWhenNothingDependsOnTheVariedKey() {
        Notices.notice(sweep("vary \"budget\" = 500, 600"), SweepCodes.NO_EFFECT);
    }

    @Test
    void drawsGivePercentilesAndRankTheInputs() {
        AnalysisResult result = sweep("""
                draws = 400  figures = cost
                vary "fuel.price" = uniform(0 per L, 2 per L)
                vary "extras" = normal(0, 1)
                """);

        // The cost is 100 + 30 f, nearly uniform from 100 to 160.
        assertEquals(130, result.findFigure("cost_median").orElseThrow().value(), 0.5);
        assertEquals(145, result.table("percentiles").numbers("p75")[0], 0.5);
        assertEquals(List.of("fuel.price", "extras"), result.table("importance").texts("input"));
        assertEquals(1, result.table("importance").numbers("correlation")[0], 0.01);
        assertEquals(List.of(Chart.Histogram.class, Chart.Categories.class, Chart.Xy.class), charts(result));
    }

    /** The moments are the textbook ones; the tolerance is a quarter of the standard error of 512 independent draws. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uniform(10, 22 degC)           | 16 | 3.4641
            triangular(10, 13, 22 degC)    | 15 | 2.5495
            normal(10 degC, 2 K)           | 10 | 2
            lognormal(10 degC, 2 degC)     | 10 | 2
            """)
    void drawsHaveTheMomentsOfTheirDistribution(String distribution, double mean, double deviation) {
        double[] drawn = sweep("draws = 512  sampling = sobol  vary \"temperature\" = " + distribution)
                .table("cases")
                .numbers("warmth");

        assertEquals(mean, Arrays.stream(drawn).average().orElseThrow(), 0.02);
        assertEquals(
                deviation,
                Math.sqrt(Arrays.stream(drawn)
                        .map(x -> (x - mean) * (x - mean))
                        .average()
                        .orElseThrow()),
                0.02);
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void eachStratumGetsOneDrawAndTheSeedDecidesWhere(Sampling sampling) {
        double[][] drawn = sampling.draw(3, 64, 7);

        for (double[] dimension : drawn) {
            assertEquals(
                    64,
                    Arrays.stream(dimension)
                            .mapToInt(p -> (int) (p * 64))
                            .distinct()
                            .count());
        }
        assertTrue(Arrays.deepEquals(drawn, sampling.draw(3, 64, 7)));
        assertFalse(Arrays.deepEquals(drawn, sampling.draw(3, 64, 8)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vary "fuel.prise" = 1 per L                          | unknown-key          | Did you mean "fuel.price"?
            vary "price" = 1 per L                               | unknown-key          | Did you mean "fuel.price"?
            vary "fuel.price" = 1, 2 kW                          | wrong-unit           | fuel.price takes
            vary "fuel.price" = -1 .. 2 per L step 1 per L       | out-of-range         | at least 0
            vary "fuel.price" = 1 .. 2 per L                     | wrong-step           | step 0.25 per L
            vary "fuel.price" = 1 .. 2 per L step 0.3 per L      | wrong-step           | end at 1.9 per L
            vary "fuel.price" = 1 .. 2 per L step 1 kW           | wrong-unit           | Write both in per L
            vary "factor" = 3 .. 1                               | reversed-range       | reversed
            vary "factor" = 1 .. 1000000                         | sweep-too-large      | the limit is 100,000
            vary "factor" = 1 .. 1000  vary "budget" = 1 .. 1000 | sweep-too-large      | 1,000,000 cases
            vary "factor" = normal(1, 0.1)                       | sweep-distribution   | draws = 200
            vary "factor" = normal(1)  draws = 9                 | sweep-distribution   | normal(mean, standard deviation)
            vary "factor" = uniform(2, 1)  draws = 9             | sweep-distribution   | must rise
            vary "factor" = gauss(2, 1)  draws = 9               | sweep-distribution   | not a distribution
            vary "factor" = 1, 2  draws = 9                      | sweep-distribution   | no effect
            vary "site.latitude" = 1 deg vary "here.latitude" = 2 deg | sweep-factors   | already varied
            vary "site" = here, nowhere                          | unknown-name         | nowhere
            vary "factor" = 1, 2  figures = kost                 | sweep-unknown-figure | Did you mean 'cost'?
            """)
    void refusesAMistakeAtItsLine(String settings, String code, String words) {
        ProblemException refusal = assertThrows(ProblemException.class, () -> sweep(settings));

        Problem problem = Notices.notice(refusal.problems(), code, words);
        assertTrue(problem.place().line() >= 4, problem.toString());
    }

    @Test
    void failsIfEveryCaseDoes() {
        ProblemException refusal = assertThrows(ProblemException.class, () -> sweep("vary \"budget\" = 0.1, 0.2"));

        Notices.notice(refusal.problems(), SweepCodes.FAILED_CASES, "Every case fails", "exceeds the budget");
    }

    @Test
    void aWarningIsNewUnlessTheBaseCaseHasItInAllButItsNumbers() {
        AnalysisResult result = new Shop().run(folder, """
                shop s { fuel { price = 9 per L } }
                sweep w { of = s  vary "fuel.price" = 9.5, 1200 per L  vary "factor" = 1, 20, 30 }
                """).analysis("w");

        Table cases = result.table("cases");
        assertEquals(List.of("ok", "warning", "warning", "ok", "warning", "warning"), cases.texts("status"));
        assertEquals("Labour is dear, at 30.0.", cases.texts("reason").get(2));
        assertEquals(1, result.notices().size());
        Notices.notice(result, SweepCodes.CASE_WARNINGS, "4 cases gave", "Labour is dear");
    }

    @Test
    void warningsOfOneCodeAreReportedApart() {
        AnalysisResult result = sweep("vary \"fuel.price\" = 1, 9 per L  vary \"factor\" = 1, 20");

        assertEquals(2, result.notices().size());
        assertEquals(
                "Fuel is dear, at 9.0. Labour is dear, at 20.0.",
                result.table("cases").texts("reason").get(3));
    }
}
