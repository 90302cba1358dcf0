package org.sunvane.analysis.yield;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sunvane.analysis.supply.PvKeys;
import org.sunvane.analysis.supply.RangeCheck;
import org.sunvane.analysis.supply.SupplyKeys;
import org.sunvane.analysis.supply.WindKeys;
import org.sunvane.analysis.supply.YieldProfile;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.Tone;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataProduct;
import org.sunvane.data.Step;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.plant.time.Signal;
import org.sunvane.plant.yield.OutputComparison;

/** The model against a plant's measured output: bias, RMSE and a scatter. */
final class MeasuredReport {
    private record Compared(Source source, OutputComparison pairs) {
        double energy(double[] perKw) {
            return source.size() * pairs.stepHours() * Arrays.stream(perKw).sum();
        }

        double[] power(double[] perKw) {
            return Arrays.stream(perKw).map(value -> source.size() * value).toArray();
        }
    }

    private final List<Compared> compared = new ArrayList<>();
    private final Findings findings;

    MeasuredReport(List<Source> sources, Settings block, Context context, Findings findings) {
        this.findings = findings;
        for (Source source : sources) {
            Variable output = source.keys().output();
            source.settings()
                    .find(source.keys().measured())
                    .map(data -> context.product(data, DataProduct.class).series(output))
                    .or(() -> block.find(SupplyKeys.WEATHER)
                            .filter(weather -> weather.kind().equals("data")
                                    && weather.name().equals(source.profile().source()))
                            .filter(weather -> !source.settings().has(PvKeys.PROFILE)
                                    && !source.settings().has(WindKeys.PROFILE))
                            .map(weather ->
                                    context.product(weather, DataProduct.class).series())
                            .filter(series -> series.has(output)))
                    .flatMap(series -> compare(source, series))
                    .ifPresent(pairs -> compared.add(new Compared(source, pairs)));
        }
    }

    void addFigures() {
        for (Compared one : compared) {
            OutputComparison pairs = one.pairs;
            findings.say("Against the measured " + (one.source.keys() == SourceKeys.PV ? "PV" : "wind") + " output in "
                    + Numbers.count(pairs.steps(), "step") + " of "
                    + new Step((int) Math.round(3600 * pairs.stepHours())).describe()
                    + ", the model is " + Numbers.percent(Math.abs(pairs.bias()))
                    + (pairs.bias() < 0 ? " low" : " high")
                    + ", with an RMSE of " + Numbers.percent(pairs.rmse()) + " of the measured mean.");
            findings.add(one.source
                    .figure("bias", "bias", 100 * pairs.bias(), "%")
                    .withDigits(3)
                    .withNote("model over measurement"));
            findings.add(one.source
                    .figure("rmse", "RMSE", 100 * pairs.rmse(), "%")
                    .withDigits(3)
                    .withNote("of the measured mean"));
        }
    }

    void addDetails() {
        if (compared.isEmpty()) {
            return;
        }
        for (Compared one : compared) {
            double[] measured = one.power(one.pairs.measured());
            double[] diagonal = {0, Arrays.stream(measured).max().orElseThrow()};
            findings.add(new Chart.Xy(
                    one.source.keys().label() + " output, modelled against measured",
                    "",
                    Axis.linear("Measured", "kW"),
                    Axis.linear("Modelled", "kW"),
                    List.of(
                            Series.points("Steps", measured, one.power(one.pairs.modelled()))
                                    .in(one.source.keys().tone()),
                            Series.dashed("Equal", diagonal, diagonal).in(Tone.REFERENCE))));
        }
        findings.add(Table.of("measured", "The model against measurement", compared)
                .note(
                        "Over the steps that have a measurement; for PV, only those in which the model gives power. Bias and RMSE are shares of the measured mean.")
                .text("source", one -> one.source.keys().id())
                .number("steps", "", one -> one.pairs.steps())
                .number("outages", "", one -> one.pairs.outages())
                .heading("Steps left out as outages")
                .number("modelled", "kWh", one -> one.energy(one.pairs.modelled()))
                .number("measured", "kWh", one -> one.energy(one.pairs.measured()))
                .number("bias", "%", 3, one -> 100 * one.pairs.bias())
                .number("rmse", "%", 3, one -> 100 * one.pairs.rmse())
                .heading("RMSE")
                .build());
    }

    private Optional<OutputComparison> compare(Source source, TimeSeries series) {
        Place place = source.settings().place(source.keys().measured());
        Timeline model = source.profile().timeline();
        Timeline time = series.timeline();
        if (time.step().isMonthly()) {
            return refuse(
                    place,
                    "The measured output is by month, and is compared only in steps of a day or less. Hold it against the table of months.");
        }
        if (model.typical() != time.typical()) {
            return refuse(
                    place,
                    "Of the weather and the measured output, one is a typical year and the other has real dates, so they are not compared. Give the weather of the measured dates.");
        }
        if (time.offset().isEmpty()
                && model.offset().isPresent()
                && source.settings().has(source.keys().measured())) {
            findings.add(Problem.warning(
                    YieldCodes.MEASURED,
                    place,
                    "The measured output states no time zone, and is taken to be on the weather's, "
                            + Zones.describe(model.offset().get()) + ". Set time_zone in its data block."));
        }
        double[] measured = RangeCheck.values(series, source.keys().output(), 0, series.size(), findings::add);
        Optional<OutputComparison> pairs = OutputComparison.of(
                new Signal(
                        "the model", source.energy().frame(), source.profile().perKw(), place),
                new Signal("the measurement", YieldProfile.frame(time), measured, place),
                source.keys() == SourceKeys.PV);
        pairs.filter(found -> found.outages() > 0)
                .ifPresent(
                        found -> findings.add(
                                Problem.warning(
                                        YieldCodes.MEASURED,
                                        place,
                                        "In " + Numbers.count(found.outages(), "step")
                                                + " the plant gave nothing while the model gives over "
                                                + Numbers.percent(OutputComparison.OUTAGE_THRESHOLD)
                                                + " of its rating. They are taken for outages, and left out of the bias and the RMSE. Allow for them with a loss.")));
        return pairs.or(() -> refuse(
                place,
                "The measured output, from " + time.label(0) + " to " + time.label(time.size() - 1)
                        + ", has no energy within the weather's dates, " + model.label(0) + " to "
                        + model.label(model.size() - 1) + ". Give the weather of the measured dates."));
    }

    private Optional<OutputComparison> refuse(Place place, String reason) {
        findings.add(Problem.warning(YieldCodes.MEASURED, place, reason));
        return Optional.empty();
    }
}
