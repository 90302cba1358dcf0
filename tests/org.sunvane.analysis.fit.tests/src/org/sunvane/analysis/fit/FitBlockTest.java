package org.sunvane.analysis.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Column;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.engine.testing.Notices;
import org.sunvane.engine.testing.Studies;
import org.sunvane.testing.Project;

class FitBlockTest {
    /** A straight line through these has the closed form a = 0.6, b = 0.8, with a sum of squares of 3.6. */
    private static final String LINE = "x,y,s\n1,1,1\n2,3,1\n3,2,1\n4,5,1\n5,4,1\n";

    @TempDir
    private Path folder;

    private String study(String table, String model, String settings) {
        Project.write(folder.resolve("table.csv"), table);
        return "data table = \"table.csv\"\nmodel mine { " + model + " }\nfit it { data = table  model = mine\n"
                + settings + " }\n";
    }

    private AnalysisResult run(String table, String model, String settings) {
        return Studies.run(folder, study(table, model, settings)).analysis("it");
    }

    @Test
    void aStraightLineHasItsTextbookStatistics() {
        AnalysisResult result = run(LINE, "y = a + b * x", "");
        Table estimates = result.table("uncertainty");
        assertArrayEquals(new double[] {0.6, 0.8}, estimates.numbers("value"), 1e-13);
        assertArrayEquals(
                new double[] {Math.sqrt(1.2 * 1.1), Math.sqrt(1.2 / 10)}, estimates.numbers("standard_error"), 1e-13);
        assertEquals(-3 / Math.sqrt(11), result.table("correlations").numbers("a")[1], 1e-13);
        assertEquals(0.64, result.findFigure("r_squared").orElseThrow().value(), 1e-13);
        // Published: Student's t for 3 degrees of freedom is 3.182.
        assertEquals(3 + 3.182 * Math.sqrt(1.2 / 5), result.table("points").numbers("high")[2], 1e-3);
    }

    @Test
    void aRowWithHalfTheVarianceCountsTwice() {
        AnalysisResult weighted = run(LINE.replace("2,3,1", "2,3," + Math.sqrt(0.5)), "y = a + b * x", "sigma = \"s\"");
        AnalysisResult repeated = run(LINE + "2,3,1\n", "y = a + b * x", "");
        assertArrayEquals(
                repeated.table("uncertainty").numbers("value"),
                weighted.table("uncertainty").numbers("value"),
                1e-12);
        assertEquals(
                repeated.table("statistics").numbers("r_squared")[0],
                weighted.table("statistics").numbers("r_squared")[0],
                1e-12);
    }

    @Test
    void columnsAreChosenByNameOrNumberAndKeepTheirUnits() {
        StringBuilder table = new StringBuilder("Light [W/m2],Wind speed [m/s],Rise [K]\n");
        for (int i = 1; i <= 40; i++) {
            table.append(25 * i)
                    .append(',')
                    .append(i % 7)
                    .append(',')
                    .append(25 * i / (24 + 6.5 * (i % 7)))
                    .append('\n');
        }
        AnalysisResult result =
                run(table.toString(), "y = Light / (u0 + u1 * wind)", "y = 3  variables { wind = \"Wind speed\" }");
        assertArrayEquals(new double[] {24, 6.5}, result.table("uncertainty").numbers("value"), 1e-10);
        assertEquals("K", result.findFigure("rmse").orElseThrow().unit());
        assertEquals(List.of(), result.notices());
    }

    @Test
    void optimizersAreComparedOnAnEqualBudgetAndAcrossFits() {
        StudyResult result = Studies.run(
                folder,
                study(
                                LINE,
                                "y = a + b * x  bounds { a = -5 .. 5  b = 0 .. 5 }",
                                "optimizers = shade, gwo, auto  evaluations = 2000")
                        + "optimizer shade = lshade { runs = 4 }  fit again extends it { errors = logarithmic }  comparison both { of = it, again }");
        assertEquals(
                4, result.analysis("it").findFigure("hits_shade").orElseThrow().value());
        assertArrayEquals(
                new double[] {2000, 2000},
                Arrays.copyOf(result.analysis("it").table("effort").numbers("evaluations"), 2));
        assertEquals(
                List.of("it", "again"), result.analysis("both").table("errors").texts("problem"));
    }

    @Test
    void aFixedParameterHasNoErrorAndABoundIsReported() {
        AnalysisResult result = run(LINE, "y = a + b * x  bounds { a = 0  b = 2 .. infinite }", "");
        assertEquals(List.of("b"), result.table("uncertainty").texts("parameter"));
        assertEquals(2, result.findFigure("parameter_b").orElseThrow().value());
        Notices.notice(result, "on-bound", "b on its bound, 2");
    }

    @Test
    void aFormulaWithNothingToFitIsScored() {
        assertEquals(
                Math.sqrt(4 / 5.0),
                run(LINE, "y = x", "").findFigure("rmse").orElseThrow().value(),
                1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = a * b * x                      | 6,6,1 |                                   | not-determined       | a or b
            y = a * x + S                      | 6,6,1 |                                   | doubtful-coefficient | variables { S = "s" }
            y = a * x                          | 6,,1  |                                   | incomplete-rows        | 1 of 6 rows
            y = a * x  bounds { a = 0 .. 999 } | 6,6,1 | optimizers = de  evaluations = 4  | optimum-missed       | where auto reaches
            """)
    void warnsOfWhatCouldMislead(String model, String row, String settings, String code, String words) {
        Problem notice =
                Notices.notice(run(LINE + row + "\n", model, Objects.requireNonNullElse(settings, "")), code, words);
        assertEquals(Severity.WARNING, notice.severity());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = a * x                         | 6,6,1   | y = "z"                            | unknown-column       | test.study:4
            y = a * t                         | 6,6,1   |                                    | no-variable          | test.study:3
            y = a * x                         | 6,six,1 |                                    | not-a-number         | table.csv:7
            y = a * ln(x)                     | 0,6,1   |                                    | undefined-row        | table.csv:7
            y = a * x                         | 6,0,1   | errors = logarithmic               | undefined-row        | table.csv:7
            y = a * x                         | 6,6,0   | sigma = "s"                        | undefined-row        | table.csv:7
            y = a+b+c+d+e+f*x                 | 6,6,1   |                                    | too-few-points       | test.study:3
            y = a * x                         | 6,6,1   | optimizers = pso                   | missing-bounds       | test.study:4
            y = sqrt(-1 - a * a) * x          | 6,6,1   |                                    | fit-failed           | test.study:3
            y = a * x  bounds { a = 0 .. 1 }  | 6,6,1   | start { a = 2 }                    | start-outside-bounds | test.study:4
            y = a * x  bounds { a = 0 .. 1 }  | 6,6,1   | variables { a = 3 }                | name-conflict        | test.study:4
            y = a * x                         | 6,6,1   | y = "x"                            | name-conflict        | test.study:4
            y = a * x                         | 6,6,1   | start { c = 2 }                    | unknown-name         | test.study:4
            y = a * x                         | 6,6,1   | sigma = 3  errors = logarithmic    | conflicting-weights  | test.study:4
            y = a * y                         | 6,6,1   |                                    | circular-formula     | test.study:2
            clearness = a + b * s             | 6,6,1   |                                    | wrong-formula        | test.study:3
            """)
    void aMistakeIsAnErrorAtItsPlace(String model, String row, String settings, String code, String place) {
        Problem error =
                Studies.failure(folder, study(LINE + row + "\n", model, Objects.requireNonNullElse(settings, "")));
        assertEquals(code, error.code(), error.message());
        assertEquals(
                place, error.place().file().getFileName() + ":" + error.place().line());
    }

    @Test
    void aFormulasOwnNamesDoNotHideTheTablesColumns() {
        AnalysisResult result = run(
                LINE.replace("x,y", "high,y"),
                "y = run + parameter * high  bounds { run = 0 .. 9  parameter = 0 .. 9 }",
                "optimizers = auto, de  evaluations = 200");

        for (Table table : result.tables()) {
            List<String> names = table.columns().stream().map(Column::name).toList();
            assertEquals(names.stream().distinct().toList(), names, table.id());
        }
        assertEquals(0.6, result.table("fits").numbers("run (parameter)")[0], 1e-13);
        assertArrayEquals(new double[] {1, 2, 3, 4, 5}, result.table("points").numbers("high (variable)"));
    }
}
