package org.montecell.catalogue.dispatch;

import java.time.Duration;

/**
 * A computation that is queued or in progress.
 *
 * @param id what {@link Dispatcher#cancel} takes
 * @param cell the address of the first cell that asked for it; empty if the host did not say
 * @param progress the finished fraction of its current stage, from 0 to 1
 */
public record RunningCall(long id, String function, String cell, double progress, Duration age) {}
