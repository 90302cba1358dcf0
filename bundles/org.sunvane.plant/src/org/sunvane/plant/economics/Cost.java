package org.sunvane.plant.economics;

/**
 * Present values over the horizon.
 *
 * @param salvage what is left at the end, as a positive amount
 * @param life of the part as it is used [years]; infinite for a generator that never runs
 */
public record Cost(double investment, double replacement, double upkeep, double fuel, double salvage, double life) {
    public double total() {
        return investment + replacement + upkeep + fuel - salvage;
    }
}
