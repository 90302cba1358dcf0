package org.sunvane.analysis.sizing;

import java.util.stream.Stream;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.Component;
import org.sunvane.plant.dispatch.Flows;
import org.sunvane.plant.economics.Returns;
import org.sunvane.plant.sizing.Assessment;

/** A sizing's headline figures. Each keeps its id at zero; one that says nothing of this plant is only hidden. */
final class SizingFigures {
    static final String NPC = "npc";
    static final String BASE_NPC = "base_npc";

    private final SizingResult result;
    private final Assessment winner;
    private final Flows year;
    private final Money money;

    SizingFigures(SizingResult result) {
        this.result = result;
        winner = result.winner();
        year = winner.year();
        money = result.money();
    }

    void addTo(Findings findings) {
        Stream.of(Stream.of(Component.values()).map(this::size), costs(), returns(), energies())
                .flatMap(figures -> figures)
                .filter(figure -> Double.isFinite(figure.value()))
                .forEach(findings::add);
    }

    private Figure size(Component component) {
        String use = switch (component) {
            case PV -> Words.amount(year.pv(), "kWh");
            case WIND -> Words.amount(year.wind(), "kWh");
            case BATTERY -> Words.amount(year.cycles(winner.design()), "cycles");
            case GENERATOR -> Words.amount(year.generatorHours(), "h");
            case CONVERTER -> "loses " + Words.amount(year.conversion().loss(), "kWh");
        };
        boolean has = winner.design().has(component);
        return Figure.of(
                        Types.word(component),
                        Words.capitalised(Words.name(component)),
                        winner.design().size(component),
                        component.unit())
                .withNote(has ? use + (result.ages() ? " in year 1" : " a year") : "")
                .hiddenIf(!has);
    }

    private Stream<Figure> costs() {
        boolean valued = result.plant().section(EconomicsKeys.SCHEMA).has(EconomicsKeys.ENERGY_VALUE);
        return Stream.of(
                Figure.of(NPC, "Net present cost", winner.money().npc(), money.currency())
                        .withNote("investment " + money.amount(winner.money().investment())),
                Figure.of("lcoe", "Cost of energy", winner.money().lcoe(), money.per("kWh"))
                        .withDigits(3)
                        .withNote("levelised, LCOE"),
                Figure.of("lpsp", "Unmet load", 100 * winner.mean().unmetShare(), "%")
                        .withDigits(3)
                        .withNote("LPSP")
                        .hiddenIf(result.problem().isOnGrid()
                                && winner.mean().unmet() + result.base().mean().unmet() == 0),
                Figure.of("payback", "Payback", result.payback(winner), "years")
                        .withDigits(3)
                        .withNote("simple, with energy worth "
                                + money.price(result.problem().costs().energyValue(), "kWh"))
                        .hiddenIf(result.isForCost() && !valued),
                Figure.of("quality", "Quality J", result.isForCost() ? Double.NaN : winner.quality(), "")
                        .withDigits(3)
                        .withNote("at most 1"),
                Figure.of("investment", "Investment", winner.money().investment(), money.currency())
                        .hidden());
    }

    /** Tiles need a base case that the user has priced. Where a plant exists, they are those of what is added to it. */
    private Stream<Figure> returns() {
        boolean isBase = result.isBaseCase(winner.design());
        boolean hidden = isBase || !result.hasOwnBaseCase() || result.existing().isPresent();
        Stream<Figure> added = result.existing().stream().flatMap(existing -> {
            boolean adds = existing.isExtendedBy(winner.design());
            return returns(existing.alone(), "the existing plant", adds)
                    .map(figure -> new Figure(
                            "added_" + figure.id(),
                            figure.label() + " of the addition",
                            figure.value(),
                            figure.unit(),
                            figure.digits(),
                            figure.note(),
                            adds));
        });
        return Stream.of(
                        returns(result.base(), result.baseKind(), !isBase).map(figure -> figure.hiddenIf(hidden)),
                        Stream.of(Figure.of(
                                        BASE_NPC,
                                        "Net present cost of the base case",
                                        result.base().money().npc(),
                                        money.currency())
                                .hidden()),
                        added)
                .flatMap(figures -> figures);
    }

    /** @param invests whether the winner has anything to pay back */
    private Stream<Figure> returns(Assessment other, String name, boolean invests) {
        Returns returns = result.returnsAgainst(other);
        return Stream.of(
                Figure.of("savings", "Savings", returns.savings(), money.currency())
                        .withDigits(3)
                        .withNote("in the first year"),
                Figure.of(
                                "npv",
                                "Net present value",
                                other.money().npc() - winner.money().npc(),
                                money.currency())
                        .withNote("against " + name),
                Figure.of(
                                "irr",
                                "Internal rate of return",
                                invests ? 100 * returns.irr().orElse(Double.NaN) : Double.NaN,
                                "%")
                        .withDigits(3)
                        .withNote("IRR, real"),
                Figure.of(
                                "discounted_payback",
                                "Discounted payback",
                                invests ? returns.discountedPayback().orElse(Double.NaN) : Double.NaN,
                                "years")
                        .withDigits(3));
    }

    private Stream<Figure> energies() {
        boolean onGrid = result.problem().isOnGrid();
        boolean isPlant = !result.isBaseCase(winner.design());
        return Stream.of(
                Figure.of("bill", "Bill", result.problem().costs().prices().bill(year), money.currency())
                        .withDigits(3)
                        .withNote("in the first year")
                        .hiddenIf(!onGrid),
                Figure.of("self_sufficiency", "Self-sufficiency", 100 * year.selfSufficiency(), "%")
                        .withDigits(3)
                        .hiddenIf(!onGrid || !isPlant),
                Figure.of("self_consumption", "Self-consumption", 100 * year.selfConsumption(), "%")
                        .withDigits(3)
                        .hiddenIf(!onGrid || year.pv() + year.wind() <= 0),
                Figure.of("renewable_fraction", "Renewable fraction", 100 * year.renewableFraction(), "%")
                        .withDigits(3)
                        .hiddenIf(onGrid || !isPlant || !winner.design().has(Component.GENERATOR)),
                Figure.of("fuel", "Fuel", result.fuel(winner), "L")
                        .withNote("in the first year")
                        .hiddenIf(result.fuel(winner) == 0),
                Figure.of("co2", "CO₂", result.co2(winner), "kg").hidden(),
                Figure.of("unmet_hours", "Hours with unmet load", winner.mean().unmetHours(), "h")
                        .hidden());
    }
}
