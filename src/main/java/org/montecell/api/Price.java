package org.montecell.api;

/**
 * A simulated present value, for a notional of 1.
 *
 * @param standardError of the sampling alone: it leaves out any bias from time steps or an exercise rule
 */
public record Price(double value, double standardError) {}
