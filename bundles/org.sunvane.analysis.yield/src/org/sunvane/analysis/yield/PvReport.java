package org.sunvane.analysis.yield;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunvane.analysis.supply.PvRun;
import org.sunvane.analysis.supply.PvWording;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.Tone;
import org.sunvane.core.service.Context;
import org.sunvane.plant.yield.Mount;
import org.sunvane.plant.yield.PlaneSearch;
import org.sunvane.plant.yield.PvYield;
import org.sunvane.plant.yield.Subarray;
import org.sunvane.radiation.sun.Horizon;
import org.sunvane.radiation.sun.Plane;
import org.sunvane.radiation.sun.SunPath;
import org.sunvane.radiation.sun.SunPosition;

/** What only PV has: its arrays, its yield against tilt and azimuth, and its horizon. */
final class PvReport {
    private static final int TILT_STEP = 10;
    private static final int AZIMUTH_STEP = 15;

    private final Source source;
    private final PvRun run;
    private final Context context;
    private final Findings findings;

    PvReport(Source source, PvRun run, Context context, Findings findings) {
        this.source = source;
        this.run = run;
        this.context = context;
        this.findings = findings;
    }

    void add() {
        addArrays();
        run.system().subarrays().stream()
                .filter(array -> array.mount() instanceof Mount.Fixed)
                .max(Comparator.comparingDouble(Subarray::share))
                .ifPresent(this::addOrientations);
        run.system().model().horizon().ifPresent(this::addHorizon);
    }

    private void addArrays() {
        List<Subarray> arrays = run.system().subarrays();
        List<PvYield.SubarrayMeans> means = run.output().subarrays();
        findings.add(Table.of("arrays", "Arrays", arrays.size())
                .note("DC energy after shading, reflection, heat, soiling and snow, and before the other losses.")
                .text("array", run.arrayNames()::get)
                .hiddenIf(run.arrayNames().equals(List.of("")))
                .text("mount", index -> PvWording.describe(arrays.get(index)))
                .number("size", "kW", index -> source.size() * arrays.get(index).share())
                .number(
                        "tilt",
                        "deg",
                        index -> plane(arrays.get(index)).map(Plane::tilt).orElse(Double.NaN))
                .hidden()
                .number(
                        "azimuth",
                        "deg",
                        index -> plane(arrays.get(index)).map(Plane::azimuth).orElse(Double.NaN))
                .hidden()
                .number(
                        "poa",
                        "kWh/m2",
                        index -> HOURS_PER_YEAR * means.get(index).irradiance() / 1000)
                .heading("Plane-of-array irradiation")
                .number(
                        "dc_yield",
                        "kWh/kW",
                        index -> HOURS_PER_YEAR * means.get(index).power())
                .heading("DC yield")
                .build());
    }

    private void addOrientations(Subarray array) {
        context.progress().task("Comparing tilts and azimuths");
        PlaneSearch search = new PlaneSearch(array, run.system().model(), run.weather(), context.progress());
        Plane best = search.best(OptionalDouble.empty(), OptionalDouble.empty());
        double most = search.meanPower(best);
        if (most == 0) {
            return;
        }
        // South of the equator the best plane faces north, which then belongs in the middle.
        int middle = Math.abs(best.azimuth() - 180) <= 90 ? 180 : 0;
        double[] azimuths = IntStream.rangeClosed(0, 360 / AZIMUTH_STEP)
                .mapToDouble(step -> middle - 180 + step * AZIMUTH_STEP)
                .toArray();
        double[] tilts = IntStream.rangeClosed(0, 90 / TILT_STEP)
                .mapToDouble(step -> step * TILT_STEP)
                .toArray();
        double[][] percent = context.workers()
                .map(
                        azimuths.length,
                        context.progress(),
                        column -> Arrays.stream(tilts)
                                .map(tilt ->
                                        100 * search.meanPower(new Plane(tilt, (azimuths[column] + 360) % 360)) / most)
                                .toArray())
                .toArray(double[][]::new);
        Plane own = plane(array).orElseThrow();
        findings.say("The plane of most DC energy is " + PvWording.describe(best) + "."
                + (own.equals(best)
                        ? ""
                        : " " + name(array) + " gets " + Numbers.fixed(100 * search.meanPower(own) / most, 1)
                                + " % of that."));
        findings.add(new Chart.HeatMap(
                "Yield against tilt and azimuth",
                "DC energy, as a share of that on the best plane. Azimuth runs clockwise from north.",
                Axis.linear("Azimuth", "deg"),
                Axis.linear("Tilt", "deg"),
                Axis.linear("Of the best", "%"),
                azimuths,
                tilts,
                percent));
        findings.add(Table.of("orientations", "Yield against tilt and azimuth", (azimuths.length - 1) * tilts.length)
                .note("DC energy before soiling, snow and the other losses.")
                .number("azimuth", "deg", cell -> (azimuths[cell / tilts.length] + 360) % 360)
                .number("tilt", "deg", cell -> tilts[cell % tilts.length])
                .number(
                        "dc_yield",
                        "kWh/kW",
                        cell -> percent[cell / tilts.length][cell % tilts.length] / 100 * most * HOURS_PER_YEAR)
                .heading("DC yield")
                .number("of_best", "%", 3, cell -> percent[cell / tilts.length][cell % tilts.length])
                .heading("Of the best")
                .build());
    }

    private void addHorizon(Horizon horizon) {
        double[] azimuths = IntStream.rangeClosed(0, 360).asDoubleStream().toArray();
        SunPath sun = run.weather().light().sun();
        int stride = sun.rows() / 3000 * 2 + 1;
        Map<Boolean, List<SunPosition>> hidden = IntStream.iterate(0, row -> row < sun.rows(), row -> row + stride)
                .mapToObj(sun::at)
                .filter(SunPosition::isUp)
                .collect(Collectors.partitioningBy(horizon::hides));
        findings.add(new Chart.Xy(
                "The horizon and the sun",
                "The sun in a sample of the record's steps.",
                Axis.linear("Azimuth", "deg"),
                Axis.linear("Elevation", "deg"),
                List.of(
                        new Series(
                                        "Horizon",
                                        Series.Style.AREA,
                                        azimuths,
                                        Arrays.stream(azimuths)
                                                .map(horizon::elevation)
                                                .toArray())
                                .in(Tone.QUIET),
                        positions("Sun seen", hidden.get(false)).in(Tone.SUN),
                        positions("Sun hidden", hidden.get(true)).in(Tone.REFERENCE))));
    }

    private String name(Subarray array) {
        List<Subarray> arrays = run.system().subarrays();
        return arrays.size() == 1
                ? "This array"
                : "The array \"" + run.arrayNames().get(arrays.indexOf(array)) + "\"";
    }

    private static Series positions(String name, List<SunPosition> suns) {
        return Series.points(
                name,
                suns.stream().mapToDouble(SunPosition::azimuth).toArray(),
                suns.stream().mapToDouble(sun -> 90 - sun.apparentZenith()).toArray());
    }

    private static Optional<Plane> plane(Subarray array) {
        return array.mount() instanceof Mount.Fixed fixed ? Optional.of(fixed.plane()) : Optional.empty();
    }
}
