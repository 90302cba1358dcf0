package org.sunvane.optim;

/**
 * The outcome of one run. All but the time follow from the seed and the run's number.
 *
 * @param number counted from 1
 * @param cost at the point; infinite if no point that was tried had a cost
 * @param seconds on the wall clock
 */
public record Run(int number, double[] point, double cost, long evaluations, double seconds, Convergence convergence) {}
