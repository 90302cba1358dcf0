package org.sunvane.analysis.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Subject;
import org.sunvane.core.result.Tone;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.Component;
import org.sunvane.plant.dispatch.EnergyAllocation;
import org.sunvane.plant.dispatch.EnergyAllocation.Sink;
import org.sunvane.plant.dispatch.EnergyAllocation.Source;
import org.sunvane.plant.dispatch.Flows;

/** The diagram of where the winner's energy comes from, and where it goes. */
final class EnergyFlowChart {
    /** A flow below this share of the load is only the rounding of sums. */
    private static final double ROUNDING = 1e-12;

    private static final String LOAD = "load";
    private static final String LOSSES = "losses";

    private EnergyFlowChart() {}

    static Chart of(WinnerOperation operation, double years) {
        EnergyAllocation allocation = new EnergyAllocation(operation.trajectory());
        Flows year = operation.year();
        List<Chart.Sankey.Flow> flows = new ArrayList<>();
        for (Source source : Source.values()) {
            Optional<Component> component =
                    Optional.of(source).filter(any -> source != Source.GRID).map(one -> Component.valueOf(one.name()));
            for (Sink sink : Sink.values()) {
                flows.add(new Chart.Sankey.Flow(
                        component.map(Words::name).orElse("import"),
                        name(sink),
                        Math.max(
                                0,
                                allocation.between(source, sink) / years
                                        + adjustment(source, sink, allocation, years, year)),
                        component.map(Words::subject).orElse(Subject.GRID)));
            }
        }
        flows.add(new Chart.Sankey.Flow(
                "initial charge",
                Words.name(Component.BATTERY),
                Math.max(0, year.discharged() - year.charged()),
                Tone.STORAGE));
        flows.add(new Chart.Sankey.Flow("unmet", LOAD, year.unmet(), Tone.ALARM));
        flows.removeIf(
                flow -> flow.value() <= ROUNDING * year.load() || flow.from().equals(flow.to()));
        return new Chart.Sankey(
                "Energy flows", "In a mean year. The losses are those of the battery and the converter.", "kWh", flows);
    }

    /** The battery's own loss; and a source's standby power, which the tables take from its output and not as load. */
    private static double adjustment(Source source, Sink sink, EnergyAllocation allocation, double years, Flows year) {
        if (source == Source.BATTERY && sink == Sink.CONVERTER_LOSS) {
            return Math.max(0, year.charged() - year.discharged());
        }
        if (sink != Sink.LOAD || source != Source.PV && source != Source.WIND) {
            return 0;
        }
        double gross = Stream.of(Sink.values())
                        .mapToDouble(any -> allocation.between(source, any))
                        .sum()
                / years;
        return (source == Source.PV ? year.pv() : year.wind()) - gross;
    }

    private static String name(Sink sink) {
        return sink == Sink.CONVERTER_LOSS ? LOSSES : Types.word(sink);
    }
}
