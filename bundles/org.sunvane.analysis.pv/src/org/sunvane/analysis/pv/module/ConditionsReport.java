package org.sunvane.analysis.pv.module;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Settings;
import org.sunvane.pv.Conditions;
import org.sunvane.pv.DeSoto;
import org.sunvane.pv.KeyPoints;

/** Shows a module under other conditions: its key points under each, and families of its curves. */
public final class ConditionsReport {
    private static final int MAX_CURVES = 8;

    private record Row(Conditions conditions, KeyPoints points) {}

    private record Member(Conditions conditions, SampledCurve sweep) {}

    private record Point(Member member, int index) {}

    private ConditionsReport() {}

    /** @param settings of the inner block {@link ConditionKeys#SECTION} */
    public static void add(DeSoto model, Settings settings, Findings findings) {
        double[] irradiances = settings.get(ConditionKeys.IRRADIANCE);
        double[] temperatures = settings.get(ConditionKeys.TEMPERATURE);
        List<Row> rows = Arrays.stream(temperatures)
                .boxed()
                .flatMap(temperature ->
                        Arrays.stream(irradiances).mapToObj(irradiance -> new Conditions(irradiance, temperature)))
                .map(conditions -> new Row(conditions, model.at(conditions).keyPoints()))
                .toList();
        Table.Builder<Row> table = Table.of("conditions", "Key points under other conditions", rows)
                .number("irradiance", "W/m2", row -> row.conditions().irradiance())
                .number("temperature", "degC", row -> row.conditions().temperature());
        findings.add(KeyPointColumns.add(table, Row::points).build());

        double irradiance = nearest(irradiances, Conditions.STANDARD.irradiance());
        double temperature = nearest(temperatures, Conditions.STANDARD.temperature());
        List<Member> byIrradiance = family(
                model,
                Arrays.stream(irradiances)
                        .mapToObj(one -> new Conditions(one, temperature))
                        .toList());
        List<Member> byTemperature = family(
                model,
                Arrays.stream(temperatures)
                        .mapToObj(one -> new Conditions(irradiance, one))
                        .toList());
        if (irradiances.length > 1 || temperatures.length == 1) {
            addCharts(
                    "at " + Numbers.show(temperature, "°C"),
                    byIrradiance,
                    c -> Numbers.show(c.irradiance(), "W/m²"),
                    findings);
        }
        if (temperatures.length > 1) {
            addCharts(
                    "at " + Numbers.show(irradiance, "W/m²"),
                    byTemperature,
                    c -> Numbers.show(c.temperature(), "°C"),
                    findings);
        }
        Stream<Member> others = byTemperature.stream()
                .filter(one -> byIrradiance.stream()
                        .noneMatch(known -> known.conditions().equals(one.conditions())));
        findings.add(curves(Stream.concat(byIrradiance.stream(), others)));
    }

    private static double nearest(double[] values, double wanted) {
        return Arrays.stream(values)
                .boxed()
                .min(Comparator.comparingDouble(value -> Math.abs(value - wanted)))
                .orElseThrow();
    }

    /** The curves under all the conditions, or under evenly spread ones if they are too many to tell apart. */
    private static List<Member> family(DeSoto model, List<Conditions> all) {
        int count = Math.min(MAX_CURVES, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, count - 1)))
                .map(conditions -> new Member(conditions, SampledCurve.of(model.at(conditions))))
                .toList();
    }

    private static void addCharts(
            String held, List<Member> family, Function<Conditions, String> name, Findings findings) {
        List<Series> currents = new ArrayList<>();
        List<Series> powers = new ArrayList<>();
        for (Member member : family) {
            SampledCurve sweep = member.sweep();
            currents.add(Series.line(name.apply(member.conditions()), sweep.voltage(), sweep.current()));
            powers.add(Series.line(name.apply(member.conditions()), sweep.voltage(), sweep.power()));
        }
        Axis voltage = Axis.linear("Voltage", "V");
        findings.add(new Chart.Xy("I-V curves " + held, "", voltage, Axis.linear("Current", "A"), currents));
        findings.add(new Chart.Xy("P-V curves " + held, "", voltage, Axis.linear("Power", "W"), powers));
    }

    private static Table curves(Stream<Member> members) {
        List<Point> points = members.flatMap(member ->
                        IntStream.range(0, member.sweep().voltage().length).mapToObj(k -> new Point(member, k)))
                .toList();
        return Table.of("curves", "Points of the families of curves", points)
                .number(
                        "irradiance",
                        "W/m2",
                        point -> point.member().conditions().irradiance())
                .number(
                        "temperature",
                        "degC",
                        point -> point.member().conditions().temperature())
                .number("voltage", "V", point -> point.member().sweep().voltage()[point.index()])
                .number("current", "A", point -> point.member().sweep().current()[point.index()])
                .build();
    }
}
