package org.sunvane.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.problem.Problem;
import org.sunvane.language.syntax.Recovery;
import org.sunvane.testing.Project;

class SyntaxErrorTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pvfit a { cells = 1                             | 1        | missing '}'
            pvfit a { cells = 1 ¶ site b { }                | site     | still open
            pvfit a { cells = 1 ¶ pvfit b extends a { }     | pvfit    | still open
            pvfit a { cells = 1 ¶ tide b { }                | tide     | still open
            tide { length = 1 m }                           | {        | needs a name
            tide spring-tide { }                            | -        | in place of '-'
            pvfit a { cells = 1 } }                         | }        | closes nothing
            pvfit a { cells 36 }                            | cells    | Write '='
            pvfit a { cells = 1 ¶ length 3 m }              | length   | Write '='
            pvfit a { cells = }                             | =        | A value is missing
            pvfit a { cells = ¶ length = 3 m }              | cells    | has no value
            pvfit a { cells = 1, }                          | ,        | A value is missing
            sizing a { load { required "x" = 3 x 60 W } }   | 60       | own total power
            sizing a { load { required "x" = 5 W for 2 h } }| 2        | own total power
            sizing a { load { } keep = 3 x 60 W }           | 60       | key = value
            pvfit a { cells: 1 }                            | :        | Write = between
            pvfit a { cells = 1; }                          | ;        | Remove the ';'
            pvfit a { skies = [perez] }                     | [        | no brackets
            pvfit { cells = 1 }                             | {        | needs a name
            pvfit 2a { cells = 1 }                          | 2        | needs a name
            pvfit a { bounds { Rs = 0...1 ohm } }           | ..       | two dots
            pvfit a { length = 1. 5 m }                     | 1. 5     | is not a number
            cells = 1                                       | cells    | outside any block
            title = "x"                                     | =        | no equals sign
            title "x                                        | "x       | no closing quote
            title “x”                                       | “        | straight quotes
            data a = curve.csv                              | curve    | in quotes
            site a { length = 34°54' }                      | ' }      | decimal degrees
            site a { length = UTC+9:30 }                    | UTC      | in quotes
            site a { } # note                               | #        | starts with //
            site a { } /* note                              | /* note  | never ends
            model m { clearness = a + * b }                 | *        | A formula joins
            model m { clearness = (a + b }                  | }        | brackets must pair up
            """)
    void saysInPlainWordsWhatToDo(String text, String blamed, String words) {
        Problem problem = Toys.only(folder, text.replace('¶', '\n'));

        assertEquals(StudyCodes.SYNTAX, problem.code());
        assertTrue(problem.message().contains(words), problem.message());
        assertEquals(blamed, Toys.blamed(problem), problem.message());
    }

    /** The second column is what each problem blames, in order. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        pvfit a { cells 1 ¶ length = 2 kW ¶ share: 3 }                         | cells kW :
        pvfit a { cells = 1;  length = 2 m;  lenght = 1 m }                    | ; ; lenght
        pvfit a { cells = 1 ¶pvfit b { cells = 0 } ¶pvfit c extends a { }      | pvfit 0
        pvfit a { cells = 1 ¶ tide b { length = 1 s }                          | tide s
        pvfit a { cells = 1 } } ¶site b { length = 1 s } ¶site { }             | } s {
        pvfit a { cells = 1 } length = 2 m  share = 3 % } ¶site b { x = 1 }    | length x
        pvfit a { bounds { Rs = 0 ... 1 ohm  size = 1 m } ¶ cells = 1.5 }      | .. m 1.5
        data d = curve.csv ¶pvfit a { cells = 1  source = d  length = 2 }      | curve 2
        site s { length = } ¶pvfit a { cells = 1  source = s  share = t }      | = t
        pvfit a { # cells = 2 ¶ length = 0 kW }                                | # kW
        model m { clearness = (a + b } ¶model n { clearness = * }              | } *
        site a { } two words ¶pvfit b { cells = 0 }                            | pvfit 0
            site a { } word ¶pvfit b { cells = 0 }                                 | b 0
            site a ¶pvfit b { cells = 0 }                                          | pvfit 0
            import other.study ¶pvfit a { source = elsewhere } ¶site b { x 1 }     | other x
        """)
    void reportsEachIndependentProblemAndNoneThatFollows(String text, String blamed) {
        List<Problem> problems = Toys.check(folder, text.replace('¶', '\n')).problems();
        assertEquals(blamed, problems.stream().map(Toys::blamed).collect(Collectors.joining(" ")), problems.toString());
    }

    @Test
    void recoversInAnImportedStudyToo() {
        Project.write(folder.resolve("other.study"), "site far { length 2 m }  site near { length = 2 s }");
        List<Problem> problems = Toys.check(folder, "import 'other.study'  pvfit a { cells = 0  source = far }")
                .problems();
        assertEquals(
                List.of("0", "length", "s"), problems.stream().map(Toys::blamed).toList());
    }

    @Test
    void stopsAtTheLimitOfErrors() {
        assertEquals(
                Recovery.MAX_ERRORS,
                Toys.check(folder, "site a { length: 1 m }\n".repeat(100))
                        .problems()
                        .size());
    }

    @Test
    void everyCutOfAStudyGivesAtMostOneSyntaxErrorWithNoParserJargon() {
        String study = """
                title "t" /* c */ data d = "test.study", 'test.study'
                model m { clearness = -a + sqrt(s) ^ 2 }
                pvfit f extends g { required "x" = 6 W from 0 h to 2 h  a over b = 3  skies = p(2), q in J/cm2
                  bounds { size = 0..1.5e3 kW step 1 per kW } }
                """;
        for (int cut = 0; cut < study.length(); cut++) {
            for (String text : List.of(
                    study.substring(0, cut),
                    study.substring(cut),
                    study.substring(0, cut) + study.substring(cut + 1))) {
                List<Problem> problems = Toys.check(folder, text).problems().stream()
                        .filter(problem -> problem.code().equals(StudyCodes.SYNTAX))
                        .toList();
                assertTrue(problems.size() <= 1, text + problems);
                problems.forEach(problem -> assertFalse(
                        problem.message().matches(".*(RULE_|EOF|viable|mismatched|extraneous|null).*"),
                        problem.message()));
            }
        }
    }
}
