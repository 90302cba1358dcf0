package org.sunvane.analysis.yield;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.analysis.supply.WindResource;
import org.sunvane.atmosphere.Weibull;
import org.sunvane.atmosphere.wind.MetMast;
import org.sunvane.atmosphere.wind.WindRose;
import org.sunvane.atmosphere.wind.WindSeries;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.Tone;

/** The wind resource at the hub: its distribution, its shear and its directions. */
final class WindReport {
    /** Where the wind rose's classes of speed begin [m/s]. */
    private static final int[] CLASSES = {0, 3, 6, 9, 12};

    private static final int CURVE_STEPS = 100;

    /** Below this share of the rows, the rose's note gives the share. */
    private static final double MIN_UNREMARKED = 0.99;

    private final WindResource resource;
    private final WindSeries wind;
    private final double[] output;
    private final Findings findings;
    private final Optional<Weibull> weibull;
    private final Optional<WindRose> rose;
    private final String atHub;

    WindReport(WindResource resource, Source source, Findings findings) {
        this.resource = resource;
        this.findings = findings;
        wind = resource.wind();
        output = source.profile().perKw();
        weibull = wind.fitWeibull();
        rose = resource.directions()
                .map(directions -> new WindRose(wind, directions))
                .filter(sorted -> sorted.rows() > 0);
        atHub = "at " + Numbers.show(resource.hub(), "m");
    }

    void addFigures() {
        findings.add(Figure.of("mean_wind", "Mean wind", wind.mean(), "m/s")
                .withDigits(3)
                .withNote(atHub));
        add(Figure.of(
                        "weibull_scale",
                        "Weibull scale A",
                        weibull.map(Weibull::scale).orElse(Double.NaN),
                        "m/s")
                .withNote(atHub));
        add(Figure.of(
                "weibull_shape", "Weibull shape k", weibull.map(Weibull::shape).orElse(Double.NaN), ""));
        add(Figure.of(
                        "shear",
                        "Shear exponent",
                        resource.measured()
                                .fit()
                                .map(fit -> fit.profile().exponent())
                                .orElse(Double.NaN),
                        "")
                .withNote(resource.measured().isFitted() ? "fitted to the measured heights" : "as measured; not used"));
        double[] density = resource.density();
        findings.add(
                Figure.of("wind_power_density", "Wind power density", wind.powerDensity(row -> density[row]), "W/m2")
                        .withDigits(3)
                        .hidden());
        findings.add(Figure.of(
                        "air_density",
                        "Air density",
                        Arrays.stream(density).average().orElseThrow(),
                        "kg/m3")
                .hidden());
    }

    void addDetails() {
        addDistribution();
        resource.measured().fit().ifPresent(this::addShear);
        rose.ifPresent(this::addRose);
    }

    private void add(Figure figure) {
        findings.add(figure.withDigits(3).hiddenIf(Double.isNaN(figure.value())));
    }

    private void addDistribution() {
        double[] shares = wind.histogram();
        double moving = 1 - wind.calmShare();
        List<Series> series = new ArrayList<>();
        series.add(Series.bars(
                        "record",
                        IntStream.range(0, shares.length)
                                .mapToDouble(bin -> bin + 0.5)
                                .toArray(),
                        percent(shares),
                        1)
                .in(Tone.WIND));
        weibull.ifPresent(fit -> {
            double[] speeds = ChartPoints.grid(0, shares.length, CURVE_STEPS);
            series.add(Series.line(
                            "Weibull, A = " + Numbers.fixed(fit.scale(), 2) + " m/s, k = "
                                    + Numbers.fixed(fit.shape(), 2),
                            speeds,
                            percent(Arrays.stream(speeds)
                                    .map(speed -> moving * fit.density(speed))
                                    .toArray()))
                    .in(Tone.REFERENCE));
        });
        findings.add(new Chart.Xy(
                "Wind speed distribution " + atHub,
                (weibull.isPresent()
                                ? "Fitted by maximum likelihood"
                                        + (moving < 1
                                                ? ", without the " + Numbers.percent(1 - moving) + " of calms"
                                                : "")
                                : "No Weibull distribution with k from 1 to 100 fits these speeds")
                        + ". The energy comes from the record itself, not from a fit.",
                Axis.linear("Wind speed", "m/s"),
                Axis.linear("Time per 1 m/s", "%"),
                series));

        double[] energy = new double[shares.length];
        double total = Arrays.stream(output).sum();
        for (int row = 0; row < output.length; row++) {
            energy[(int) wind.speeds()[row]] += total > 0 ? output[row] / total : Double.NaN;
        }
        findings.add(Table.of("wind_speeds", "Wind speeds " + atHub, shares.length)
                .note(
                        "Each bin's share of the time, in the record and in the Weibull fit, and its share of the energy.")
                .number("from", "m/s", bin -> bin)
                .number("to", "m/s", bin -> bin + 1)
                .number("time", "%", 3, bin -> 100 * shares[bin])
                .number(
                        "weibull",
                        "%",
                        3,
                        bin -> weibull.map(fit -> 100
                                        * (moving * (fit.above(bin) - fit.above(bin + 1))
                                                + (bin == 0 ? 1 - moving : 0)))
                                .orElse(Double.NaN))
                .heading("Weibull fit")
                .number("energy", "%", 3, bin -> 100 * energy[bin])
                .build());
    }

    private void addShear(MetMast.ShearFit fit) {
        MetMast mast = resource.measured().mast();
        double[] heights = mast.anemometers().stream()
                .mapToDouble(MetMast.Anemometer::height)
                .toArray();
        double reference = resource.referenceHeight();
        double anchor = fit.means()[Arrays.binarySearch(heights, reference)];
        DoubleUnaryOperator speedAt =
                height -> anchor * resource.measured().profile().factor(reference, height);
        double[] range = Arrays.stream(ChartPoints.grid(
                        Math.min(heights[0], resource.hub()) / 2,
                        1.1 * Math.max(mast.highest().height(), resource.hub()),
                        CURVE_STEPS))
                .filter(resource.measured()::reaches)
                .toArray();
        findings.add(new Chart.Xy(
                "Wind shear",
                "Means over the " + Numbers.count(fit.rows(), "row") + " that have wind at every height. The line is "
                        + resource.measured().describe() + ", laid through the wind at " + Numbers.show(reference, "m")
                        + ".",
                Axis.linear("Mean wind speed", "m/s"),
                Axis.linear("Height above the ground", "m"),
                List.of(
                        Series.line("profile", Arrays.stream(range).map(speedAt).toArray(), range)
                                .in(Tone.REFERENCE),
                        Series.highlight("hub", speedAt.applyAsDouble(resource.hub()), resource.hub()),
                        Series.points("measured", fit.means(), heights).in(Tone.WIND))));

        List<Optional<Weibull>> fits =
                mast.anemometers().stream().map(one -> one.wind().fitWeibull()).toList();
        findings.add(Table.of("wind_heights", "The wind at each height", heights.length)
                .note(
                        "The mean is over the rows that all heights have. Coverage and the Weibull fit are over each height's own.")
                .number("height", "m", level -> heights[level])
                .number("mean", "m/s", 3, level -> fit.means()[level])
                .number(
                        "coverage",
                        "%",
                        3,
                        level -> 100 * mast.anemometers().get(level).wind().coverage())
                .number(
                        "weibull_scale",
                        "m/s",
                        3,
                        level -> fits.get(level).map(Weibull::scale).orElse(Double.NaN))
                .heading("Weibull scale A")
                .number(
                        "weibull_shape",
                        "",
                        3,
                        level -> fits.get(level).map(Weibull::shape).orElse(Double.NaN))
                .heading("Weibull shape k")
                .build());
    }

    private void addRose(WindRose sorted) {
        double[] time = sorted.frequencies(0, Double.POSITIVE_INFINITY);
        double[] energy = sorted.shares(output);
        double[] means = sorted.meanSpeeds();
        int prevailing = IntStream.range(0, time.length)
                .boxed()
                .max(Comparator.comparingDouble(sector -> time[sector]))
                .orElseThrow();
        findings.say("The prevailing wind is from " + WindRose.SECTORS.get(prevailing) + ", for "
                + Numbers.percent(time[prevailing]) + " of the time"
                + (energy[prevailing] > 0 ? " and " + Numbers.percent(energy[prevailing]) + " of the energy." : "."));
        double share = (double) sorted.rows() / output.length;
        String note = "By the direction that the wind comes from."
                + (share < MIN_UNREMARKED
                        ? " It holds the " + Numbers.percent(share)
                                + " of the rows that have a direction and are not calm."
                        : "");
        findings.add(new Chart.WindRose(
                "Wind rose " + atHub,
                note,
                Axis.linear("Time", "%"),
                IntStream.range(0, CLASSES.length)
                        .mapToObj(index -> speedClass(sorted, index))
                        .toList()));
        findings.add(Table.of("wind_sectors", "Wind by direction", time.length)
                .note(note)
                .text("sector", WindRose.SECTORS::get)
                .number("direction", "deg", sector -> WindRose.SECTOR_WIDTH * sector)
                .number("time", "%", 3, sector -> 100 * time[sector])
                .number("mean", "m/s", 3, sector -> means[sector])
                .number("energy", "%", 3, sector -> 100 * energy[sector])
                .build());
    }

    private static Chart.Values speedClass(WindRose sorted, int index) {
        boolean last = index == CLASSES.length - 1;
        return new Chart.Values(
                CLASSES[index] + (last ? " m/s or more" : " to " + CLASSES[index + 1] + " m/s"),
                percent(sorted.frequencies(CLASSES[index], last ? Double.POSITIVE_INFINITY : CLASSES[index + 1])));
    }

    private static double[] percent(double[] shares) {
        return Arrays.stream(shares).map(share -> 100 * share).toArray();
    }
}
