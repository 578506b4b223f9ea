package org.montecell.catalogue.dispatch;

/**
 * Counts of heavy calls.
 *
 * @param running computations queued or in progress
 * @param computed computations started
 * @param shared calls that joined an identical one in progress
 * @param cached calls answered from the cache
 */
public record CallCounts(int running, long computed, long shared, long cached) {}
