package org.sunvane.analysis.sizing;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.Component;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.Control;
import org.sunvane.plant.economics.CashFlow;
import org.sunvane.plant.economics.Returns;
import org.sunvane.plant.quality.Criterion;
import org.sunvane.plant.quality.Priorities;
import org.sunvane.plant.quality.Quality;
import org.sunvane.plant.sizing.Assessment;
import org.sunvane.plant.sizing.Ranking;
import org.sunvane.plant.sizing.SensitivityCase;

/** The tables that compare designs. Files keep every column; a report shows the deciding ones first. */
final class DesignTables {
    private static final String[] DECIDING = {
        "components",
        "pv",
        "wind",
        "turbines",
        "battery",
        "converter",
        "generator",
        "generator_strategy",
        "battery_strategy",
        "peak_target",
        "quality",
        "npc",
        "lcoe",
        "unmet_share",
        "npv",
        "irr_percent",
        "investment"
    };

    private final SizingResult result;
    private final Ranking ranking;
    private final DesignSettings settings;
    private final String currency;

    DesignTables(SizingResult result) {
        this.result = result;
        ranking = result.search().ranking();
        settings = new DesignSettings(result);
        currency = result.money().currency();
    }

    /** Adds a column for each size but the converter's, which came later and so stands after the other columns. */
    static <R> Table.Builder<R> sizes(Table.Builder<R> table, String prefix, Function<R, Configuration> design) {
        Stream.of(Component.values())
                .filter(component -> component != Component.CONVERTER)
                .forEach(component -> size(table, prefix, component, design));
        return table;
    }

    static <R> Table.Builder<R> size(
            Table.Builder<R> table, String prefix, Component component, Function<R, Configuration> design) {
        return table.number(
                        prefix + Types.word(component),
                        component.unit(),
                        4,
                        row -> design.apply(row).size(component))
                .heading(Words.capitalised(prefix.replace('_', ' ') + Words.name(component)))
                .hiddenIfZero();
    }

    /** Adds the columns by which designs are ranked. */
    <R> Table.Builder<R> merits(Table.Builder<R> table, Function<R, Assessment> of) {
        unmetShare(table, of);
        costs(table, of);
        return verdict(table, of);
    }

    private static <R> Table.Builder<R> unmetShare(Table.Builder<R> table, Function<R, Assessment> of) {
        return table.number(
                        "unmet_share", "%", 3, row -> 100 * of.apply(row).mean().unmetShare())
                .heading("Unmet load")
                .hiddenIfZero();
    }

    private <R> void costs(Table.Builder<R> table, Function<R, Assessment> of) {
        table.number("npc", "", row -> of.apply(row).money().npc())
                .heading("Net present cost", currency)
                .number(
                        "lcoe",
                        "",
                        3,
                        row -> ChartPoints.finite(of.apply(row).money().lcoe()))
                .heading("Cost of energy", result.money().per("kWh"));
    }

    private <R> Table.Builder<R> verdict(Table.Builder<R> table, Function<R, Assessment> of) {
        return table.number("quality", "", 4, row -> result.quality(of.apply(row)))
                .heading("Quality J")
                .hiddenIf(result.isForCost())
                .text("feasible", row -> Words.yesOrNo(of.apply(row).feasible()))
                .hiddenIf(result.isForCost() && result.limits().bounds().isEmpty());
    }

    /** Adds the converter's size, and each strategy that was searched. */
    private Table.Builder<Assessment> control(Table.Builder<Assessment> table) {
        List<Control> controls = result.search().space().controls();
        Predicate<Function<Control, ?>> isFixed =
                part -> controls.stream().map(part).distinct().count() == 1;
        return size(table, "", Component.CONVERTER, Assessment::design)
                .text(
                        "generator_strategy",
                        one -> one.design().has(Component.GENERATOR)
                                ? Types.word(one.design().control().generator())
                                : "")
                .hiddenIf(isFixed.test(Control::generator))
                .text(
                        "battery_strategy",
                        one -> one.design().has(Component.BATTERY)
                                        && result.problem().isOnGrid()
                                ? Types.word(one.design().control().battery())
                                : "")
                .hiddenIf(isFixed.test(Control::battery))
                .text(
                        "peak_target",
                        one -> one.design().has(Component.BATTERY)
                                ? Words.target(one.design().control())
                                : "")
                .hiddenIf(isFixed.test(Control::target))
                .showFirst(DECIDING);
    }

    void addTo(Findings findings) {
        findings.add(designs());
        if (!result.search().compares()) {
            return;
        }
        findings.add(brief(settings.table("kinds", "The best design of each kind", result.bestOfEachKind())
                        .note(kindsNote())
                        .text("kind", one -> result.kind(one.design()))
                        .hidden())
                .text("components", one -> result.components(one.design()))
                .heading("Kind")
                .build());
        List<Assessment> strategies = ranking.bestOfEachStrategy().stream()
                .filter(one -> !result.isBaseCase(one.design()))
                .toList();
        if (strategies.size() > 1 && result.search().space().controls().size() > 1) {
            findings.add(brief(settings.table("strategies", "The best design under each strategy", strategies))
                    .build());
        }
        findings.add(brief(settings.table("front", "The Pareto front of cost against unmet load", ranking.front())
                        .note("The designs that no other beats in both cost and unmet load, cheapest first.")
                        .fileOnlyIf(ranking.front().size() == 1))
                .build());
    }

    private String kindsNote() {
        String named =
                result.problem().isOnGrid() ? "" : "One design for each mix of sources, with or without a battery. ";
        String tried = result.search().runs().isPresent() ? "Only among the designs that the optimizer tried." : "";
        return (named + tried).strip();
    }

    private Table.Builder<Assessment> brief(Table.Builder<Assessment> table) {
        return control(merits(sizes(table, "", Assessment::design), one -> one));
    }

    void addAssumptionsTo(Findings findings, List<SensitivityCase> cases) {
        if (!cases.isEmpty()) {
            findings.add(sensitivity(cases));
        }
        findings.add(weights());
    }

    private Table designs() {
        List<Assessment> best = ranking.best().stream()
                .limit(result.plant().get(SizingKeys.KEEP))
                .toList();
        double rating = result.inputs().turbineKw().orElse(Double.NaN);
        boolean forCost = result.isForCost();
        Table.Builder<Assessment> table = sizes(
                        settings.table("designs", "Designs, best first", best), "", Assessment::design)
                .note(note(best.size()))
                .number("pv_energy", "kWh", one -> one.year().pv())
                .heading("PV energy")
                .hiddenIfZero()
                .number("wind_energy", "kWh", one -> one.year().wind())
                .hiddenIfZero()
                .number("unmet", "kWh", 4, one -> one.year().unmet())
                .hiddenIfZero()
                .number("spilled", "kWh", 4, one -> one.year().curtailed())
                .heading("Curtailed")
                .hiddenIfZero();
        costs(table, one -> one);
        table.number("payback", "years", 3, result::payback)
                .heading("Simple payback")
                .hiddenIf(forCost);
        verdict(table, one -> one)
                .number("turbines", "", 3, one -> Math.rint(1e9 * one.design().wind() / rating) / 1e9)
                .hiddenIfZero()
                .number("generator_energy", "kWh", 4, one -> one.year().generated())
                .hiddenIfZero()
                .number("generator_hours", "h", 4, one -> one.year().generatorHours())
                .hiddenIfZero()
                .number("fuel", "L", 4, result::fuel)
                .hiddenIfZero()
                .number("battery_cycles", "", 3, one -> one.year().cycles(one.design()))
                .hiddenIfZero()
                .number("investment", "", one -> one.money().investment())
                .heading("Investment", currency)
                .number("continuity", "", 4, one -> Quality.continuity(one.mean(), Quality.Measure.ENERGY))
                .hiddenIf(forCost)
                .number("continuity_time", "", 4, one -> Quality.continuity(one.mean(), Quality.Measure.TIME))
                .heading("Continuity by time")
                .hiddenIf(forCost)
                .number("utilisation", "", 3, one -> Quality.utilisation(one.mean()))
                .hiddenIf(forCost)
                .number(
                        "payback_indicator",
                        "",
                        3,
                        one -> result.problem().objective().quality().paybackIndicator(result.payback(one)))
                .hiddenIf(forCost);
        return unmetShare(againstBase(control(table), best), one -> one)
                .number("unmet_hours", "h", 4, one -> one.mean().unmetHours())
                .hiddenIfZero()
                .build();
    }

    private Table.Builder<Assessment> againstBase(Table.Builder<Assessment> table, List<Assessment> rows) {
        CashFlow base = result.cashFlow(result.base());
        Map<Configuration, Double> irr = rows.stream()
                .collect(Collectors.toMap(
                        Assessment::design,
                        one -> result.isBaseCase(one.design())
                                ? Double.NaN
                                : new Returns(result.cashFlow(one), base).irr().orElse(Double.NaN)));
        boolean hidden = !result.hasOwnBaseCase();
        return table.number("import", "kWh", 4, one -> one.year().grid().imported())
                .hiddenIfZero()
                .number("export", "kWh", 4, one -> one.year().grid().exported())
                .hiddenIfZero()
                .number("starts", "", 4, one -> one.year().starts())
                .hiddenIfZero()
                .number("bill", "", one -> result.problem().costs().prices().bill(one.year()))
                .heading("Bill", currency)
                .hiddenIfZero()
                .number("npv", "", result::npv)
                .heading("Net present value", currency)
                .hiddenIf(hidden)
                .number("irr", "", 3, one -> irr.get(one.design()))
                .hidden()
                .number("irr_percent", "%", 3, one -> 100 * irr.get(one.design()))
                .heading("IRR")
                .hiddenIf(hidden)
                .hiddenIfZero()
                .number("renewable_fraction", "%", 3, one -> 100 * one.year().renewableFraction())
                .hiddenIf(hidden)
                .number("co2", "kg", 4, result::co2)
                .heading("CO₂")
                .hiddenIfZero();
    }

    private String note(int rows) {
        String counted =
                Numbers.grouped(ranking.feasible()) + " of " + Numbers.grouped(ranking.tried()) + " tried are feasible"
                        + (result.ages()
                                ? " by the search's estimate."
                                : result.problem().needsConfirmation() ? " in the scenarios." : ".");
        String energies = result.ages()
                ? " These were simulated year by year. Energies are for the first year, and the unmet share and hours for all."
                : result.problem().needsConfirmation()
                        ? " Energies and costs are for a mean year of all the data"
                                + (result.isForCost() ? "." : ", and the quality for the scenarios.")
                        : " Energies are for a mean year.";
        String payback = result.isForCost()
                ? ""
                : " Payback and quality are empty for a plant that never pays back at "
                        + result.money().price(result.problem().costs().energyValue(), "kWh") + ".";
        String cut = rows < ranking.tried() && rows == result.plant().get(SizingKeys.KEEP)
                ? " The table holds the best " + Numbers.grouped(rows) + "; set keep for more, up to "
                        + Numbers.grouped(SizingKeys.MAX_KEPT) + "."
                : "";
        return counted + energies + payback + cut;
    }

    private Table sensitivity(List<SensitivityCase> cases) {
        Table.Builder<SensitivityCase> table = Table.of("sensitivity", "The winner when one assumption changes", cases)
                .note(
                        "The last columns give the best of the winner and its close rivals in that case; the search is not repeated.")
                .text("factor", one -> Types.word(one.factor()))
                .number("change", "%", 3, one -> 100 * one.change());
        sizes(merits(table, SensitivityCase::winner), "best_", one -> one.best().design())
                .number("best_npc", "", one -> one.best().money().npc())
                .heading("Best net present cost", currency)
                .text("best_feasible", one -> Words.yesOrNo(one.best().feasible()))
                .hiddenIf(cases.stream().allMatch(one -> one.best().feasible()));
        return size(table, "best_", Component.CONVERTER, one -> one.best().design())
                .build();
    }

    private Table weights() {
        Priorities priorities = PriorityKeys.priorities(result.plant().section(PriorityKeys.SCHEMA));
        return Table.of("weights", "Weights in the quality J", List.of(Criterion.values()))
                .note(
                        "From the priorities, by the analytic hierarchy process. A consistency ratio above 0.10 means that they contradict each other.")
                .text("criterion", Types::word)
                .number("weight", "", 3, priorities::weight)
                .number("consistency_ratio", "", 3, any -> priorities.consistencyRatio())
                .fileOnlyIf(result.isForCost())
                .build();
    }
}
