package org.sunvane.analysis.yield;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.analysis.supply.PvRun;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Table;
import org.sunvane.data.Timeline;
import org.sunvane.plant.yield.Mount;
import org.sunvane.plant.yield.PvYield;

/** The first sentences, the headline figures and the table {@code summary}. */
final class YieldSummary {
    private final Optional<Source> pv;
    private final Optional<Source> wind;
    private final List<Source> sources;
    private final Optional<PvRun> run;
    private final Optional<PvYield> chain;
    private final Findings findings;

    YieldSummary(Optional<Source> pv, Optional<Source> wind, Optional<PvRun> run, Findings findings) {
        this.pv = pv;
        this.wind = wind;
        this.run = run;
        this.findings = findings;
        sources = Stream.concat(pv.stream(), wind.stream()).toList();
        chain = run.map(PvRun::output);
    }

    void addHeadline(ExceedanceReport exceedance) {
        findings.say(sources.stream()
                .map(source -> headline(source, exceedance.p90(source)))
                .collect(Collectors.joining(" ")));
        if (sources.size() > 1) {
            findings.add(Figure.of("energy", "Energy", total(), "kWh").withNote("a year, of PV and wind"));
        }
        for (Source source : sources) {
            findings.say(source.profile().description());
            findings.add(source.figure("energy", "energy", source.energy().yearly(), "kWh")
                    .withNote("a year, P50"));
            exceedance.addFigures(source);
            if (source.keys() == SourceKeys.PV) {
                findings.add(Figure.of("specific_yield", "Specific yield", source.specificYield(), "kWh/kW")
                        .withNote("a year, per kWp"));
                chain.ifPresent(output -> findings.add(
                        Figure.of("performance_ratio", "Performance ratio", 100 * output.performanceRatio(), "%")
                                .withDigits(3)
                                .withNote("of the unshaded light on the plane")));
            }
            findings.add(source.figure("capacity_factor", "capacity factor", 100 * source.capacityFactor(), "%")
                    .withDigits(3)
                    .withNote(source.keys() == SourceKeys.PV ? "of the DC rating" : "of the rated power"));
            warnOfPartYear(source);
        }
        run.ifPresent(this::addDesignFigures);
    }

    /** What a sweep of a design wants to follow, and the report's tables already show. */
    private void addDesignFigures(PvRun pvRun) {
        PvYield output = pvRun.output();
        findings.add(Figure.of("poa_irradiation", "Plane-of-array irradiation", irradiation(output), "kWh/m2")
                .hidden());
        double clipped = output.after(PvYield.Link.CONVERSION).orElse(0)
                - output.after(PvYield.Link.CLIPPING).orElse(0);
        findings.add(
                Figure.of("clipped_energy", "Clipped energy", pv.orElseThrow().size() * HOURS_PER_YEAR * clipped, "kWh")
                        .hidden());
        if (pvRun.system().subarrays().get(0).mount() instanceof Mount.Fixed fixed) {
            findings.add(Figure.of("tilt", "Tilt", fixed.plane().tilt(), "deg").hidden());
            findings.add(Figure.of("azimuth", "Azimuth", fixed.plane().azimuth(), "deg")
                    .hidden());
        }
    }

    void addTable() {
        double size = sources.stream().mapToDouble(Source::size).sum();
        findings.add(Table.of("summary", "Yearly energy", 1)
                .note(
                        "Means over the record, for a year of 8,760 hours. Specific yield and performance ratio are those of the PV.")
                .number("pv_size", "kW", any -> of(pv, Source::size, 0))
                .heading("PV size")
                .hiddenIf(pv.isEmpty())
                .number(
                        "pv_energy",
                        "kWh",
                        any -> of(pv, source -> source.energy().yearly(), 0))
                .heading("PV energy")
                .hiddenIf(pv.isEmpty())
                .number("wind_size", "kW", any -> of(wind, Source::size, 0))
                .heading("Wind size")
                .hiddenIf(wind.isEmpty())
                .number(
                        "wind_energy",
                        "kWh",
                        any -> of(wind, source -> source.energy().yearly(), 0))
                .heading("Wind energy")
                .hiddenIf(wind.isEmpty())
                .number("specific_yield", "kWh/kW", any -> of(pv, Source::specificYield, Double.NaN))
                .heading("Specific yield")
                .hiddenIf(pv.isEmpty())
                .number(
                        "poa_irradiation",
                        "kWh/m2",
                        any -> chain.map(YieldSummary::irradiation).orElse(Double.NaN))
                .heading("Plane-of-array irradiation")
                .hiddenIf(chain.isEmpty())
                .number(
                        "performance_ratio",
                        "",
                        3,
                        any -> chain.map(PvYield::performanceRatio).orElse(Double.NaN))
                .heading("Performance ratio")
                .hiddenIf(chain.isEmpty())
                .number("capacity_factor", "", 3, any -> total() / size / HOURS_PER_YEAR)
                .heading("Capacity factor")
                .build());
    }

    private static String headline(Source source, OptionalDouble p90) {
        return Numbers.withUnit(Numbers.significant(source.size(), 4), "kW") + " of "
                + (source.keys() == SourceKeys.PV ? "PV" : "wind")
                + " gives " + Source.kilowattHours(source.energy().yearly()) + " a year"
                + (p90.isPresent()
                        ? ", and at least " + Source.kilowattHours(p90.getAsDouble())
                                + " with a probability of 90 % (P90)."
                        : ".");
    }

    private void warnOfPartYear(Source source) {
        if (!source.energy().isWholeYears()) {
            Timeline time = source.profile().timeline();
            findings.add(
                    Problem.warning(
                            YieldCodes.PART_YEAR,
                            source.profile().place(),
                            "The record runs from " + time.label(0) + " to " + time.label(time.size() - 1)
                                    + (source.energy().years().isEmpty()
                                            ? ". Its mean is scaled up to a year, as if every season were like this one, and there is no P90. Give a whole year."
                                            : ", so some seasons count more than others in the yearly energy. Choose whole years with year = ...")));
        }
    }

    /** [kWh/m²] */
    private static double irradiation(PvYield output) {
        return HOURS_PER_YEAR * output.after(PvYield.Link.TRANSPOSITION).orElseThrow();
    }

    private double total() {
        return sources.stream().mapToDouble(source -> source.energy().yearly()).sum();
    }

    private static double of(Optional<Source> source, ToDoubleFunction<Source> value, double absent) {
        return source.isPresent() ? value.applyAsDouble(source.get()) : absent;
    }
}
