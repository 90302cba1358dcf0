package org.sunvane.engine.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataReader;
import org.sunvane.data.ReadLog;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;
import org.sunvane.language.CheckedStudy;
import org.sunvane.language.StudyLanguage;
import org.sunvane.language.ide.Buffers;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.assist.DataFixes;
import org.sunvane.language.text.Edit;
import org.sunvane.testing.Project;

/** Applies the reader's fixes to a study as the editor does, and reads the file again. */
class RemediesTest {
    @TempDir
    Path folder;

    /**
     * @param right the fix that suits the file
     * @param mean of the variable once that is applied, from the numbers that the file is written with
     */
    private record Remedy(String file, String right, Variable variable, double mean) {
        @Override
        public String toString() {
            return right;
        }
    }

    private record Reading(Optional<Contents> contents, List<Problem> problems) {
        List<Fix> fixes() {
            return problems.stream()
                    .flatMap(problem -> problem.fixes().stream())
                    .toList();
        }
    }

    static Stream<Remedy> remedies() {
        return Stream.of(units(), columns(), meters(), text()).flatMap(remedies -> remedies);
    }

    private static Stream<Remedy> units() {
        return Stream.of(
                new Remedy(hours("wind", i -> "9"), "wind = \"wind\" in km/h", Variable.WIND_SPEED, 2.5),
                new Remedy(hours("wind,T (C)", i -> "36,5"), "wind = \"wind\" in km/h", Variable.WIND_SPEED, 10),
                new Remedy(
                        hours("Radiation", i -> i % 24 == 12 ? "216" : "0"),
                        "radiation = \"Radiation\" in J/cm2",
                        Variable.GHI,
                        25),
                new Remedy(days("radiation", i -> "2.4"), "radiation = \"radiation\" in kWh/m2", Variable.GHI, 100),
                new Remedy(days("tmin", i -> "41"), "tmin = \"tmin\" in degF", Variable.TMIN, 5),
                new Remedy(days("TMAX,TMIN", i -> "215,-30"), "tenths = \"TMAX\", \"TMIN\"", Variable.TMIN, -3),
                new Remedy(days("rain", i -> "0.25"), "rain = \"rain\" in inch", Variable.RAIN, 6.35),
                new Remedy(days("pressure", i -> "750"), "pressure = \"pressure\" in mmHg", Variable.PRESSURE, 999.918),
                new Remedy(days("sunshine", i -> "300"), "sunshine = \"sunshine\" in min", Variable.SUNSHINE, 5),
                new Remedy(hours("load", i -> "500"), "load = \"load\" in W", Variable.LOAD, 0.5));
    }

    private static Stream<Remedy> columns() {
        return Stream.of(
                new Remedy(
                        hours("T (C),POA (W/m2)", i -> i % 24 == 12 ? "5,480" : "5,0"),
                        "radiation = \"POA (W/m2)\"",
                        Variable.GHI,
                        20),
                new Remedy(hours("WS_A (m/s),WS_B (m/s)", i -> "4,6"), "wind = \"WS_B (m/s)\"", Variable.WIND_SPEED, 6),
                new Remedy(hours("Usage (kWh),Usage (kWh)", i -> "4,6"), "load = 3", Variable.LOAD, 6),
                new Remedy(
                        days("station,tmax (C)", i -> (i < 10 ? "A,4" : "B,6")), "station = \"B\"", Variable.TMAX, 6),
                new Remedy(
                        "Latitude: 48\nElevation: 300 m\n" + days("pressure (hPa)", i -> "1015"),
                        "sea_level_pressure = \"pressure (hPa)\"  pressure = none",
                        Variable.SEA_LEVEL_PRESSURE,
                        1015));
    }

    private static Stream<Remedy> meters() {
        return Stream.of(
                new Remedy(
                        hours("MPRN,Einspeisung (kWh)", i -> "1001,2"),
                        "load = \"Einspeisung (kWh)\"",
                        Variable.LOAD,
                        2),
                new Remedy(
                        hours("levering_normaal,levering_laag", i -> i % 2 == 0 ? "500," : ",300"),
                        "load_columns = \"levering_normaal\" in Wh, \"levering_laag\" in Wh",
                        Variable.LOAD,
                        0.4),
                new Remedy(
                        hours("Usage (kWh),Controlled load (kWh)", i -> "1,2"),
                        "load_columns = \"Usage (kWh)\", \"Controlled load (kWh)\"",
                        Variable.LOAD,
                        3),
                new Remedy(
                        hours("Oven (kW),Pump (kW),Lights (kW)", i -> "1,2,4"),
                        "load_columns = \"Oven (kW)\", \"Pump (kW)\", \"Lights (kW)\"",
                        Variable.LOAD,
                        7),
                new Remedy(hours("Usage (kWh)", i -> "" + (1 + i % 24)), "running_total = no", Variable.LOAD, 12.5),
                new Remedy(hours("Usage (kWh)", i -> "" + (1 + i % 24)), "running_total = yes", Variable.LOAD, 1),
                new Remedy(
                        hours("Name,Usage (kW)", i -> i % 2 == 0 ? "House,3" : "Oven,1"),
                        "registers = \"House\"",
                        Variable.LOAD,
                        3),
                new Remedy(hours("load (kW)", i -> i == 7 ? "4000" : "2"), "missing = 4000", Variable.LOAD, 2));
    }

    private static Stream<Remedy> text() {
        return Stream.of(
                new Remedy(hours("load (kW)", i -> i % 8 == 7 ? "off" : "8"), "zero = \"off\"", Variable.LOAD, 7),
                new Remedy(
                        hours("load (kW)", i -> i % 8 == 7 ? "error" : "8"), "missing = \"error\"", Variable.LOAD, 8),
                new Remedy(hours("load (kW)", i -> i == 7 ? "20*" : "8"), "missing = \"*\"", Variable.LOAD, 8),
                new Remedy(
                        hours("Leistung (W)", i -> "5.250").replace(',', ';'), "decimal = comma", Variable.LOAD, 5.25),
                new Remedy("load (kW)\n1\n2\n3\n", "step = 15 min", Variable.LOAD, 2),
                new Remedy(
                        "Date/Time\tSpd80mN (m/s)\n03/02/2021 10:00:00+00:00\t7\n03/02/2021 10:10:00+00:00\t9\n",
                        "date = \"Date/Time\" as \"dd/MM/yyyy HH:mm:ssXXX\"",
                        Variable.WIND_SPEED,
                        8),
                new Remedy(
                        "time,wind (m/s)\n3/2/21 1:00 PM,7\n3/2/21 2:00 PM,9\n",
                        "date = \"time\" as \"MM/dd/yy hh:mm a\"",
                        Variable.WIND_SPEED,
                        8),
                new Remedy(
                        "time,load (kW)\n"
                                + Stream.of(0, 1, 3, 4, 5)
                                        .map(hour -> "2023-03-26 0" + hour + ":00,2\n")
                                        .collect(Collectors.joining()),
                        "time_zone = \"Europe/Berlin\"",
                        Variable.LOAD,
                        2));
    }

    @ParameterizedTest
    @MethodSource("remedies")
    void theRightFixIsOfferedAndReadsTheFileRightly(Remedy remedy) {
        Project.write(folder.resolve("file.csv"), remedy.file);
        String study = "data file = \"file.csv\"\n";
        List<Fix> offered = read(study).fixes();
        Fix right = offered.stream()
                .filter(fix -> fix.replacement().equals(remedy.right))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Offered: " + offered));
        Reading after = read(applied(study, right));
        TimeSeries series = assertInstanceOf(
                        Contents.Records.class, after.contents.orElse(null), after.problems.toString())
                .series();
        assertEquals(
                remedy.mean,
                Arrays.stream(series.values(remedy.variable))
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow(),
                1e-3);
    }

    @ParameterizedTest
    @MethodSource("remedies")
    void everyFixIsAValidSettingThatSettlesItsProblem(Remedy remedy) {
        Project.write(folder.resolve("file.csv"), remedy.file);
        String study = "data file = \"file.csv\"\n";
        for (Problem problem : read(study).problems) {
            for (Fix fix : problem.fixes()) {
                List<Problem> left = read(applied(study, fix)).problems;
                // Of several zones, only the true one explains the jump.
                assertTrue(
                        DataCodes.DAYLIGHT_SAVING.equals(problem.code())
                                || left.stream()
                                        .noneMatch(other -> other.severity() == problem.severity()
                                                && other.message().equals(problem.message())),
                        fix.replacement() + " leaves " + left);
            }
        }
    }

    @Test
    void aCurvesUnnamedColumnIsOfferedAsItsCurrent() {
        Project.write(folder.resolve("file.csv"), "# voltage sample.dat\n0\t11\n0.2\t11\n0.4\t10.5\n0.5\t8\n0.6\t0\n");
        String study = "data file = \"file.csv\" { area = 2 cm2 }\n";
        Fix density = read(study).fixes().stream()
                .filter(fix -> "current = 2 in mA/cm2".equals(fix.replacement()))
                .findFirst()
                .orElseThrow();
        Contents.Curves curves = assertInstanceOf(
                Contents.Curves.class, read(applied(study, density)).contents.orElseThrow());
        assertEquals(0.022, curves.curves().get(0).current()[0], 1e-12);
    }

    private String applied(String study, Fix fix) {
        return Edit.apply(
                List.of(DataFixes.edit(OpenStudy.parse(folder.resolve("test.study"), study, Buffers.NONE), fix)
                        .orElseThrow()),
                study);
    }

    private Reading read(String study) {
        CheckedStudy checked =
                StudyLanguage.of(Catalog.installed()).check(Project.write(folder.resolve("test.study"), study));
        assertFalse(checked.hasErrors(), study + checked.problems());
        ReadLog log = new ReadLog();
        try {
            Contents contents = new DataReader(
                            Catalog.installed(), checked.blocks().get(0).settings(), log, Progress.NONE)
                    .read(List.of(folder.resolve("file.csv")), Optional.empty());
            return new Reading(Optional.of(contents), log.notices());
        } catch (ProblemException e) {
            return new Reading(
                    Optional.empty(),
                    Stream.concat(e.problems().stream(), log.notices().stream()).toList());
        }
    }

    private static String hours(String header, IntFunction<String> cells) {
        return rows(
                header,
                cells,
                i -> LocalDate.of(2023, 6, 1).atStartOfDay().plusHours(i).toString());
    }

    private static String days(String header, IntFunction<String> cells) {
        return rows(header, cells, i -> LocalDate.of(2023, 6, 1).plusDays(i).toString());
    }

    private static String rows(String header, IntFunction<String> cells, IntFunction<String> time) {
        return "time," + header + "\n"
                + IntStream.range(0, 72)
                        .mapToObj(i -> time.apply(i) + "," + cells.apply(i) + "\n")
                        .collect(Collectors.joining());
    }
}
