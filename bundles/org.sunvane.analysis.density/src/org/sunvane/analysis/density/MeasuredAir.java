package org.sunvane.analysis.density;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.atmosphere.AirColumn;
import org.sunvane.atmosphere.Atmosphere;
import org.sunvane.atmosphere.Humidity;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Findings;
import org.sunvane.core.run.Progress;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataProduct;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;

/** Air from a time series, carried to each altitude row by row. */
final class MeasuredAir implements AirSource {
    private static final double DEFAULT_SENSOR_HEIGHT = 2;
    private static final int ROWS_BETWEEN_CHECKS = 16_384;

    /** A measured variable, and what one of its values means. */
    private record Gauge<T>(Variable variable, Channel channel, DoubleFunction<T> meaning) {}

    private final String name;
    private final double barometerAltitude;
    private final Channel temperature;
    private final Optional<Gauge<AirColumn.Reading>> barometer;
    private final Optional<Gauge<Humidity>> hygrometer;
    private final AirColumn assumed;
    private final String assumedHumidity;

    /**
     * @param ground the site's [m]
     * @param stationGround that of the instruments [m]
     * @param wanted the height above the ground whose nearest instruments serve, if a mast has several [m]
     */
    MeasuredAir(
            Settings settings,
            DataProduct data,
            double ground,
            double stationGround,
            double wanted,
            Findings findings) {
        Place place = settings.place(AirKeys.DATA);
        TimeSeries series = data.series();
        this.name = data.name();
        double near = settings.find(AirKeys.SENSOR_HEIGHT).orElse(wanted);
        double sensorHeight = settings.find(AirKeys.SENSOR_HEIGHT)
                .or(() -> series.nearest(Variable.TEMPERATURE, near).map(TimeSeries.Level::height))
                .orElse(DEFAULT_SENSOR_HEIGHT);
        barometerAltitude = stationGround
                + series.nearest(Variable.PRESSURE, near)
                        .map(TimeSeries.Level::height)
                        .orElse(0.0);
        temperature = thermometer(data, near, place, findings);
        temperature.reportCoverage("temperature", place, findings);
        barometer = settings.has(AirKeys.PRESSURE)
                ? Optional.empty()
                : barometer(series, near, barometerAltitude, findings);
        hygrometer = AirKeys.humidityKey(settings).isPresent()
                ? Optional.empty()
                : hygrometer(series, sensorHeight, findings);
        Stream.concat(barometer.stream(), hygrometer.stream())
                .filter(gauge -> gauge.channel().missingBeside(temperature) > 0)
                .forEach(gauge -> findings.add(Problem.info(
                        DensityCodes.ROWS_FILLED,
                        place,
                        "The " + gauge.variable().meaning() + " is missing in "
                                + Numbers.count(gauge.channel().missingBeside(temperature), "row")
                                + "; the month's mean stands in.")));
        double sensor = stationGround + sensorHeight;
        assumed = AirKeys.column(
                settings, ground, new AirColumn.Reading(0, sensor), AirColumn.SEA_LEVEL_PRESSURE, Humidity.DRY);
        assumedHumidity = ModelledAir.humidity(settings, "dry air");
    }

    /** The column of the year's mean readings. */
    AirColumn year() {
        return column(channel -> channel.mean().year());
    }

    boolean hasBarometer() {
        return barometer.isPresent();
    }

    @Override
    public String description() {
        return "The source is the data '" + name + "': " + temperature.extent() + " of temperature at "
                + Numbers.show(assumed.temperature().altitude(), "m") + " above sea level, with "
                + barometer
                        .map(gauge -> "the file's " + gauge.variable().meaning()
                                + (gauge.variable() == Variable.PRESSURE
                                        ? " (" + Numbers.show(barometerAltitude, "m") + ")"
                                        : ""))
                        .orElse(ModelledAir.describe(assumed.pressure(), "hPa"))
                + " and "
                + hygrometer.map(gauge -> "its " + gauge.variable().meaning()).orElse(assumedHumidity) + ".";
    }

    @Override
    public AirMeans at(double altitude, Progress progress) {
        AirMeans means = new AirMeans();
        for (int row = 0; row < temperature.values().length; row++) {
            if (row % ROWS_BETWEEN_CHECKS == 0) {
                progress.checkCancelled();
            }
            if (!Double.isNaN(temperature.values()[row])) {
                means.add(
                        temperature.months()[row],
                        row(row).at(altitude),
                        temperature.timeline().seconds(row));
            }
        }
        return means;
    }

    @Override
    public IntToDoubleFunction densities(Timeline timeline, double altitude) {
        boolean aligned = timeline.equals(temperature.timeline());
        return row -> aligned && !Double.isNaN(temperature.values()[row])
                ? row(row).at(altitude).density()
                : Double.NaN;
    }

    @Override
    public Optional<Atmosphere> typical() {
        return Optional.of(year());
    }

    @Override
    public boolean hasMonths() {
        return true;
    }

    private AirColumn row(int row) {
        return column(channel -> channel.filled(row));
    }

    private AirColumn column(ToDoubleFunction<Channel> value) {
        return new AirColumn(
                new AirColumn.Reading(
                        value.applyAsDouble(temperature), assumed.temperature().altitude()),
                barometer
                        .map(gauge -> gauge.meaning().apply(value.applyAsDouble(gauge.channel())))
                        .orElse(assumed.pressure()),
                assumed.lapseRate(),
                hygrometer
                        .map(gauge -> gauge.meaning().apply(value.applyAsDouble(gauge.channel())))
                        .orElse(assumed.humidity()),
                assumed.formula());
    }

    private static Channel thermometer(DataProduct data, double height, Place place, Findings findings) {
        TimeSeries series = data.series();
        if (series.has(Variable.TEMPERATURE) || !series.has(Variable.TMAX) || !series.has(Variable.TMIN)) {
            return Channel.require(
                    instrument(data.series(Variable.TEMPERATURE), Variable.TEMPERATURE, height),
                    Variable.TEMPERATURE,
                    findings);
        }
        findings.add(Problem.info(
                DensityCodes.MEAN_OF_EXTREMES,
                place,
                "The data has no mean temperature, so the middle of the highest and the lowest serves."));
        double[] highest = Channel.require(series, Variable.TMAX, findings).values();
        double[] lowest = Channel.require(series, Variable.TMIN, findings).values();
        Channel middle = Channel.of(
                series.timeline(),
                IntStream.range(0, series.size())
                        .mapToDouble(row -> (highest[row] + lowest[row]) / 2)
                        .toArray());
        if (Double.isNaN(middle.mean().year())) {
            throw Problem.error(
                            DensityCodes.NO_USABLE_RECORDS,
                            place,
                            "No row has both a highest and a lowest temperature. Check the two columns.")
                    .stop();
        }
        return middle;
    }

    /** The series of a variable's instrument nearest to a height [m]; the whole series, if it states no heights. */
    private static TimeSeries instrument(TimeSeries series, Variable variable, double height) {
        return series.nearest(variable, height).map(TimeSeries.Level::series).orElse(series);
    }

    private static Optional<Gauge<AirColumn.Reading>> barometer(
            TimeSeries series, double height, double altitude, Findings findings) {
        return gauge(series, Variable.PRESSURE, height, value -> new AirColumn.Reading(value, altitude), findings)
                .or(() -> gauge(
                        series, Variable.SEA_LEVEL_PRESSURE, 0, value -> new AirColumn.Reading(value, 0), findings));
    }

    private static Optional<Gauge<Humidity>> hygrometer(TimeSeries series, double height, Findings findings) {
        return MeasuredAir.<Humidity>gauge(series, Variable.DEW_POINT, height, Humidity.DewPoint::new, findings)
                .or(() -> gauge(
                        series,
                        Variable.SPECIFIC_HUMIDITY,
                        height,
                        grams -> new Humidity.Specific(grams / 1000),
                        findings))
                .or(() -> gauge(
                        series, Variable.HUMIDITY, height, percent -> new Humidity.Relative(percent / 100), findings));
    }

    private static <T> Optional<Gauge<T>> gauge(
            TimeSeries series, Variable variable, double height, DoubleFunction<T> meaning, Findings findings) {
        return series.has(variable)
                ? Channel.screen(instrument(series, variable, height), variable, findings)
                        .map(channel -> new Gauge<>(variable, channel, meaning))
                : Optional.empty();
    }
}
