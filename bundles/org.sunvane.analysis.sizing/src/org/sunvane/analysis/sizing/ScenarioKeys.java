package org.sunvane.analysis.sizing;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Described;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;
import org.sunvane.plant.sizing.Aggregate;
import org.sunvane.plant.time.Season;

/** The keys that choose the periods on which designs are tried, and the {@code scenario} block. */
final class ScenarioKeys {
    /** The scenarios that Sunvane can choose itself. */
    enum Choice implements Described {
        YEAR("Every step of the data, in one run."),
        SEASONS("A few days of each season, picked from the weather to range from poor to rich in sun and wind.");

        private final String help;

        Choice(String help) {
            this.help = help;
        }

        @Override
        public String help() {
            return help;
        }
    }

    /** A day of the year, in a stated year or else in the first that has it. */
    record Start(MonthDay day, OptionalInt year) {}

    private static final int MAX_SCENARIOS = 200;

    static final Key<Choice> SCENARIOS = Key.optional(
            "scenarios",
            Types.choice(Choice.class),
            "year, unless there are scenario blocks",
            "The periods on which designs are tried.");
    static final Key<Integer> SCENARIO_DAYS = Key.defaulted(
            "scenario_length",
            days(30),
            "5 days",
            "The length of each period that is picked, and of a scenario that gives a start but no length.");
    static final Key<Integer> PER_SEASON = Key.defaulted(
            "scenarios_per_season", Types.integer(1, 30), "3", "How many periods are picked for each season.");
    static final Key<Aggregate> AGGREGATE = Key.defaulted(
            "aggregate",
            Types.choice(Aggregate.class),
            "mean",
            "How the scenarios' qualities become one for a season and for the year.");
    static final Key<Season.Hemisphere> HEMISPHERE = Key.optional(
            "hemisphere",
            Types.choice(Season.Hemisphere.class),
            "from the site, or else north",
            "Whose seasons are meant. Northern winter is December to February.");

    static final Key<Start> START = Key.optional(
            "start",
            Types.text().map(ScenarioKeys::start).described("a date in quotes, such as \"2016-01-10\" or \"01-10\""),
            "the start of the data",
            "The first day, as year, month and day, or as month and day.");
    static final Key<Integer> LENGTH = Key.optional(
            "length",
            days(36_600),
            "scenario_length after a start, or else all the data",
            "How many whole days it lasts.");
    static final Key<Double> WEIGHT = Key.defaulted(
            "weight",
            Types.fraction().between(1e-6, 1e6).described("a weight above 0, such as 3 or 25 %"),
            "1",
            "How much of the time is like this, relative to the other scenarios.");
    static final Key<Season> SEASON = Key.optional(
            "season", Types.choice(Season.class), "that of its middle day", "The season for which it counts.");
    static final Key<Block> WEATHER =
            Key.optional("weather", Types.block("data", "weather"), "the plant's", "Other weather for this scenario.");
    static final Key<LoadKeys.Source> LOAD =
            Key.optional("load", LoadKeys.LOAD.type(), "the plant's", "Another load for this scenario.");
    static final Key<Double> LOAD_FACTOR =
            Key.defaulted("load_factor", Types.fraction().between(0.01, 10), "100 %", "Multiplies the load.");
    static final Key<Double> PV_FACTOR =
            Key.defaulted("pv_factor", Types.fraction().atMost(3), "100 %", "Multiplies the output of PV.");
    static final Key<Double> WIND_FACTOR =
            Key.defaulted("wind_factor", Types.fraction().atMost(3), "100 %", "Multiplies the output of wind.");

    static final List<Key<?>> KEYS = List.of(SCENARIOS, SCENARIO_DAYS, PER_SEASON, AGGREGATE, HEMISPHERE);

    static final Schema SCENARIO = Schema.of(
                    "scenario",
                    "A period of your own on which designs are tried, in place of the whole year. Together the scenarios stand for a year.",
                    START,
                    LENGTH,
                    WEIGHT,
                    SEASON,
                    WEATHER,
                    LOAD,
                    LOAD_FACTOR,
                    PV_FACTOR,
                    WIND_FACTOR)
            .withPresence(Schema.Presence.LABELLED);

    private ScenarioKeys() {}

    static boolean picksSeasons(Settings plant) {
        return plant.find(SCENARIOS).filter(Choice.SEASONS::equals).isPresent();
    }

    static boolean hasScenarios(Settings plant) {
        return picksSeasons(plant) || !plant.sections(SCENARIO).isEmpty();
    }

    /** Whether there are scenarios, and they are only days of the plant's own record, with nothing changed. */
    static boolean sampleTheRecord(Settings plant) {
        return hasScenarios(plant)
                && plant.sections(SCENARIO).stream()
                        .noneMatch(block -> block.has(WEATHER)
                                || block.has(LOAD)
                                || Stream.of(LOAD_FACTOR, PV_FACTOR, WIND_FACTOR)
                                        .anyMatch(factor -> block.get(factor) != 1));
    }

    static void check(Settings plant, Consumer<Problem> problems) {
        List<Settings> own = plant.sections(SCENARIO);
        if (!own.isEmpty() && plant.has(SCENARIOS)) {
            problems.accept(Problem.error(
                    SizingCodes.CONFLICT,
                    plant.place(SCENARIOS),
                    "This plant has scenario blocks, so scenarios cannot be " + plant.text(SCENARIOS)
                            + " too. Remove the key or the blocks."));
        } else if (own.size() > MAX_SCENARIOS) {
            problems.accept(Problem.error(
                    SizingCodes.TOO_LARGE,
                    own.get(MAX_SCENARIOS).place(),
                    "There are " + own.size() + " scenarios, and the limit is " + MAX_SCENARIOS
                            + ". Join some, or use the whole year."));
        } else if (!picksSeasons(plant)) {
            SizingRules.warnUnused(
                    plant,
                    own.isEmpty() ? List.of(SCENARIO_DAYS, PER_SEASON, AGGREGATE) : List.of(PER_SEASON),
                    "without scenarios = seasons",
                    problems);
        }
    }

    private static ValueType<Integer> days(int most) {
        return Types.quantity("days").between(1, most).map(days -> {
            if (days != Math.rint(days)) {
                throw Problem.error(
                                Codes.NOT_WHOLE,
                                Place.NOWHERE,
                                "A scenario lasts whole days, not " + Numbers.show(days) + ". Round it.")
                        .stop();
            }
            return days.intValue();
        });
    }

    /** @throws DateTimeParseException unless it is a date, with or without its year */
    static Start parseStart(String text) {
        if (text.length() <= "12-31".length()) {
            return new Start(MonthDay.parse("--" + text), OptionalInt.empty());
        }
        LocalDate date = LocalDate.parse(text);
        return new Start(MonthDay.from(date), OptionalInt.of(date.getYear()));
    }

    private static Start start(String text) {
        try {
            return parseStart(text);
        } catch (DateTimeParseException e) {
            throw Problem.error(
                            Codes.WRONG_VALUE,
                            Place.NOWHERE,
                            "\"" + text
                                    + "\" is not a date. Write year, month and day as \"2016-01-10\", or month and day as \"01-10\".")
                    .stop();
        }
    }
}
