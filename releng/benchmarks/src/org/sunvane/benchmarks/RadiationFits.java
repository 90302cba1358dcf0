package org.sunvane.benchmarks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.sunvane.core.geo.Site;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.Step;
import org.sunvane.radiation.fit.Comparison;
import org.sunvane.radiation.fit.Effort;
import org.sunvane.radiation.model.Candidate;
import org.sunvane.radiation.published.AngstromPrescott;
import org.sunvane.radiation.published.BristowCampbell;
import org.sunvane.radiation.published.Dumas;
import org.sunvane.radiation.published.DumasSunshine;
import org.sunvane.radiation.published.Exponential;
import org.sunvane.radiation.published.HargreavesSamani;
import org.sunvane.radiation.published.Logarithmic;
import org.sunvane.radiation.published.Polynomial;
import org.sunvane.radiation.published.Power;
import org.sunvane.radiation.station.Records;
import org.sunvane.radiation.station.Screening;
import org.sunvane.radiation.station.Station;

/**
 * Days per second through quality control and the ten models of the two papers at four steps, cross-validation
 * included, on one thread. The records are De Bilt's twenty years, cut short or repeated; a score that does not fall
 * with the length means that time grows no faster than the rows.
 */
public class RadiationFits extends Kernel {
    private static final int TWENTY_YEARS = 7305;
    private static final Site DE_BILT = Site.of("debilt", 52.1, 5.18, 2);

    private final Map<Element, double[]> measured = new EnumMap<>(Element.class);
    private List<Candidate> models = List.of();

    @Setup
    public void read() {
        List<List<String>> rows = Inputs.lines(Inputs.shared("data/stations/etmgeg_260.txt")).stream()
                .filter(line -> line.startsWith("# STN") || line.strip().startsWith("260,"))
                .map(line -> Arrays.stream(line.split(",")).map(String::strip).toList())
                .toList();
        measured.put(Element.RADIATION, column(rows, "Q", 100));
        // KNMI writes -1 for a trace of sunshine.
        measured.put(
                Element.SUNSHINE,
                Arrays.stream(column(rows, "SQ", 10))
                        .map(hours -> Math.max(0, hours))
                        .toArray());
        measured.put(Element.TMAX, column(rows, "TX", 10));
        measured.put(Element.TMIN, column(rows, "TN", 10));
        models = Stream.concat(
                        Stream.of(
                                        new AngstromPrescott(),
                                        new Exponential(),
                                        new Power(),
                                        new Logarithmic(),
                                        new HargreavesSamani(),
                                        new BristowCampbell(),
                                        new Dumas(),
                                        new DumasSunshine())
                                .map(model -> new Candidate(model.name(), model.formula(List.of()))),
                        Stream.of(2.0, 6.0)
                                .map(order ->
                                        new Candidate("polynomial " + order, new Polynomial().formula(List.of(order)))))
                .toList();
    }

    @Benchmark
    @OperationsPerInvocation(TWENTY_YEARS / 5)
    public List<Comparison> fourYears() {
        return compare(TWENTY_YEARS / 5);
    }

    @Benchmark
    @OperationsPerInvocation(TWENTY_YEARS)
    public List<Comparison> twentyYears() {
        return compare(TWENTY_YEARS);
    }

    @Benchmark
    @OperationsPerInvocation(5 * TWENTY_YEARS)
    public List<Comparison> hundredYears() {
        return compare(5 * TWENTY_YEARS);
    }

    private List<Comparison> compare(int days) {
        Map<Element, double[]> columns = new EnumMap<>(Element.class);
        measured.forEach((element, values) -> columns.put(
                element,
                IntStream.range(0, days)
                        .mapToDouble(day -> values[day % TWENTY_YEARS])
                        .toArray()));
        Station station = Screening.of(DE_BILT, new Records(Step.DAILY, LocalDate.of(1980, 1, 1), days, columns), false)
                .station();
        List<Comparison> comparisons = new ArrayList<>();
        for (Step step : Step.values()) {
            Comparison comparison = Comparison.of(station, step, models, Effort.PLAIN);
            if (!comparison.failures().isEmpty()) {
                throw new IllegalStateException(
                        comparison.failures().get(0).reason().message());
            }
            comparisons.add(comparison);
        }
        return comparisons;
    }

    private static double[] column(List<List<String>> rows, String name, double divisor) {
        int index = rows.get(0).indexOf(name);
        return rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.get(index)) / divisor)
                .toArray();
    }
}
