package org.sunvane.analysis.weather;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Tone;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;
import org.sunvane.plant.weather.Spell;
import org.sunvane.plant.weather.Years;

/** The charts of a {@code weather} analysis. */
final class WeatherCharts {
    static final double DAILY_KWH_PER_WATT = 0.024;

    private static final int DAYS_AROUND_A_SPELL = 3;
    private static final Axis RADIATION_AXIS = Axis.linear("Radiation", "W/m2");
    private static final Axis WIND_AXIS = Axis.linear("Wind speed", "m/s");

    private final Plan plan;
    private final Years years;
    private final TimeSeries series;

    WeatherCharts(Plan plan, TimeSeries series) {
        this.plan = plan;
        this.years = plan.years();
        this.series = series;
    }

    void addTo(Findings findings) {
        daily(Quantity.RADIATION, Axis.linear("Radiation", "kWh/m2/d"), DAILY_KWH_PER_WATT)
                .ifPresent(findings::add);
        daily(Quantity.WIND, WIND_AXIS, 1).ifPresent(findings::add);
        longestSpell(Variable.GHI, "dull", RADIATION_AXIS).ifPresent(findings::add);
        longestSpell(Variable.WIND_SPEED, "calm", WIND_AXIS).ifPresent(findings::add);
        daily(Quantity.TEMPERATURE, Axis.linear("Air temperature", "degC"), 1).ifPresent(findings::add);
        series.find(Variable.WIND_SPEED)
                .ifPresent(hours -> findings.add(new Chart.Histogram(
                        "Hourly wind speeds",
                        "A turbine's yield comes mostly from the right-hand side.",
                        WIND_AXIS,
                        hours)));
        series.find(Variable.GHI).ifPresent(hours -> findings.add(heatMap(hours)));
    }

    private Optional<Chart> daily(Quantity quantity, Axis y, double scale) {
        return plan.of(quantity).map(given -> {
            double[] x = IntStream.range(0, years.days())
                    .mapToDouble(day -> dateOf(24 * day + 12))
                    .toArray();
            double[] made = years.hoursByDay().means(series.values(quantity.variable()));
            return new Chart.Xy(
                    "Daily " + quantity.noun(),
                    "Each month's days average to the given mean.",
                    dates(),
                    y,
                    List.of(
                            Series.line("day", x, times(made, scale)).in(tone(quantity.variable())),
                            Series.line(
                                            "given monthly mean",
                                            x,
                                            times(years.daysByMonth().steps(given.months()), scale))
                                    .in(Tone.REFERENCE)));
        });
    }

    private Optional<Chart> longestSpell(Variable variable, String kind, Axis y) {
        return series.find(variable)
                .flatMap(hours -> Spell.longest(Spell.find(years, List.of(hours)))
                        .map(spell -> {
                            int end = spell.first() + spell.days();
                            return new Chart.Xy(
                                    "Hours around the longest " + kind + " spell",
                                    "It starts on " + plan.label(spell.first()) + ".",
                                    dates(),
                                    y,
                                    List.of(
                                            days(
                                                            "hour",
                                                            Series.Style.LINE,
                                                            hours,
                                                            Math.max(0, spell.first() - DAYS_AROUND_A_SPELL),
                                                            Math.min(years.days(), end + DAYS_AROUND_A_SPELL))
                                                    .in(tone(variable)),
                                            days("the spell", Series.Style.AREA, hours, spell.first(), end)
                                                    .in(tone(variable))));
                        }));
    }

    private static Tone tone(Variable variable) {
        return variable == Variable.GHI ? Tone.SUN : variable == Variable.WIND_SPEED ? Tone.WIND : Tone.ANY;
    }

    private Series days(String name, Series.Style style, double[] hours, int from, int to) {
        double[] x = IntStream.range(24 * from, 24 * to)
                .mapToDouble(hour -> dateOf(hour + 0.5))
                .toArray();
        return new Series(name, style, x, Arrays.copyOfRange(hours, 24 * from, 24 * to));
    }

    private Chart heatMap(double[] hours) {
        int days = years.firstDay(12);
        double[][] values = IntStream.range(0, days)
                .mapToObj(day -> Arrays.copyOfRange(hours, 24 * day, 24 * day + 24))
                .toArray(double[][]::new);
        return new Chart.HeatMap(
                "Radiation by day and hour" + (years.count() > 1 ? " in " + years.first() : ""),
                "",
                Axis.time("Day"),
                Axis.linear(
                        "Time of day, "
                                + Zones.describe(series.timeline().offset().orElseThrow()),
                        "h"),
                RADIATION_AXIS,
                IntStream.range(0, days)
                        .mapToDouble(day -> series.timeline().startSecond(24 * day + 12))
                        .toArray(),
                IntStream.range(0, 24).mapToDouble(hour -> hour + 0.5).toArray(),
                values);
    }

    /** A typical year has no dates, only days. */
    private Axis dates() {
        return plan.typical() ? Axis.linear("Day of the year", "") : Axis.time("Date");
    }

    private double dateOf(double hour) {
        return plan.typical() ? 1 + hour / 24 : series.timeline().startSecond(0) + 3600 * hour;
    }

    private static double[] times(double[] values, double scale) {
        return Arrays.stream(values).map(value -> value * scale).toArray();
    }
}
