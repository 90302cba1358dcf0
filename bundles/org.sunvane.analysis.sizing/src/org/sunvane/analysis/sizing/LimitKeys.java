package org.sunvane.analysis.sizing;

import static org.sunvane.core.unit.Constants.HOURS_PER_YEAR;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.sizing.Goal;
import org.sunvane.plant.sizing.Limit;
import org.sunvane.plant.sizing.Limits;

/** The keys that a feasible design must keep to. */
final class LimitKeys {
    private static final double DEFAULT_UNMET = 0.01;

    /** From this share on, a limit on unmet load that has no % was more likely meant in per cent. */
    private static final double LOOSE_LIMIT = 0.1;

    static final Key<Double> MAX_UNMET = Key.optional(
            "max_unmet",
            Types.fraction(),
            "1 % for the goal cost off the grid, and else no limit",
            "The share of the load's energy that may go unmet: the loss of power supply probability (LPSP).");
    private static final Key<Double> MAX_UNMET_HOURS = Key.optional(
            "max_unmet_hours",
            Types.either(
                    Types.quantity("h").between(0, 366 * 24), Types.fraction().map(share -> share * HOURS_PER_YEAR)),
            "no limit",
            "The hours of a year in which some load may go unmet, or their share of all hours: 0.1 % for an availability of 99.9 %.");
    private static final Key<Double> MAX_UNMET_WORST_YEAR = Key.optional(
            "max_unmet_worst_year",
            Types.fraction(),
            "no limit",
            "The share of the load that may go unmet in the worst year of the record, and of the plant's life.");
    private static final Key<Double> MIN_RENEWABLE = Key.optional(
            "min_renewable_fraction",
            Types.fraction(),
            "no limit",
            "The least share of the energy served and exported that must come from neither generator nor grid.");
    private static final Key<Double> MAX_INVESTMENT = Key.optional(
            "max_investment",
            PriceType.amount(),
            "no limit",
            "The budget: the most that may be paid at the start, after subsidies.");
    static final Key<Double> CONFIDENCE = Key.optional(
            "confidence",
            Types.fraction().atLeast(0.05),
            "the limits hold for the mean of the years",
            "The share of the record's years, real or drawn, in which max_unmet, max_unmet_hours and min_renewable_fraction must hold.");

    static final List<Key<?>> KEYS =
            List.of(MAX_UNMET, MAX_UNMET_HOURS, MAX_UNMET_WORST_YEAR, MIN_RENEWABLE, MAX_INVESTMENT, CONFIDENCE);

    private LimitKeys() {}

    /** Holds no limit that cannot be broken. */
    static Limits limits(Settings plant) {
        Map<Limit, Double> bounds = new EnumMap<>(Limit.class);
        if (SizingKeys.goal(plant) == Goal.COST && !plant.has(GridKeys.SCHEMA)) {
            bounds.put(Limit.UNMET, DEFAULT_UNMET);
        }
        for (Limit limit : Limit.values()) {
            (limit == Limit.PV_SIZE ? PvSystemKeys.roofLimit(ComponentKeys.PV.in(plant)) : plant.find(key(limit)))
                    .ifPresent(bound -> bounds.put(limit, bound));
        }
        bounds.remove(Limit.UNMET, 1.0);
        return new Limits(bounds, plant.find(CONFIDENCE).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }

    static Key<Double> key(Limit limit) {
        return switch (limit) {
            case UNMET -> MAX_UNMET;
            case UNMET_HOURS -> MAX_UNMET_HOURS;
            case WORST_YEAR -> MAX_UNMET_WORST_YEAR;
            case RENEWABLE_FRACTION -> MIN_RENEWABLE;
            case INVESTMENT -> MAX_INVESTMENT;
            case PV_SIZE -> PvSystemKeys.ROOF_AREA;
        };
    }

    static Place place(Settings plant, Limit limit) {
        return (limit == Limit.PV_SIZE ? ComponentKeys.PV.in(plant) : plant).place(key(limit));
    }

    static void check(Settings plant, Consumer<Problem> problems) {
        for (Key<Double> key : List.of(MAX_UNMET, MAX_UNMET_WORST_YEAR)) {
            String written = plant.text(key);
            plant.find(key)
                    .filter(share -> share >= LOOSE_LIMIT && !written.endsWith("%"))
                    .ifPresent(share -> problems.accept(Problem.warning(
                                    SizingCodes.BARE_SHARE,
                                    plant.place(key),
                                    key.name() + " = " + written + " lets " + Numbers.percent(share)
                                            + " of the load go unmet. Write " + written
                                            + " % if you mean that, or else " + Numbers.percent(share) + ".")
                            .with(Fix.replaceWith(written + " %"))));
        }
        String hours = plant.text(MAX_UNMET_HOURS);
        if (plant.find(MAX_UNMET_HOURS).orElse(0.0) > 0 && WrittenUnit.of(hours).isEmpty()) {
            problems.accept(Problem.error(
                            Codes.WRONG_UNIT,
                            plant.place(MAX_UNMET_HOURS),
                            "max_unmet_hours = " + hours + " has no unit. Write " + hours + " h, or " + hours
                                    + " % of all hours.")
                    .with(Fix.replaceWith(hours + " h")));
        }
        if (ScenarioKeys.hasScenarios(plant)) {
            Stream.of(CONFIDENCE, MAX_UNMET_WORST_YEAR)
                    .filter(plant::has)
                    .forEach(
                            key -> problems.accept(
                                    Problem.error(
                                            SizingCodes.CONFLICT,
                                            plant.place(key),
                                            key.name()
                                                    + " counts whole years, but this plant is tried on scenarios. Remove the one or the others.")));
        } else if (plant.has(CONFIDENCE)
                && limits(plant).bounds().keySet().stream().noneMatch(Limit::isYearly)) {
            problems.accept(
                    Problem.error(
                            SizingCodes.CONFLICT,
                            plant.place(CONFIDENCE),
                            "confidence is the share of years that keep a limit, but this plant has none. Add one, such as max_unmet = 1 %."));
        }
    }

    /** @param years in the record */
    static void checkYears(Settings plant, int years, Consumer<Problem> notices) {
        String remedy = "Give a longer record, or make possible years with a weather block that has draws = 100.";
        plant.find(CONFIDENCE).ifPresent(confidence -> {
            if (years < 2) {
                throw Problem.error(
                                SizingCodes.FEW_YEARS,
                                plant.place(CONFIDENCE),
                                "confidence counts good and bad years, but the data hold only one. " + remedy)
                        .stop();
            }
            if (confidence < 1 && limits(plant).yearsRequired(years) == years) {
                notices.accept(Problem.warning(
                        SizingCodes.FEW_YEARS,
                        plant.place(CONFIDENCE),
                        "With " + years + " years, a confidence of " + plant.text(CONFIDENCE)
                                + " means all of them, and they may hold no truly bad one. " + remedy));
            }
        });
    }
}
