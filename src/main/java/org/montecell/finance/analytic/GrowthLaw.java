package org.montecell.finance.analytic;

/**
 * How a period's growth on the discount curve, the bond to its start over that to its end, moves over some stretch of time.
 * Under the measure of the later bond, the growth less the floor is a lognormal martingale.
 *
 * @param variance of its logarithm
 */
public record GrowthLaw(double variance, double floor) {}
