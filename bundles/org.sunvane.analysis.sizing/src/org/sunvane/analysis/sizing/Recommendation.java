package org.sunvane.analysis.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.run.Progress;
import org.sunvane.plant.Component;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.dispatch.Flows;
import org.sunvane.plant.dispatch.Trajectory;
import org.sunvane.plant.sizing.Assessment;
import org.sunvane.plant.sizing.Limit;
import org.sunvane.plant.sizing.Limits;

/** A sizing's first finding: which plant wins, and why. */
final class Recommendation {
    private final SizingResult result;
    private final Assessment winner;
    private final Money money;

    Recommendation(SizingResult result) {
        this.result = result;
        winner = result.winner();
        money = result.money();
    }

    String describe(Progress progress) {
        Configuration design = winner.design();
        boolean isBase = result.isBaseCase(design);
        String plant = !isBase
                ? result.describe(design)
                : result.problem().isOnGrid() ? result.baseName() : result.describe(design) + " alone";
        if (!result.search().compares()) {
            return (isBase ? Words.capitalised(plant) : "A plant with " + plant) + " "
                    + (winner.feasible() ? merits() : shortfall(progress)) + ".";
        }
        String tried = Numbers.grouped(result.search().ranking().tried())
                + (result.search().runs().isPresent() ? " trials" : " designs tried");
        if (!winner.feasible()) {
            return "None of the " + tried + " is feasible. The nearest " + (isBase ? "is " : "has ") + plant + ", and "
                    + shortfall(progress) + ".";
        }
        String best = result.isForCost()
                ? "is the cheapest"
                : "has the highest quality (J = " + Numbers.fixed(winner.quality(), 3) + ")";
        if (isBase
                && Stream.of(Component.PV, Component.WIND, Component.BATTERY)
                        .noneMatch(one -> ComponentKeys.of(one).isIn(result.plant()))) {
            return "Of " + tried + ", " + plant + " " + best + among() + ". It " + merits() + ".";
        }
        if (isBase) {
            return "No plant with PV, wind or a battery does better than " + plant + ". Against " + tried + ", that "
                    + best + among() + ". It " + merits() + ".";
        }
        return "The recommended plant has " + plant + ". Of " + tried + ", it " + best + among() + ". It " + merits()
                + ".";
    }

    private String among() {
        Limits limits = result.limits();
        Function<Boolean, List<String>> of = yearly -> limits.bounds().entrySet().stream()
                .filter(bound -> bound.getKey().isYearly() == yearly)
                .map(bound -> requirement(bound.getKey(), bound.getValue()))
                .toList();
        List<String> all = new ArrayList<>(of.apply(true));
        limits.confidence()
                .ifPresent(share -> all.set(
                        all.size() - 1,
                        all.get(all.size() - 1) + " in "
                                + (share == 1 ? "every year" : Numbers.percent(share) + " of the years")));
        all.addAll(of.apply(false));
        return all.isEmpty() ? "" : " of those that " + Names.and(all);
    }

    private String requirement(Limit limit, double bound) {
        String share = bound == 0 ? "none" : "at most " + Numbers.percent(bound);
        return switch (limit) {
            case UNMET -> "leave " + share + " of the load unmet";
            case WORST_YEAR -> "leave " + share + " unmet in their worst year";
            case UNMET_HOURS -> "fall short for at most " + Words.amount(bound, "h") + " a year";
            case RENEWABLE_FRACTION -> "are at least " + Numbers.percent(bound) + " renewable";
            case INVESTMENT -> "cost at most " + money.amount(bound) + " to build";
            case PV_SIZE -> "fit the " + Words.amount(bound, "kW") + " of the roof";
        };
    }

    private String merits() {
        double unmet = winner.mean().unmetShare();
        int scenarios = result.problem().scenarios().size();
        String where = !result.onScenarios() || result.problem().wholeRecord().isPresent()
                ? ""
                : " in the " + (scenarios == 1 ? "scenario" : scenarios + " scenarios");
        return "costs " + money.amount(winner.money().npc()) + " over "
                + Numbers.count(result.problem().costs().discounting().horizon(), "year")
                + (Double.isFinite(winner.money().lcoe())
                        ? " (" + money.price(winner.money().lcoe(), "kWh") + ")"
                        : "")
                + (unmet == 0
                                && result.problem().isOnGrid()
                                && result.base().mean().unmet() == 0
                        ? ""
                        : " and "
                                + (unmet == 0
                                        ? "serves the whole load"
                                        : "leaves " + Words.share(unmet) + " of the load unmet")
                                + where);
    }

    /** What keeps the nearest design from being feasible, as the end of a sentence. */
    private String shortfall(Progress progress) {
        if (winner.excess() == 0) {
            return Double.isInfinite(winner.breakEvenValue())
                    ? "serves no load, so it never pays back"
                    : "never pays back: its running costs are " + money.price(winner.breakEvenValue(), "kWh")
                            + " served, and energy_value is "
                            + money.price(result.problem().costs().energyValue(), "kWh");
        }
        List<Limit> broken = result.brokenLimits();
        List<String> lacks = new ArrayList<>();
        if (result.limits().confidence().isPresent() && broken.stream().anyMatch(Limit::isYearly)) {
            List<Flows> years = result.performance().years();
            lacks.add("keeps its limits in "
                    + result.limits().yearsKept(years) + " of " + years.size() + " years, where "
                    + result.limits().yearsRequired(years.size()) + " are needed");
        }
        broken.stream()
                .filter(limit ->
                        !limit.isYearly() || result.limits().confidence().isEmpty())
                .forEach(limit -> lacks.add(breach(limit, progress)));
        return lacks.isEmpty()
                ? "keeps its limits on all the data, but not in the scenarios"
                : String.join("; and ", lacks);
    }

    private String breach(Limit limit, Progress progress) {
        double value = limit.of(result.performance(), winner.money().investment());
        double bound = result.limits().bounds().get(limit);
        return switch (limit) {
            case UNMET -> {
                Trajectory run = WinnerOperation.of(result, progress).trajectory();
                double peak = IntStream.range(0, run.steps())
                        .mapToDouble(run::unmet)
                        .max()
                        .orElseThrow();
                yield "leaves " + Words.share(value) + " of the load unmet, against a limit of "
                        + Numbers.percent(bound) + ": it lacks "
                        + Words.amount((value - bound) * winner.mean().load(), "kWh") + " a year"
                        + (peak > 0 ? ", and up to " + Words.amount(peak, "kW") + " at once" : "");
            }
            case WORST_YEAR ->
                "leaves " + Words.share(value) + " unmet in its worst year, against a limit of "
                        + Numbers.percent(bound);
            case UNMET_HOURS ->
                "falls short for " + Words.amount(value, "h") + " a year, against a limit of "
                        + Words.amount(bound, "h");
            case RENEWABLE_FRACTION ->
                "is " + Numbers.percent(value) + " renewable, against a minimum of " + Numbers.percent(bound);
            case INVESTMENT -> "costs " + money.amount(value) + " to build, against a budget of " + money.amount(bound);
            case PV_SIZE -> "has more PV than the " + Words.amount(bound, "kW") + " that fit the roof";
        };
    }
}
