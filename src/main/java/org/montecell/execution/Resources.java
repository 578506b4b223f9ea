package org.montecell.execution;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

/**
 * What a scheduler's jobs share. A tier is a slot for each thread, given in the order of asking.
 *
 * @param expressSlots for jobs that have just started
 * @param slowSlots for jobs that take turns
 * @param unbrokenSlots for long steps that cannot give way, which would block either of the others
 */
record Resources(
        Semaphore expressSlots, Semaphore slowSlots, Semaphore unbrokenSlots, Executor helpers, MemoryBudget memory) {

    static Resources of(int threads, Executor helpers, MemoryBudget memory) {
        return new Resources(
                new Semaphore(threads, true),
                new Semaphore(threads, true),
                new Semaphore(threads, true),
                helpers,
                memory);
    }
}
