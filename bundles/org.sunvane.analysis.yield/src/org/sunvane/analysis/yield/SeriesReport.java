package org.sunvane.analysis.yield;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunvane.analysis.report.Months;
import org.sunvane.analysis.supply.PvRun;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Table;
import org.sunvane.plant.time.Frame;
import org.sunvane.plant.yield.EnergySeries;

/** Output over time: by month, by hour and day, and row by row. */
final class SeriesReport {

    private final List<Source> sources;
    private final Optional<PvRun> run;
    private final Findings findings;

    /** @param run that of the first source, if that is PV computed from weather */
    SeriesReport(List<Source> sources, Optional<PvRun> run, Findings findings) {
        this.sources = sources;
        this.run = run;
        this.findings = findings;
    }

    void addMonths() {
        Table.Builder<Integer> table =
                Table.of("months", "Energy by month", Months.SHORT_NAMES.size()).text("month", Months.SHORT_NAMES::get);
        List<Chart.Values> bars = new ArrayList<>();
        for (Source source : sources) {
            double[] energy = source.energy().monthly();
            table.number(source.keys().id() + "_energy", "kWh", month -> energy[month])
                    .heading(source.keys().label() + " energy");
            bars.add(new Chart.Values(
                    source.keys().label(), energy, source.keys().tone()));
        }
        run.ifPresent(pv -> {
            double[] energy = bars.get(0).values();
            double[] horizontal = irradiation(pv, pv.weather().light().ghi());
            double[] plane = irradiation(pv, pv.output().irradiance());
            table.number("ghi", "kWh/m2", 4, month -> horizontal[month])
                    .heading("Horizontal irradiation")
                    .number("poa", "kWh/m2", 4, month -> plane[month])
                    .heading("Plane-of-array irradiation")
                    .number(
                            "performance_ratio",
                            "",
                            3,
                            month -> plane[month] > 0
                                    ? energy[month] / sources.get(0).size() / plane[month]
                                    : Double.NaN)
                    .heading("Performance ratio");
        });
        findings.add(new Chart.Categories(
                "Energy by month",
                "",
                Chart.Categories.Layout.STACKED,
                Months.SHORT_NAMES,
                Axis.linear("Energy", "kWh"),
                bars));
        findings.add(table.build());
    }

    void addHeatMaps() {
        for (Source source : sources) {
            findings.add(new Chart.HeatMap(
                    source.keys().label() + " power by hour and day",
                    source.energy().years().size() > 1 ? "Means over the record's years." : "",
                    Axis.linear("Day of the year", ""),
                    Axis.linear("Time of day" + clock(source), "h"),
                    Axis.linear("Power", "kW"),
                    IntStream.rangeClosed(1, 365).asDoubleStream().toArray(),
                    IntStream.range(0, 24).mapToDouble(hour -> hour + 0.5).toArray(),
                    source.energy().byDayAndHour()));
        }
    }

    /** One table for the sources that share their rows, as those computed from one weather do. */
    void addRows() {
        Source first = sources.get(0);
        Map<Boolean, List<Source>> alike = sources.stream()
                .collect(Collectors.partitioningBy(
                        source -> source.energy().frame().equals(first.energy().frame())));
        Table.Builder<Integer> table = rows("hourly", "Output in each step", alike.get(true));
        run.ifPresent(pv -> table.number(
                        "pv_dc", "kW", 4, row -> first.size() * pv.output().dc()[row])
                .heading("PV DC power")
                .number("ghi", "W/m2", 4, row -> pv.weather().light().ghi()[row])
                .heading("Horizontal irradiance")
                .number("poa", "W/m2", 4, row -> pv.output().irradiance()[row])
                .heading("Plane-of-array irradiance")
                .number("air_temperature", "degC", 3, row -> pv.weather().temperature()[row])
                .heading("Air temperature")
                .number("cell_temperature", "degC", 3, row -> pv.output().cellTemperature()[row])
                .heading("Cell temperature"));
        findings.add(table.build());
        for (Source other : alike.get(false)) {
            findings.add(
                    rows("hourly_" + other.keys().id(), other.keys().label() + " output in each step", List.of(other))
                            .build());
        }
    }

    private static Table.Builder<Integer> rows(String id, String title, List<Source> alike) {
        Frame frame = alike.get(0).energy().frame();
        Table.Builder<Integer> table = Table.of(id, title, frame.steps())
                .note("Means over the step that starts at each time" + clock(alike.get(0)) + "."
                        + (frame.typical() ? " The year is a placeholder." : ""))
                .text("time", row -> frame.time(row).toString().replace('T', ' '));
        for (Source source : alike) {
            table.number(source.keys().id(), "kW", 4, row -> source.energy().power()[row])
                    .heading(source.keys().label() + " power");
        }
        return table;
    }

    private static String clock(Source source) {
        return source.energy()
                .frame()
                .offset()
                .map(offset -> ", " + Zones.describe(offset))
                .orElse("");
    }

    /** By month [kWh/m²]. */
    private static double[] irradiation(PvRun run, double[] irradiance) {
        return new EnergySeries(run.weather().frame(), irradiance).times(1e-3).monthly();
    }
}
