package org.sunvane.analysis.weather;

import java.time.Month;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sunvane.analysis.report.Months;
import org.sunvane.analysis.site.WeatherCodes;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Settings;
import org.sunvane.plant.weather.History;
import org.sunvane.plant.weather.Means;
import org.sunvane.plant.weather.PossibleYears;
import org.sunvane.plant.weather.WindCharacter;
import org.sunvane.plant.weather.Years;

/**
 * The plan of a block with {@code draws}: possible years in place of real or typical ones.
 *
 * @param realDays whether the days of all sun and wind are those of real months
 */
record DrawnPlan(Plan plan, WindCharacter character, boolean realDays) {
    /** Only a placeholder, so that draw k has the year 2000 + k. */
    static final int FIRST_YEAR = 2001;

    static DrawnPlan of(List<Source> all, Site site, Settings settings, Consumer<Problem> notices) {
        List<Source> sources = all.stream()
                .map(source -> settings.find(WeatherKeys.YEAR)
                        .filter(any -> source.history().isDated())
                        .map(range -> source.with(source.history().within((int) range.low(), (int) range.high())))
                        .orElse(source))
                .filter(source -> hasAllMonths(source, settings, notices))
                .toList();
        Years years = new Years(FIRST_YEAR, settings.get(WeatherKeys.DRAWS));
        PossibleYears.Records records = new PossibleYears.Records(
                site,
                history(sources, Quantity.RADIATION),
                history(sources, Quantity.WIND),
                history(sources, Quantity.TEMPERATURE));
        WindCharacter character = records.wind()
                .filter(wind -> wind.isDaily() && !settings.has(WeatherKeys.WEIBULL_SHAPE))
                .map(WeatherKeys.character(settings)::withShapeOf)
                .orElse(WeatherKeys.character(settings));
        if (records.wind().filter(wind -> !wind.isDaily()).isPresent() && !settings.has(WeatherKeys.WEIBULL_SHAPE)) {
            notices.accept(
                    Problem.warning(
                            WeatherCodes.ASSUMED,
                            settings.place(WeatherKeys.DRAWS),
                            "Monthly means do not tell how steady the wind is, so a Weibull shape of "
                                    + Numbers.show(character.shape())
                                    + " is assumed, which can leave a turbine's yield 15 % out. Set weibull_shape from a wind atlas, or give daily means."));
        }
        PossibleYears drawn = PossibleYears.draw(records, years, character, settings.get(WeatherKeys.SEED));

        Map<Quantity, Means> means = new EnumMap<>(Quantity.class);
        sources.forEach(source -> means.put(source.quantity(), Means.longTerm(source.history(), years)));
        drawn.radiation().ifPresent(values -> means.put(Quantity.RADIATION, values));
        drawn.wind().ifPresent(values -> means.put(Quantity.WIND, values));
        drawn.temperature().ifPresent(values -> means.put(Quantity.TEMPERATURE, values));
        List<Source> energies =
                sources.stream().filter(source -> source.quantity().isEnergy()).toList();
        energies.forEach(source -> checkRecord(source, notices));
        return new DrawnPlan(
                new Plan(years, true, sources, means),
                character,
                drawn.realDays().size() == energies.size());
    }

    private static boolean hasAllMonths(Source source, Settings settings, Consumer<Problem> notices) {
        Optional<Month> hole = Arrays.stream(Month.values())
                .filter(month -> source.history().months(month).isEmpty())
                .findFirst();
        hole.ifPresent(month -> MissingMonths.refuse(
                source,
                "any " + Months.fullName(month)
                        + (settings.has(WeatherKeys.YEAR) ? " of " + settings.text(WeatherKeys.YEAR) : ""),
                settings.has(WeatherKeys.YEAR),
                notices));
        return hole.isEmpty();
    }

    private static void checkRecord(Source source, Consumer<Problem> notices) {
        Plan.noteMissingDays(source, source.history().months(), false, notices);
        if (!PossibleYears.showsVariability(source.history())) {
            double variation = source.quantity() == Quantity.WIND
                    ? PossibleYears.DEFAULT_WIND_VARIATION
                    : PossibleYears.DEFAULT_RADIATION_VARIATION;
            notices.accept(Problem.warning(
                    WeatherCodes.VARIABILITY_ASSUMED,
                    source.place(),
                    "The " + source.quantity().noun() + " in " + source.origin() + " covers "
                            + Numbers.count(source.history().fewestYears(), "year")
                            + ", too few to show how it varies. Each month is taken to vary by "
                            + Numbers.percent(variation)
                            + " from year to year, as in the Netherlands. Give " + PossibleYears.MIN_YEARS
                            + " years or more; sunvane weather LATITUDE LONGITUDE --years A..B downloads them."));
        }
    }

    private static Optional<History> history(List<Source> sources, Quantity quantity) {
        return sources.stream()
                .filter(source -> source.quantity() == quantity)
                .map(Source::history)
                .findFirst();
    }
}
