package org.sunvane.analysis.weather;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunvane.analysis.report.Months;
import org.sunvane.atmosphere.wind.MonthlyMean;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Percentiles;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.Tone;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.Variable;
import org.sunvane.plant.weather.History;
import org.sunvane.plant.weather.PossibleYears;
import org.sunvane.plant.weather.Spell;
import org.sunvane.plant.weather.Years;
import org.sunvane.plant.yield.Exceedance;

/** The findings of a {@code weather} analysis with {@code draws}: how the years differ, beside how the record's do. */
final class DrawsReport {
    /** The hours of more draws than this are not written out: each draw is 8,760 rows. */
    static final int MAX_WRITTEN = 10;

    /**
     * Radiation or wind, as the report shows it.
     *
     * @param toYear from a mean in the record's unit to that of a year's figure
     * @param toMonth the same for a month's
     */
    private record Resource(
            Source source, double[] drawn, Axis year, double toYear, Axis month, double toMonth, Tone tone) {
        String noun() {
            return source.quantity().noun();
        }

        double[] years() {
            return IntStream.range(0, drawn.length / 12)
                    .mapToDouble(draw -> yearly(index -> drawn[12 * draw + index]))
                    .toArray();
        }

        /** Of the record's whole years. */
        double[] realYears() {
            History history = source.history();
            return history.months(Month.JANUARY).stream()
                    .filter(january -> IntStream.range(0, 12).allMatch(index -> history.has(january.plusMonths(index))))
                    .mapToDouble(january -> yearly(index -> history.mean(january.plusMonths(index))))
                    .toArray();
        }

        double[] months(int index) {
            return IntStream.range(0, drawn.length / 12)
                    .mapToDouble(draw -> toMonth * drawn[12 * draw + index])
                    .toArray();
        }

        double[] realMonths(int index) {
            return source.history().months(Month.of(index + 1)).stream()
                    .mapToDouble(one -> toMonth * source.history().mean(one))
                    .toArray();
        }

        private double yearly(IntToDoubleFunction byMonth) {
            return toYear * MonthlyMean.of(byMonth).year();
        }
    }

    private final DrawnPlan drawn;
    private final Years years;
    private final TimeSeries series;
    private final List<Resource> resources;

    DrawsReport(DrawnPlan drawn, TimeSeries series) {
        this.drawn = drawn;
        this.years = drawn.plan().years();
        this.series = series;
        resources = drawn.plan().sources().stream()
                .filter(source -> source.quantity().isEnergy())
                .map(source -> resource(
                        source, drawn.plan().means().get(source.quantity()).months()))
                .toList();
    }

    void addTo(Findings findings, int seed) {
        List<String> totals = WeatherReport.addMeans(series, years, findings);
        findings.say(Numbers.count(years.count(), "possible year") + " at "
                + series.site().orElseThrow().name() + (years.count() > 1 ? " have " : " has ") + Names.and(totals)
                + ".");
        List<Spells> spells = Spells.of(years, series);
        resources.forEach(resource -> describe(resource, findings));
        for (Spells kind : spells) {
            Percentiles longest = Percentiles.of(kind.longestByYear(years));
            findings.add(Figure.of(kind.figureId(), kind.figureLabel(), longest.at(1), "days")
                    .withNote(Numbers.show(longest.median()) + " in the median year")
                    .hiddenIf(kind.isJoint()));
        }
        findings.say((drawn.realDays()
                        ? "Each drawn month has the days of a real one with similar means."
                        : "The days within each month are generated.")
                + (series.has(Variable.WIND_SPEED)
                        ? " The wind's Weibull shape is "
                                + Numbers.significant(drawn.character().shape(), 3) + "."
                        : "")
                + " The seed is " + seed
                + ". To size a plant for a share of such years, give the sizing a confidence.");
        for (Resource resource : resources) {
            findings.add(exceedance(resource));
            findings.add(seasons(resource));
        }
        findings.add(yearTable(spells));
        findings.add(monthTable());
        findings.add(spellTable(spells));
        if (years.count() <= MAX_WRITTEN) {
            findings.add(WeatherReport.hourly(series));
        }
    }

    private static Resource resource(Source source, double[] months) {
        return source.quantity() == Quantity.RADIATION
                ? new Resource(
                        source,
                        months,
                        Axis.linear("Yearly radiation", "kWh/m2"),
                        HOURS_PER_YEAR / 1000.0,
                        Axis.linear("Radiation", "kWh/m2/d"),
                        WeatherCharts.DAILY_KWH_PER_WATT,
                        Tone.SUN)
                : new Resource(
                        source,
                        months,
                        Axis.linear("Yearly mean wind", "m/s"),
                        1,
                        Axis.linear("Wind speed", "m/s"),
                        1,
                        Tone.WIND);
    }

    private void describe(Resource resource, Findings findings) {
        double[] real = resource.realYears();
        double variation = variation(resource.years());
        findings.add(Figure.of(
                        resource.noun() + "_variability",
                        "Interannual variability of " + resource.noun(),
                        100 * variation,
                        "%")
                .withDigits(2)
                .withNote("standard deviation over the mean")
                .hiddenIf(Double.isNaN(variation)));
        if (years.count() > 1) {
            findings.say("The " + resource.noun() + " varies by " + Numbers.fixed(100 * variation, 1)
                    + " % from year to year"
                    + (real.length >= PossibleYears.MIN_YEARS
                            ? ", against " + Numbers.fixed(100 * variation(real), 1) + " % in the " + real.length
                                    + " whole years of "
                            : ", round the means in ")
                    + resource.source().origin() + ".");
        }
    }

    private static Chart exceedance(Resource resource) {
        List<Series> lines = new ArrayList<>();
        lines.add(ranked("drawn years", Series.Style.LINE, resource.years()).in(resource.tone()));
        if (resource.realYears().length > 1) {
            lines.add(ranked("real years", Series.Style.POINTS, resource.realYears())
                    .in(Tone.REFERENCE));
        }
        return new Chart.Xy(
                "Good and bad years: " + resource.noun(),
                "The value at 90 % is the P90, which nine years in ten exceed.",
                Axis.linear("Share of years with more", "%"),
                resource.year(),
                lines);
    }

    private static Series ranked(String name, Series.Style style, double[] values) {
        return new Series(
                name,
                style,
                IntStream.range(0, values.length)
                        .mapToDouble(rank -> 100 * (1 - (rank + 0.5) / values.length))
                        .toArray(),
                Arrays.stream(values).sorted().toArray());
    }

    private static Chart seasons(Resource resource) {
        return new Chart.Categories(
                "Good and bad months: " + resource.noun(),
                "Nine drawn months in ten exceed the P90, and one in ten the P10.",
                Chart.Categories.Layout.LINES,
                Months.SHORT_NAMES,
                resource.month(),
                IntStream.of(10, 50, 90)
                        .mapToObj(percent -> new Chart.Values(
                                "P" + percent,
                                IntStream.range(0, 12)
                                        .mapToDouble(month -> Percentiles.of(resource.months(month))
                                                .at(1 - percent / 100.0))
                                        .toArray()))
                        .toList());
    }

    private Table yearTable(List<Spells> spells) {
        Table.Builder<Integer> table = Table.of("years", "The drawn years", years.count())
                .note("A spell is a run of days with under " + Numbers.percent(Spell.POOR)
                        + " of their month's mean; each year's longest is given.")
                .number("draw", "", draw -> draw + 1);
        for (Resource resource : resources) {
            double[] values = resource.years();
            table.number(resource.noun(), resource.year().unit(), 4, draw -> values[draw]);
        }
        for (Spells kind : spells) {
            double[] longest = kind.longestByYear(years);
            table.number(kind.figureId(), "d", draw -> longest[draw]).heading(kind.figureLabel());
        }
        return table.build();
    }

    private Table spellTable(List<Spells> spells) {
        Table.Builder<Spells> table = Table.of("spell_frequency", "How often spells come", spells)
                .note("How many spells of at least so many days there are in ten years.")
                .text("kind", Spells::kind);
        for (int days : List.of(2, 3, 5, 8)) {
            table.number("from_" + days + "_days", "", 3, kind -> 10.0 * kind.atLeast(days) / years.count())
                    .heading(days + " days or more");
        }
        return table.build();
    }

    private Table monthTable() {
        Table.Builder<Integer> table = Table.of("monthly", "Monthly means and their variability", 12)
                .note("Over the draws, each beside the record's. Variability is the standard deviation over the mean.")
                .text("month", Months.SHORT_NAMES::get);
        for (Resource resource : resources) {
            String noun = resource.noun();
            table.number(noun, resource.month().unit(), 3, month -> mean(resource.months(month)))
                    .number("given_" + noun, resource.month().unit(), 3, month -> mean(resource.realMonths(month)))
                    .heading("In the record")
                    .number(noun + "_variability", "%", 2, month -> 100 * variation(resource.months(month)))
                    .heading("Variability")
                    .number(
                            "given_" + noun + "_variability",
                            "%",
                            2,
                            month -> 100 * variation(resource.realMonths(month)))
                    .heading("In the record");
        }
        return table.build();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** The coefficient of variation; NaN for one value. */
    private static double variation(double[] values) {
        return values.length > 1 && mean(values) > 0 ? Exceedance.variability(values) : Double.NaN;
    }
}
