package org.sunvane.analysis.sizing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.problem.Place;
import org.sunvane.core.result.Column;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Change;
import org.sunvane.engine.Request;
import org.sunvane.engine.Runner;
import org.sunvane.engine.testing.Studies;

/** The cases of a sweep, and runs in the workbench, share work, which must never show in their results. */
class SizingReuseTest {
    private static final String PLANT = """
            load = year  sensitivity = 0 %  best_schedule = no
            pv { profile = year  size = 0 .. 6 kW step 2 kW }
            battery { size = 0, 10, 20 kWh }
            converter { size = 1, 4 kW }
            generator { size = 0, 1 kW }
            grid { import_price = 0.4 per kWh  export_price = 0.05 per kWh  daily_outage = 1 h from 20 h }
            max_unmet = 1 %""";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            battery.price        | 50 per kWh   | 900 per kWh
            battery.cycles       | 500          | 9000
            economics.discount   | 0 %          | 20 %
            grid.demand_charge   | 1 per kW     | 90 per kW
            grid.import_price    | 0.05 per kWh | 0.9 per kWh
            converter.efficiency | 60 %         | 99 %
            pv.losses            | 5 %          | 45 %
            pv.roof_area         | 10 m2        | 100 m2
            max_investment       | 500          | 6000
            """)
    void eachCaseHasTheCostOfASeparateRun(String key, String first, String second) {
        Path study = Studies.write(
                folder,
                Plants.study(folder, PLANT) + "sweep cases { of = plant  vary \"" + key + "\" = " + first + ", "
                        + second + " }");
        double[] swept = Studies.run(new Request(study, Optional.of("cases"), Workers.ONE))
                .analysis("cases")
                .table("cases")
                .numbers("npc");
        double[] separate = Stream.of(first, second)
                .mapToDouble(value ->
                        Plants.best(Plants.runWith(study, List.of(Change.of(key, value, Place.NOWHERE))), "npc"))
                .toArray();
        assertArrayEquals(separate, swept);
        assertNotEquals(swept[0], swept[1]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 %  | price = 300       | price = 90
            20 % | price = 300       | price = 90
            20 % | cycles = 900      | cycles = 5000
            0 %  | sensitivity = 10  | sensitivity = 30
            0 %  | size = 6 kW       | size = 5 kW
            """)
    void aSecondRunHasTheTablesOfAFreshOne(String fade, String before, String after) {
        String text = Plants.study(folder, """
                load = year  sensitivity = 10 %  best_schedule = no  goal = cost
                pv { profile = year  size = 6 kW }
                battery { size = 10, 20 kWh  price = 300 per kWh  cycles = 900  fade = FADE }
                generator { size = 1 kW }""".replace("FADE", fade));
        Runner runner = Runner.reusing(Catalog.installed());
        List<String> first = tables(runner, text);

        List<String> second = tables(runner, text.replace(before, after));

        assertEquals(tables(new Runner(Catalog.installed()), text.replace(before, after)), second);
        assertNotEquals(first, second);
    }

    private List<String> tables(Runner runner, String text) {
        return runner.run(Request.of(Studies.write(folder, text)), Progress.NONE).analysis("plant").tables().stream()
                .flatMap(table -> table.columns().stream())
                .filter(Column.Numeric.class::isInstance)
                .map(column -> column.name() + Arrays.toString(((Column.Numeric) column).values()))
                .toList();
    }
}
