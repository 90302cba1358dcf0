package org.sunvane.plant.economics;

import java.util.EnumMap;
import java.util.Map;
import org.sunvane.core.problem.Require;
import org.sunvane.plant.Design;
import org.sunvane.plant.Part;
import org.sunvane.plant.dispatch.Totals;

/**
 * Life-cycle costs by the rules of Microgrids.py 0.3.1. One mean year repeats. A part is replaced at its price each
 * time its life ends, at fractional times, and the unused share of the last one is salvaged at the horizon.
 *
 * @param prices for every part
 * @param cycles full cycles that wear the battery out, if its years do not do so first
 * @param horizon [years]
 * @param discount the real rate for a year
 * @param energyValue of each kWh served, for the payback
 */
public record Economics(
        Map<Part, Price> prices, double cycles, Fuel fuel, int horizon, double discount, double energyValue) {
    private static final Part[] PARTS = Part.values();

    public Economics {
        Require.that(prices.size() == PARTS.length, "Every part needs a price");
        prices = Map.copyOf(prices);
        Require.positive("cycles", cycles, "");
        Require.positive("horizon", horizon, "years");
        Require.between("discount rate", discount, -0.5, 1, "");
        Require.notNegative("energy value", energyValue, "per kWh");
    }

    /** With the price of one part multiplied by a factor. */
    public Economics withPrice(Part part, double factor) {
        Map<Part, Price> changed = new EnumMap<>(prices);
        Price old = prices.get(part);
        changed.put(part, new Price(old.investment() * factor, old.upkeep(), old.life()));
        return new Economics(changed, cycles, fuel, horizon, discount, energyValue);
    }

    public Economics withFuelPrice(double factor) {
        Fuel changed = new Fuel(fuel.use(), fuel.idleUse(), fuel.price() * factor);
        return new Economics(prices, cycles, changed, horizon, discount, energyValue);
    }

    /** @param year the totals of a mean year */
    public Appraisal appraise(Design design, Totals year) {
        double rate = Math.log1p(discount);
        double annuity = series(rate, horizon);
        double investment = 0;
        double running = 0;
        double npc = 0;
        for (Part part : PARTS) {
            if (design.size(part) > 0) {
                Cost cost = cost(part, design, year, rate, annuity);
                investment += cost.investment();
                running += (cost.upkeep() + cost.fuel()) / annuity;
                npc += cost.total();
            }
        }
        double gain = energyValue * year.served() - running;
        return new Appraisal(
                investment,
                running,
                npc,
                year.served() > 0 ? npc / annuity / year.served() : Double.POSITIVE_INFINITY,
                gain > 0 ? investment / gain : Double.POSITIVE_INFINITY);
    }

    public Cost cost(Part part, Design design, Totals year) {
        double rate = Math.log1p(discount);
        return cost(part, design, year, rate, series(rate, horizon));
    }

    /** [L] */
    public double fuelUsed(Design design, Totals totals) {
        return fuel.use() * totals.generated() + fuel.idleUse() * design.generator() * totals.generatorHours();
    }

    /** Half of all the energy through the battery, over its capacity; 0 with no battery. */
    public static double batteryCycles(Design design, Totals totals) {
        return design.battery() > 0 ? (totals.charged() + totals.discharged()) / (2 * design.battery()) : 0;
    }

    private Cost cost(Part part, Design design, Totals year, double rate, double annuity) {
        Price price = prices.get(part);
        double size = design.size(part);
        double investment = price.investment() * size;
        double life = switch (part) {
            case PV, WIND -> price.life();
            case BATTERY -> Math.min(price.life(), cycles / batteryCycles(design, year));
            case GENERATOR -> price.life() / year.generatorHours();
        };
        boolean burns = part == Part.GENERATOR;
        double lives = horizon / life;
        double bought = Math.max(1, Math.ceil(lives));
        return new Cost(
                investment,
                bought > 1 ? investment * series(rate * life, bought - 1) : 0,
                price.upkeep() * size * (burns ? year.generatorHours() : 1) * annuity,
                burns ? fuel.price() * fuelUsed(design, year) * annuity : 0,
                investment * (bought - lives) * StrictMath.exp(-rate * horizon),
                life);
    }

    /** The sum of exp(-rate i) for i from 1 to the count. */
    private static double series(double rate, double count) {
        return rate == 0 ? count : -Math.expm1(-rate * count) / Math.expm1(rate);
    }
}
