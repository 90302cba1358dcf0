package org.sunvane.report.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Attachment;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Cover;
import org.sunvane.core.result.Failure;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Provenance;
import org.sunvane.core.result.Status;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.report.Csv;
import org.sunvane.report.Reports;
import org.sunvane.report.Samples;
import org.sunvane.testing.Project;

class ResultsReaderTest {
    @TempDir
    Path folder;

    /** A result with something in every part of the tree. */
    private StudyResult everything() {
        List<Chart> charts = Samples.charts("Ω \"x\"", -0.0, 0.1, Double.NaN, Double.NEGATIVE_INFINITY);
        StudyResult plain = Samples.result(folder, "fit", "Ω \"x\"", charts, "fits");
        AnalysisResult one = plain.analysis("fit");
        Place place = new Place(plain.study(), 2, 3, 40, 5);
        Problem error = Problem.error("bad", place, "Bad.")
                .with(Fix.replaceWith("2"))
                .with(Fix.set(place, List.of(new Fix.Setting("unit", "degF"))));
        Table awkward = Table.of("awkward", "", 1)
                .text("text", row -> "Infinity")
                .number("zero", "", row -> -0.0)
                .fileOnly()
                .build();
        AnalysisResult full = new AnalysisResult(
                one.kind(),
                one.name(),
                place,
                one.findings(),
                List.of(
                        Figure.of("npc", "Cost", Double.NaN, "").withDigits(7).hidden(),
                        Figure.of("Far", Double.POSITIVE_INFINITY, "m")),
                charts,
                List.of(
                        one.table("fits"),
                        awkward,
                        Table.of("none", "", 0).text("text", row -> "").build()),
                List.of(Problem.info("note", Place.NOWHERE, "Noted.")),
                one.settings(),
                List.of("other"),
                "A fit",
                new Provenance(List.of(new Provenance.BlockDigest("pvfit fit", "ab")), plain.inputs(), one.notices()),
                new Status(Status.State.FAILED, "It failed."),
                List.of(new Attachment("SITE01.WTH", "Weather", "a\r\nb\n")));
        return new StudyResult(
                plain.title(),
                plain.study(),
                List.of(full),
                one.notices(),
                plain.inputs(),
                new Cover("A", "B", "C"),
                List.of(new Failure("pvfit", "fit", place, List.of(error))));
    }

    private Path write(StudyResult result) {
        return Reports.write(result, folder.resolve("out")).resolveSibling("results.json");
    }

    @Test
    void givesTheSameTreeBackWithEveryKindOfChart() {
        StudyResult result = everything();

        assertEquals(
                Set.of(Chart.class.getPermittedSubclasses()),
                result.analysis("fit").charts().stream().map(Object::getClass).collect(Collectors.toSet()));
        assertEquals(
                Trees.describe(result),
                Trees.describe(StoredRun.at(write(result)).read()));
        assertEquals("a\r\nb\n", Project.read(folder.resolve("out/fit/SITE01.WTH")));
    }

    @Test
    void readsAFileThatAnEditorSavedWithSortedKeysInUtf16() throws IOException {
        StudyResult result = everything();
        Path json = write(result);

        Files.writeString(
                json, sorted(JsonParser.parseString(Project.read(json))).toString(), StandardCharsets.UTF_16);

        assertEquals(Trees.describe(result), Trees.describe(StoredRun.at(json).read()));
        assertEquals(List.of("fit"), new FolderIndex(json.getParent()).analyses());
    }

    @Test
    void readsWhatTheFirstReleaseStoredToTheLastDigit() throws IOException {
        Path released = Project.file("tests/org.sunvane.report.tests/released/pv-cell-results");

        AnalysisResult cell = StoredRun.at(released).read().analysis("cell");

        assertEquals(7, cell.tables().size());
        for (Table table : cell.tables()) {
            StringWriter csv = new StringWriter();
            Csv.write(table, csv);
            assertEquals(
                    Project.read(released.resolve("cell/" + table.id() + ".csv"))
                            .replace("\r", ""),
                    csv.toString());
        }
        assertEquals(List.of(), cell.charts());
        assertEquals(2, cell.provenance().inputs().size(), "it depends on the study and its data");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (?s)"provenance".*   |                    | cut short
            (?s).*               |                    | it is empty
            "bytes": 5           | "bytes": "n/a"     | a text where a number belongs
            "findings"           | "found"            | "findings" is missing
            "formatVersion": 1   | "formatVersion": 2 | a later release
            0.30000000000000004  | "three"            | mixes texts and numbers
            , 3, null,           | ,                  | all of one length
            "kind": "Xy",        | "kind": "Sankey",  | a chart has no "unit"
            "status": "[a-z]+"   | "status": "odd"      | an unknown status, "odd"
            "line": 2,           | "line": [],        | malformed at line
            """)
    void namesTheDamage(String pattern, String replacement, String reason) {
        Path json = write(everything());
        Project.write(json, Project.read(json).replaceFirst(pattern, replacement == null ? "" : replacement));

        Problem problem = assertThrows(
                        ProblemException.class, () -> StoredRun.at(json).read())
                .problem();

        assertEquals("damaged-results", problem.code());
        assertEquals(json, problem.place().file());
        assertTrue(problem.message().contains(reason), problem.message());
    }

    private static JsonElement sorted(JsonElement json) {
        if (json instanceof JsonArray items) {
            items.asList().replaceAll(ResultsReaderTest::sorted);
        } else if (json instanceof JsonObject object) {
            new TreeSet<>(object.keySet()).forEach(name -> object.add(name, sorted(object.remove(name))));
        }
        return json;
    }
}
