package org.sunvane.plant.economics;

import org.sunvane.core.problem.Require;

/**
 * What a part costs, for each kW or kWh of its size.
 *
 * @param investment to buy it, and again to replace it
 * @param upkeep for each year; a generator's for each hour that it runs
 * @param life in years; a generator's in hours of running
 */
public record Price(double investment, double upkeep, double life) {
    public Price {
        Require.notNegative("price", investment, "");
        Require.notNegative("upkeep", upkeep, "");
        Require.positive("life", life, "");
    }
}
