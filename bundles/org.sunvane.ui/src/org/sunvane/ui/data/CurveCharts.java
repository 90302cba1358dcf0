package org.sunvane.ui.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Tone;
import org.sunvane.data.Contents;
import org.sunvane.data.MeasuredCurve;

/** Draws the I-V curves or the power curve of a file. */
final class CurveCharts {
    /** More curves than this could not be told apart, and share one colour. */
    private static final int MAX_NAMED_CURVES = 8;

    private CurveCharts() {}

    /** Empty for other contents. */
    static Optional<Chart> of(String title, Contents contents) {
        if (contents instanceof Contents.Curves found) {
            boolean named = found.curves().size() <= MAX_NAMED_CURVES;
            List<Series> curves = named
                    ? found.curves().stream()
                            .map(curve -> new Series(
                                    curve.name(), Series.Style.LINE_AND_POINTS, curve.voltage(), curve.current()))
                            .toList()
                    : List.of(Series.line(
                            "curves",
                            joined(found.curves(), MeasuredCurve::voltage),
                            joined(found.curves(), MeasuredCurve::current)));
            return Optional.of(
                    new Chart.Xy(title, "", Axis.linear("Voltage", "V"), Axis.linear("Current", "A"), curves));
        }
        if (contents instanceof Contents.Turbine found) {
            Series curve = new Series(
                    "power",
                    Series.Style.LINE_AND_POINTS,
                    found.table().speed(),
                    found.table().power(),
                    Tone.WIND);
            return Optional.of(new Chart.Xy(
                    title, "", Axis.linear("Wind speed", "m/s"), Axis.linear("Power", "kW"), List.of(curve)));
        }
        return Optional.empty();
    }

    /** One line through all curves, broken between them. */
    private static double[] joined(List<MeasuredCurve> curves, Function<MeasuredCurve, double[]> values) {
        return curves.stream()
                .flatMapToDouble(
                        curve -> DoubleStream.concat(Arrays.stream(values.apply(curve)), DoubleStream.of(Double.NaN)))
                .toArray();
    }
}
