package org.sunvane.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.ide.format.StudyFormatter;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.TextRange;
import org.sunvane.language.text.Tokens;
import org.sunvane.testing.Project;
import org.sunvane.testing.Shared;

class StudyFormatterTest {
    static Stream<Arguments> layouts() {
        return Stream.of(
                arguments("", ""),
                arguments(
                        "site a{latitude=1deg longitude =2 °}site b{}",
                        "site a { latitude = 1 deg  longitude = 2 ° }\nsite b { }\n"),
                arguments(
                        "\n\nsizing s\n{\n\n\tpv{size=0..6kW step 2kW}load=1,2 m\n\n\n\n wind {\na=-.5%/K}\n\n}",
                        "sizing s {\n  pv { size = 0 .. 6 kW step 2 kW }\n  load = 1,2 m\n\n  wind {\n    a = -.5 %/K\n  }\n}\n"),
                arguments(
                        "model m {\nk=-a+b*( s ^2-1 )\n-max (1 ,-s)}",
                        "model m {\n  k = -a + b * (s^2 - 1)\n    - max(1, -s)\n}\n"),
                arguments(
                        "radiation r {\nmodels=a,polynomial (2),\n// why\nb\nsteps=\nc,\nd}",
                        "radiation r {\n  models = a, polynomial(2),\n           // why\n           b\n  steps =\n      c,\n      d\n}\n"),
                arguments(
                        "/* a\n   b */ site a {   // one\n      // two\n/* three */ x=1 // four  \n// five\n}// six",
                        "/* a\n   b */ site a {   // one\n  // two\n  /* three */ x = 1 // four\n  // five\n} // six\n"),
                arguments("\uFEFF site a {\r\nx=1}", "\uFEFFsite a {\r\n  x = 1\r\n}\r\n"),
                arguments(
                        "site a { x = \"" + "x".repeat(110) + "\" y { z = 1 } }",
                        "site a {\n  x = \"" + "x".repeat(110) + "\"\n  y { z = 1 }\n}\n"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void laysOut(String written, String expected) {
        assertEquals(expected, format(written));
        assertEquals(expected, format(expected));
    }

    @Test
    void refusesASyntaxError() {
        Problem problem = assertThrows(ProblemException.class, () -> format("site a {\n latitude = \n}"))
                .problem();
        assertEquals(StudyCodes.SYNTAX, problem.code());
        assertEquals(2, problem.place().line());
    }

    @Test
    void keepsToTheSelectedLines() {
        String text = "site a {\nx=1\ny=2\nz=3\n}";
        assertEquals(
                "site a {\nx=1\n  y = 2\nz=3\n}",
                Edit.apply(StudyFormatter.edits(parse(text), new TextRange(text.indexOf('y'), 4)), text));
    }

    @Test
    void keepsTheMeaningOfEveryExample() {
        check(Project.file("examples"));
    }

    @Test
    void keepsTheMeaningOfEverySharedStudy() {
        check(Shared.file("studies"));
    }

    /** Each study as it is, and again with random white space and comments between its tokens. */
    private static void check(Path folder) {
        List<Path> studies = Project.list(folder, ".study");
        assertFalse(studies.isEmpty());
        Random random = new Random(1);
        List<String> gaps = List.of(" ", " ", " ", "\t  ", "\n", "\n\n\n ", " /* a */ ", "\n/* b\n */", " // c\n");
        for (Path study : studies) {
            String written = Project.read(study);
            String shaken = Tokens.of(written).stream()
                    .map(token -> token.text()
                            + (token.text().startsWith("//") ? "\n" : gaps.get(random.nextInt(gaps.size()))))
                    .collect(Collectors.joining());
            for (String text : List.of(written, shaken)) {
                String formatted = format(text);
                assertEquals(leaves(text), leaves(formatted), study.toString());
                assertEquals(formatted, format(formatted), study.toString());
            }
        }
    }

    /** Every terminal and comment. The parser sees nothing else, so equal lists mean equal studies. */
    private static List<String> leaves(String text) {
        List<String> leaves = new ArrayList<>();
        for (ILeafNode leaf :
                parse(text).resource().getParseResult().getRootNode().getLeafNodes()) {
            leaves.add(leaf.getText().strip());
        }
        leaves.removeIf(String::isEmpty);
        return leaves;
    }

    private static String format(String text) {
        return Edit.apply(StudyFormatter.edits(parse(text)), text);
    }

    private static OpenStudy parse(String text) {
        return OpenStudy.parse(Path.of("test.study"), text, Buffers.NONE);
    }
}
