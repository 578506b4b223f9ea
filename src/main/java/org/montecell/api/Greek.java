package org.montecell.api;

/**
 * One simulated sensitivity: per 1.00 of spot, volatility or rate, and theta per year.
 *
 * @param method how it was estimated, such as {@code pathwise}
 */
public record Greek(String name, double value, double standardError, String method) {}
