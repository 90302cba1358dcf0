package org.sunvane.analysis.yield;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.Severity;
import org.sunvane.engine.testing.Notices;
import org.sunvane.engine.testing.Studies;
import org.sunvane.testing.Project;

/** What the editor shows, with no data read. */
class YieldRulesTest {
    @TempDir
    Path folder;

    @Test
    void aTrackerKeyThatOneArrayInheritsIsInUse() {
        assertEquals(
                List.of(),
                problems(
                        "pv { rotation_limit = 45 deg  array \"a\" { mount = single_axis }  array \"b\" { tilt = 20 deg } }"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "| yield-no-source | Add pv {",
                "pv { array \"a\" { share = 50 % } array \"b\" { share = 40 % } } | supply-shares | add up to 90 %",
                "pv { array \"a\" { share = 100 % } array \"b\" { } } | supply-shares | leaves nothing",
                "pv { mount = single_axis  tilt = 30 deg } | supply-conflict | axis_tilt",
                "pv { azimuth = best  array \"a\" { mount = two_axis } } | supply-conflict | Remove azimuth",
                "pv { mount = single_axis  backtracking = yes } | supply-conflict | Add ground_coverage",
                "pv { bifaciality = 0.7 } | supply-conflict | Add ground_coverage",
                "pv { mount = two_axis  ground_coverage = 0.3 } | supply-conflict | Remove ground_coverage",
                "pv { mount = single_axis  axis_tilt = 10 deg  ground_coverage = 0.3 } | supply-conflict | level axes",
                "pv { soiling = 1, 2, 3 % } | weather-twelve-values | There are 3 values",
                "pv { snow = 2 %  snow { } } | supply-conflict | both as a share and as a model",
                "pv { inverter { name = \"x\" } } | missing-key | name needs a library",
                "pv { inverter { library = year  name = \"x\"  modules_per_string = 9 } } | supply-conflict | Add module",
                "wind { profile = year  count = 2 } | yield-size | size = "
            })
    void refuses(String sources, String code, String words) {
        assertTrue(Notices.notice(problems(sources), code, words).isError());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pv { backtracking = yes } | supply-unused | mount is not single_axis",
                "pv { array \"a\" { mount = single_axis }  array \"b\" { rotation_limit = 45 deg } } | supply-unused | rotation_limit has no effect",
                "pv { inverter { strings = 2 } } | supply-unused | strings has no effect",
                "pv { profile = year  inverter { } } wind { rated_power = 1 kW  rated_speed = 11 m/s } | supply-unused | the profile gives the output",
                "pv { loss \"wiring\" = 1.5 % } | supply-doubtful | only 1.5 %, with nothing for conversion",
                "pv { loss \"wiring\" = 1.5 %  inverter { } } | supply-doubtful | replace the default of 10 %",
                "pv { soiling = 3 % } | supply-doubtful | counts twice"
            })
    void warns(String sources, String code, String words) {
        assertEquals(
                Severity.WARNING, Notices.notice(problems(sources), code, words).severity());
    }

    @Test
    void theRemediesOfTooFewLossesWork() {
        assertEquals(List.of(), problems("pv { loss \"wiring\" = 1.5 %  losses = 0 % }"));
        assertEquals(List.of(), problems("pv { loss \"wiring\" = 1.5 %  loss \"mismatch\" = 2 %  inverter { } }"));
    }

    @Test
    void theFixOfTheSharesMakesThemAddUp() {
        String arrays =
                "pv { array \"a\" { share = 33.3 % } array \"b\" { share = 33.3 % } array \"c\" { share = SHARE } }";
        Fix fix = problems(arrays.replace("SHARE", "33.3 %")).get(0).fixes().get(0);
        assertEquals(List.of(), problems(arrays.replace("SHARE", fix.replacement())));
    }

    private List<Problem> problems(String sources) {
        Project.write(folder.resolve("year.csv"), "");
        return Studies.problems(
                folder,
                "data year = \"year.csv\"\nyield y { weather = year  " + (sources == null ? "" : sources) + " }");
    }
}
