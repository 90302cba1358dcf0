package org.sunvane.analysis.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.run.Progress;
import org.sunvane.plant.Component;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.dispatch.Flows;
import org.sunvane.plant.dispatch.Management;
import org.sunvane.plant.economics.Returns;
import org.sunvane.plant.sizing.Assessment;
import org.sunvane.plant.sizing.Limit;
import org.sunvane.plant.time.Frame;

/** The sentences that follow a sizing's {@link Recommendation}. Each is empty where it has nothing to say. */
final class SizingSummary {
    private final SizingResult result;
    private final WinnerOperation operation;
    private final Assessment winner;
    private final Money money;

    SizingSummary(SizingResult result, WinnerOperation operation) {
        this.result = result;
        this.operation = operation;
        winner = result.winner();
        money = result.money();
    }

    Optional<String> solarShare() {
        return result.search().winningPoint().map(found -> {
            double reserve = found.round().scale() * (1 + result.plant().get(SizingKeys.RESERVE)) - 1;
            return "That is a solar share of " + Numbers.percent(found.point().share()) + " and "
                    + Words.days(found.point().autonomy()) + " of autonomy, with a reserve of "
                    + Numbers.percent(reserve) + ", found in round "
                    + found.round().number() + " of " + result.search().rounds().size() + ".";
        });
    }

    Optional<String> addition() {
        return result.existing().map(existing -> {
            OptionalDouble turbineKw = result.inputs().turbineKw();
            Assessment alone = existing.alone();
            String opening = "What has a price of 0 counts as the existing plant: "
                    + Words.design(existing.owned(), turbineKw)
                    + (alone.design().converter() > existing.owned().converter()
                            ? ", here with a converter of "
                                    + Words.size(
                                            Component.CONVERTER, alone.design().converter()) + " bought for it. "
                            : ". ");
            if (!existing.isExtendedBy(winner.design())) {
                return opening + "No addition to it that was tried does better.";
            }
            boolean bothPayFixed =
                    result.problem().costs().prices().project(alone.design()).fixed() > 0;
            return opening + "Alone it would cost " + cost(alone) + ". Adding "
                    + Words.design(existing.additionIn(winner.design()), turbineKw) + " takes an investment of "
                    + money.amount(winner.money().investment() - alone.money().investment()) + ", and " + gain(alone)
                    + (bothPayFixed
                            ? " That leaves out fixed_cost, which is charged with or without the addition."
                            : "");
        });
    }

    Optional<String> savings() {
        if (result.isBaseCase(winner.design())) {
            return Optional.empty();
        }
        return Optional.of("The base case, " + result.baseName()
                + (result.hasOwnBaseCase() ? "" : " at the default " + new PriceNotices(result).generatorDefaults())
                + ", would cost " + cost(result.base()) + ". Against it, the "
                + (result.existing().isPresent() ? "whole plant, with what already exists, " : "plant ")
                + gain(result.base()));
    }

    private String cost(Assessment other) {
        return money.amount(other.money().npc())
                + (other.mean().unmet() > 0
                        ? " and leave " + Words.share(other.mean().unmetShare()) + " unmet, which has no price"
                        : "");
    }

    /** The winner's returns against another plant, as the end of a sentence. */
    private String gain(Assessment other) {
        Returns returns = result.returnsAgainst(other);
        List<String> measures = new ArrayList<>(List.of("a net present value (NPV) of "
                + money.amount(other.money().npc() - winner.money().npc())));
        returns.irr().ifPresent(rate -> measures.add("an internal rate of return (IRR) of " + Numbers.percent(rate)));
        measures.add(returns.discountedPayback().stream()
                .mapToObj(years ->
                        years == 0 ? "a lower initial cost" : "a discounted payback of " + Words.amount(years, "years"))
                .findFirst()
                .orElse("no payback within the horizon"));
        return (returns.savings() >= 0
                        ? "saves " + money.amount(returns.savings())
                        : "costs " + money.amount(-returns.savings()) + " more to run")
                + " in the first year, for " + Names.and(measures) + "." + laterDeficit(returns);
    }

    /** The payback is the first time that the plant breaks even, which a replacement may undo. */
    private static String laterDeficit(Returns returns) {
        double[] npv = returns.cumulative();
        double payback = returns.discountedPayback().orElse(npv.length);
        OptionalInt last = IntStream.range(0, npv.length)
                .filter(year -> year > payback && npv[year] < 0)
                .max();
        if (last.isEmpty()) {
            return "";
        }
        return " Later costs put it behind again, "
                + (last.getAsInt() == npv.length - 1 ? "and it ends so." : "until year " + (last.getAsInt() + 1) + ".");
    }

    /** The user's own scenarios give the figures, so this tells of the plain record beside them. */
    Optional<String> energies() {
        boolean beside = result.onScenarios() && result.problem().wholeRecord().isEmpty();
        Flows year = beside ? operation.year() : winner.year();
        Configuration design = winner.design();
        List<String> gives = new ArrayList<>();
        if (design.has(Component.PV)) {
            gives.add("PV gives " + Words.amount(year.pv(), "kWh"));
        }
        if (design.has(Component.WIND)) {
            gives.add("wind gives " + Words.amount(year.wind(), "kWh"));
        }
        if (design.has(Component.GENERATOR)) {
            gives.add(
                    year.generatorHours() == 0
                            ? "the generator never runs"
                            : "the generator gives " + Words.amount(year.generated(), "kWh") + " ("
                                    + Words.amount(year.generatorHours(), "h") + ", "
                                    + Numbers.count(Math.round(year.starts()), "start") + ", "
                                    + Words.amount(
                                            result.problem()
                                                    .costs()
                                                    .prices()
                                                    .fuel()
                                                    .consumed(design, year),
                                            "L") + " of fuel)");
        }
        if (result.problem().isOnGrid()) {
            gives.add(Words.energy(year.grid().imported()) + " is imported");
            gives.add(Words.energy(year.grid().exported()) + " is exported");
        }
        if (!result.problem().isOnGrid() || year.curtailed() > 0) {
            gives.add(Words.energy(year.curtailed()) + " is curtailed");
        }
        String outages = year.unmetHours() > 0
                ? " Supply falls short " + (beside ? "by " + Words.share(year.unmetShare()) + ", " : "") + "in "
                        + Words.amount(year.unmetHours(), "h") + " a year, and for at most "
                        + Words.amount(operation.trajectory().longestOutage(), "h") + " on end."
                : "";
        return Optional.of((result.onScenarios()
                        ? "Run through all the data" + (beside ? " as they are" : "") + ", against"
                        : "Against")
                + " a load of " + Words.amount(year.load(), "kWh")
                + (result.ages() ? " in the first year, " : " a year, ") + Names.and(gives) + "." + outages);
    }

    Optional<String> indicators() {
        Flows year = winner.year();
        if (result.isBaseCase(winner.design()) || !result.hasOwnBaseCase()) {
            return Optional.empty();
        }
        String own = result.problem().isOnGrid() && year.pv() + year.wind() > 0
                ? ", self-sufficiency " + Numbers.percent(year.selfSufficiency()) + " and self-consumption "
                        + Numbers.percent(year.selfConsumption())
                : "";
        return Optional.of("The renewable fraction is " + Numbers.percent(year.renewableFraction()) + own
                + ". CO₂ comes to " + Words.amount(result.co2(winner), "kg")
                + (result.ages() ? " in the first year" : " a year")
                + (year.grid().exported() > 0 ? " after a credit for exports" : "") + ", against "
                + Words.amount(result.co2(result.base()), "kg") + " in the base case.");
    }

    Optional<String> kinds() {
        List<String> others = result.bestOfEachKind().stream()
                .filter(other -> winner.feasible()
                        && !result.kind(other.design()).equals(result.kind(winner.design()))
                        && !result.isBaseCase(other.design()))
                .map(other -> "the best " + Words.plant(other.design().architecture()) + " " + standing(other))
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("Among the sizes tried, " + String.join("; ", others) + ".");
    }

    Optional<String> strategies() {
        List<String> others = result.search().ranking().bestOfEachStrategy().stream()
                .filter(other -> winner.feasible()
                        && !result.strategies(other.design()).equals(result.strategies(winner.design()))
                        && !result.isBaseCase(other.design()))
                .filter(other -> Configuration.BY_SIZE.compare(other.design(), winner.design()) != 0
                        || other.money().npc() != winner.money().npc())
                .map(other -> "with " + result.strategies(other.design()) + " " + standing(other))
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("The best plant " + String.join("; the best ", others) + ".");
    }

    private String standing(Assessment other) {
        if (other.feasible()) {
            return result.isForCost()
                    ? "costs "
                            + money.moreOrLess(
                                    other.money().npc(), winner.money().npc())
                    : "reaches J = " + Numbers.fixed(other.quality(), 3);
        }
        if (other.excess() == 0) {
            return "never pays back";
        }
        return other.mean().unmetShare() > result.limits().bounds().getOrDefault(Limit.UNMET, 1.0)
                ? "still leaves " + Words.share(other.mean().unmetShare()) + " unmet"
                : "breaks a limit";
    }

    Optional<String> management(Progress progress) {
        return result.problem().management().map(management -> {
            String opening = "Energy management, within " + Words.amount(management.window(), "h") + " either way, ";
            List<Management.Move> moves = operation.moves();
            if (moves.isEmpty()) {
                return opening + "finds no moves that help this plant.";
            }
            Frame frame = result.inputs().frame();
            double energy = moves.stream()
                    .mapToDouble(move -> move.run().energy(frame.stepHours()))
                    .sum();
            Flows before =
                    result.onAllData(result.problem().unmanaged(), progress).year();
            Flows after = operation.year();
            List<String> gains = new ArrayList<>();
            addGain(gains, "unmet load", before.unmet(), after.unmet());
            addGain(gains, "the generator's output", before.generated(), after.generated());
            addGain(gains, "import", before.grid().imported(), after.grid().imported());
            addGain(gains, "the battery's output", before.discharged(), after.discharged());
            return opening + "moves " + Words.amount(energy / frame.years(), "kWh") + " a year in "
                    + Numbers.count(Math.round(moves.size() / frame.years()), "run")
                    + (gains.isEmpty() ? ", for no gain." : ". That lowers " + Names.and(gains) + ".");
        });
    }

    private static void addGain(List<String> gains, String what, double before, double after) {
        if (after < before * (1 - 1e-3)) {
            gains.add(what + " from " + Words.amount(before, "") + " to " + Words.amount(after, "kWh"));
        }
    }
}
