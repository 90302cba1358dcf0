package org.sunvane.analysis.sizing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.run.Progress;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Settings;
import org.sunvane.plant.Component;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.dispatch.Battery;
import org.sunvane.plant.dispatch.Flows;
import org.sunvane.plant.sizing.Assessment;
import org.sunvane.plant.sizing.Assessor;
import org.sunvane.plant.sizing.Choices;
import org.sunvane.plant.sizing.Limit;
import org.sunvane.plant.sizing.SizingProblem;
import org.sunvane.plant.sizing.SolarShareSearch;

/** The notices that qualify a sizing's winner. */
final class SizingNotices {
    /** An optimizer that ends within this share of a range from its end has run into that end. */
    private static final double NEAR = 1e-3;

    /** Scenarios mislead if all the data leave this much more of the load unmet. */
    private static final double MAX_SCENARIO_BIAS = 0.01;

    /** A user who set no limit is told why the winner leaves more than this share of the load unmet. */
    private static final double MAX_UNREMARKED_UNMET = 0.05;

    private final SizingResult result;
    private final Settings plant;
    private final Assessment winner;
    private final Consumer<Problem> notices;

    SizingNotices(SizingResult result, Consumer<Problem> notices) {
        this.result = result;
        this.notices = notices;
        plant = result.plant();
        winner = result.winner();
    }

    void report(Progress progress) {
        if (!winner.feasible()) {
            reportInfeasible();
        }
        // Doing nothing wins from outside the ranges.
        if (!winner.design().equals(Configuration.NOTHING) || !result.problem().isOnGrid()) {
            Stream.of(Component.values()).forEach(this::checkEdge);
        }
        result.search().winningPoint().ifPresent(this::checkSolarShares);
        checkScenarios(progress);
        checkReliability();
    }

    private void reportInfeasible() {
        String subject = result.search().compares() ? "No design is feasible: even the nearest " : "This design ";
        if (winner.excess() == 0) {
            notices.accept(
                    Problem.warning(
                            SizingCodes.INFEASIBLE,
                            plant.section(EconomicsKeys.SCHEMA).place(EconomicsKeys.ENERGY_VALUE),
                            subject
                                    + (winner.year().served() > 0
                                            ? "never pays back. Check the prices and energy_value, or set goal = cost."
                                            : "serves no load. Check the sizes, and that the sources give power when the load needs it.")));
            return;
        }
        List<Limit> broken = result.brokenLimits();
        List<Limit> limits =
                broken.isEmpty() ? List.copyOf(result.limits().bounds().keySet()) : broken;
        String remedy = switch (limits.get(0)) {
            case UNMET, UNMET_HOURS, WORST_YEAR -> "Allow larger sizes or a generator";
            case RENEWABLE_FRACTION -> "Allow more PV, wind or battery";
            case INVESTMENT, PV_SIZE -> "Allow smaller sizes";
        };
        notices.accept(Problem.warning(
                SizingCodes.INFEASIBLE,
                LimitKeys.place(plant, limits.get(0)),
                subject + "breaks "
                        + Names.and(limits.stream()
                                .map(limit -> LimitKeys.key(limit).name())
                                .toList()) + ". " + remedy + ", or loosen the limits."));
    }

    private void checkReliability() {
        double unmet = winner.mean().unmetShare();
        boolean limited = Stream.of(Limit.UNMET, Limit.UNMET_HOURS, Limit.WORST_YEAR)
                .map(LimitKeys::key)
                .anyMatch(plant::has);
        if (!result.search().compares() || !winner.feasible() || limited) {
            return;
        }
        if (result.problem().isOnGrid() && unmet > 0) {
            notices.accept(
                    Problem.warning(
                            SizingCodes.UNRELIABLE,
                            plant.section(GridKeys.SCHEMA).place(),
                            "Unmet load has no price, so the search has not paid for any backup, and "
                                    + Words.share(unmet)
                                    + " of the load goes unmet. To size for the outages, set a limit such as max_unmet = 0 %."));
        } else if (unmet > MAX_UNREMARKED_UNMET) {
            notices.accept(Problem.warning(
                    SizingCodes.UNRELIABLE,
                    plant.place(SizingKeys.GOAL),
                    "The quality J trades reliability against curtailment and payback, so the winner leaves "
                            + Numbers.percent(unmet)
                            + " of the load unmet. For a steadier supply, set a limit such as max_unmet = 1 %."));
        }
    }

    private void checkEdge(Component component) {
        Choices sizes = result.search().space().choices(component);
        double size = winner.design().size(component);
        double margin = sizes.isContinuous() ? NEAR * (sizes.largest() - sizes.smallest()) : 0;
        Place place = Sizes.place(plant, component);
        if (sizes.isSingle()) {
            return;
        }
        if (size >= sizes.largest() - margin) {
            // A generator that leaves nothing unmet has nothing to gain by growing.
            if ((component != Component.GENERATOR || winner.mean().unmet() > 0) && !fillsRoof(component, size)) {
                warn(place, Words.name(component), Words.size(component, size), true);
            }
        } else if (size <= sizes.smallest() + margin && sizes.smallest() > 0) {
            warn(place, Words.name(component), Words.size(component, size), false);
        } else if (size <= margin && winner.feasible()) {
            notices.accept(Problem.info(
                    SizingCodes.EDGE,
                    place,
                    "The winner lies on the lower edge of this range: it does best with "
                            + (size > 0 ? "next to no " : "no ") + Words.name(component) + "."));
        }
    }

    private boolean fillsRoof(Component component, double size) {
        return component == Component.PV
                && size >= result.limits().bounds().getOrDefault(Limit.PV_SIZE, Double.POSITIVE_INFINITY);
    }

    private void checkSolarShares(Search.RoundPoint found) {
        SolarShareSearch.Round round = found.round();
        checkAxis(
                SizingKeys.SOLAR_SHARE,
                SizingKeys.shares(plant),
                found.point().share(),
                1,
                Numbers.percent(found.point().share()));
        checkAxis(
                SizingKeys.AUTONOMY,
                SizingKeys.autonomies(plant),
                found.point().autonomy(),
                Double.POSITIVE_INFINITY,
                Words.days(found.point().autonomy()));
        DoubleSummaryStatistics scales = result.search().rounds().stream()
                .mapToDouble(SolarShareSearch.Round::scale)
                .summaryStatistics();
        if (scales.getCount() > 1 && (round.scale() == scales.getMax() || round.scale() == scales.getMin())) {
            boolean highest = round.scale() == scales.getMax();
            notices.accept(Problem.warning(
                    SizingCodes.EDGE,
                    plant.place(SizingKeys.ROUNDS),
                    "The winner's total power is on the edge of those tried, so " + (highest ? "more" : "less")
                            + " may do better. Allow more rounds, or start from a " + (highest ? "larger" : "smaller")
                            + " reserve."));
        }
    }

    private void checkAxis(Key<Range> key, Range range, double value, double utmost, String text) {
        double[] values = range.values();
        boolean upper = value == values[values.length - 1];
        if (values.length > 1 && (upper ? value < utmost : value == values[0] && value > 0)) {
            warn(plant.place(key), key.name().replace('_', ' '), text, upper);
        }
    }

    private void warn(Place place, String what, String value, boolean upper) {
        notices.accept(Problem.warning(
                SizingCodes.EDGE,
                place,
                (winner.feasible() ? "The winner's " : "The nearest design's ") + what + ", " + value + ", is on the "
                        + (upper ? "upper" : "lower") + " edge of its range, so " + (upper ? "more" : "less")
                        + " may do better. Widen the range."));
    }

    /** Only a scenario that is shorter than the record can live off its initial charge, or miss the worst spell. */
    private void checkScenarios(Progress progress) {
        SizingProblem problem = result.problem();
        if (problem.scenarios().stream()
                .allMatch(one ->
                        one.conditions().hours() >= result.inputs().conditions().hours())) {
            return;
        }
        Flows sampled = Assessor.of(problem, 1).yearOfScenarios(result.performance());
        Flows all = result.onAllData(problem, progress).mean();
        Battery battery = problem.equipment().battery();
        double free =
                sampled.discharged() - sampled.charged() * battery.chargeEfficiency() * battery.dischargeEfficiency();
        boolean confirmed = problem.wholeRecord().isPresent();
        boolean breaksLimit = result.limits().excess(all) > 0 && result.limits().excess(sampled) == 0;
        boolean livesOffCharge = !confirmed && free > MAX_SCENARIO_BIAS * sampled.load();
        if (breaksLimit || livesOffCharge || all.unmetShare() > sampled.unmetShare() + MAX_SCENARIO_BIAS) {
            String consequence = confirmed
                    ? "Its energies and costs are those of all the data, but the search rested on the scenarios."
                    : "Its energies, costs and payback are those of the scenarios"
                            + (livesOffCharge
                                    ? ", which get " + Words.amount(free, "kWh")
                                            + " a year from that charge for nothing."
                                    : ".");
            notices.accept(Problem.warning(
                    SizingCodes.OPTIMISTIC,
                    plant.place(ScenarioKeys.SCENARIOS),
                    "The winner leaves " + Numbers.percent(sampled.unmetShare())
                            + " of the load unmet in the scenarios, and " + Numbers.percent(all.unmetShare())
                            + " in all the data. Each scenario starts with the battery's initial charge, and none may hold the worst spell. "
                            + consequence
                            + " Size on the whole year before you build."));
        }
    }
}
