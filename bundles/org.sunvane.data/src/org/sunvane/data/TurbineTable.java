package org.sunvane.data;

import org.sunvane.core.problem.Place;

/**
 * A turbine's power curve as its file gives it. Arrays are shared and must not change.
 *
 * @param speed strictly rising, two or more [m/s]
 * @param power negative on standby [kW]
 */
public record TurbineTable(double[] speed, double[] power, Place place) {}
