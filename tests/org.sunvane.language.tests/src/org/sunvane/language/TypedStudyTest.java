package org.sunvane.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.settings.Block;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.TextRange;
import org.sunvane.testing.Project;

/** What engineers type is read as they meant it, or else doubted or refused with a fix that settles the matter. */
class TypedStudyTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            required "a" = 3,500 W        | ERROR   | 3500 W ; 3.5 W
            required "a" = 2 W, 1,5 kW    | ERROR   | 1.5 kW
            price = 1,200 per kW          | ERROR   | 1200 per kW ; 1.2 per kW
            price = 1.200,50 per kW       | ERROR   | 1200.5 per kW
            price = 1,200.50 per kW       | ERROR   | 1200.50 per kW
            price = 1,20,000 per kW       | ERROR   | 120000 per kW
            latitude = -34,9 deg          | ERROR   | -34.9 deg
            sizes = 1,000 kW              | ERROR   | 1000 kW ; 1 kW
            bounds { Rs = 0 .. 0,5 ohm }  | ERROR   | 0 .. 0.5 ohm
            sizes = 13,5 kW               | WARNING | 13.5 kW ; 13, 5 kW
            sizes = 2,4,8 kW              | WARNING | 2, 4, 8 kW
            price = 1.200 per kW          | WARNING | 1200 per kW ; 1.2 per kW
            price = 1.234/kW              | WARNING | 1234/kW ; 1.2340/kW
            load = 3.500 kWh/a            | WARNING | 3500 kWh/a ; 3.5 kWh/a
            hour = 18.30 h                | WARNING | 18.5 h ; 18.3 h
            zone = 5.45 h                 | WARNING | 5.75 h ; 5.4500 h
            economics { discount = 0.5 }  | WARNING | 0.5 % ; 50 %
            hour = 6 pm                   | ERROR   | 18 h
            hour = 12 am                  | ERROR   | 0 h
            latitude = -34.9° S           | ERROR   | 34.9° S
            """)
    void eachFixSettlesTheDoubt(String setting, Severity severity, String fixes) {
        String text = "pvfit a { cells = 1  " + setting + " }";
        Problem problem = Toys.only(folder, text);
        assertEquals(severity, problem.severity(), problem.message());
        assertEquals(
                List.of(fixes.split(" ; ")),
                problem.fixes().stream().map(Fix::replacement).toList());
        for (Fix fix : problem.fixes()) {
            String fixed = Edit.apply(List.of(new Edit(TextRange.of(problem.place()), fix.replacement())), text);
            assertEquals(List.of(), Toys.check(folder, fixed).problems(), fixed);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sizes = 2, 4, 8 kW",
                "sizes = 2 kW,4 kW",
                "current = 8.210 A",
                "price = 1.2 per W",
                "latitude = 52.100 deg",
                "hour = 18.25 h",
                "hour = 18.5 h",
                "economics { discount = 0.08 }",
                "economics { discount = 50 % }",
                "share = 0.5",
                "load = 0.250 kW"
            })
    void doubtsNothingThatIsPlain(String setting) {
        assertEquals(
                List.of(),
                Toys.check(folder, "pvfit a { cells = 1  " + setting + " }").problems());
    }

    @ParameterizedTest
    @CsvSource({
        "34.9° S, -34.9",
        "34.9°S, -34.9",
        "34.9°\u00A0S, -34.9",
        "34.9 deg N, 34.9",
        "34.9 S, -34.9",
        "34.9º  S, -34.9",
        "-34.9°, -34.9"
    })
    void readsCompassLetters(String written, double degrees) {
        assertEquals(
                degrees,
                Toys.last(folder, "pvfit a { latitude = " + written + "  cells = 1 }")
                        .get(Toys.LATITUDE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            latitude = 138.6° E  | swapped
            energy = 200 Ah      | nominal voltage
            load = 3 kWh/w       | Use kWh/year
            """)
    void namesTheCause(String setting, String words) {
        String message =
                Toys.only(folder, "pvfit a { cells = 1  " + setting + " }").message();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aKeyAfterAnAngleIsNoCompassLetter() {
        assertEquals("N", Toys.blamed(Toys.only(folder, "pvfit a { cells = 1  latitude = 3 deg N = 2 }")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"300 kWh/month", "3600 kWh/a", "300 kWh per month", "3.6 MWh/yr"})
    void readsEnergyPerPeriod(String written) {
        assertEquals(
                3600,
                Toys.last(folder, "pvfit a { cells = 1  load = " + written + " }")
                        .get(Toys.LOAD),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"33 ºC", "33℃", "33 deg C", "33 deg\u00A0C", "33° C", "91.4 ºF"})
    void readsEveryWayToWriteDegrees(String written) {
        assertEquals(
                33,
                Toys.last(folder, "pvfit a { temperature = " + written + " cells = 1 }")
                        .get(Toys.TEMPERATURE),
                1e-9);
    }

    @Test
    void aSlashMayStandForPer() {
        assertEquals(
                1200,
                Toys.last(folder, "pvfit a { price = 1200/kW  cells = 1 }").get(Toys.PRICE));
    }

    @ParameterizedTest
    @CsvSource({
        "UTC+9:30, 34200",
        "GMT -3:30, -12600",
        "+5:45, 20700",
        "UTC+1, 3600",
        "UTC+0930, 34200",
        "Etc/GMT+5, -18000"
    })
    void readsOffsetsFromUtc(String written, int seconds) {
        ZoneId zone = Toys.last(folder, "pvfit a { cells = 1  zone = '" + written + "' }")
                .get(Toys.ZONE);
        assertEquals(seconds, zone.getRules().getOffset(Instant.EPOCH).getTotalSeconds());
    }

    @Test
    void aPathStandsForOneDataBlockWhereverItIsWritten() {
        Project.write(folder.resolve("c.csv"), "");
        List<Block> blocks = Toys.check(folder, """
                pvfit a { cells = 1  source = "c.csv" }
                pvfit b extends a { files = "c.csv", "*.txt" }
                """).blocks();
        Block data = blocks.get(0).settings().get(Toys.SOURCE);
        assertEquals("data c.csv", data.title());
        assertEquals("c.csv", data.settings().get(Toys.PATH).get(0).value());
        assertEquals(List.of(data), blocks.get(0).settings().references());
        assertSame(data, blocks.get(1).settings().get(Toys.FILES).get(0));
        assertEquals(2, blocks.get(1).settings().references().size());
    }

    @Test
    void aPathInPlaceOfADataBlockMustExist() {
        assertEquals(
                StudyCodes.MISSING_FILE,
                Toys.only(folder, "pvfit a { cells = 1  source = 'c.csv' }").code());
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false", "UTF-8, true"})
    void readsUtf16(Charset charset, boolean marked) throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.study"), (marked ? "\uFEFF" : "") + "title \"Hütte\"\r\n", charset);
        assertEquals("Hütte", Toys.check(file).title());
    }

    @Test
    void namesTheLineThatIsInAnotherEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("a.study"), "\n\ntitle \"Hütte\"", StandardCharsets.ISO_8859_1);
        assertEquals(
                3,
                assertThrows(ProblemException.class, () -> Toys.check(file))
                        .problem()
                        .place()
                        .line());
    }

    @Test
    void aNoticeAboutAnInheritedSettingNamesTheHeirsThatItConcerns() {
        String heirs = "pvfit b extends a { cells = 95 }  pvfit c extends b { }  pvfit d extends a { cells = 2 }";
        assertEquals(
                "In pvfit b and pvfit c: That is long. This setting is inherited: to do without it, extend a block that lacks it.",
                Toys.only(folder, "pvfit a { cells = 1  length = 99 m }" + heirs)
                        .message());
        assertEquals(
                "That is long.",
                Toys.only(folder, "pvfit a { cells = 99  length = 99 m }" + heirs)
                        .message());
    }

    @Test
    void aBlockAttributesARunsNoticeAtAnInheritedSetting() {
        Block heir = Toys.check(folder, "pvfit a { cells = 1 }  pvfit b extends a { length = 2 m }")
                .blocks()
                .get(1);
        Problem inherited = Problem.warning("few", heir.settings().place(Toys.CELLS), "Few.");
        assertEquals(
                "In pvfit b: Few.", heir.attribute(heir.attribute(inherited)).message());
        assertEquals(
                "Few.",
                heir.attribute(inherited.at(heir.settings().place(Toys.LENGTH))).message());
    }
}
