package org.montecell.execution;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

/**
 * What a scheduler's jobs share. A lane is a slot for each thread, given in the order of asking.
 *
 * @param expressLane for jobs that have just started
 * @param slowLane for jobs that take turns
 * @param unbrokenLane for long steps that cannot give way, which would block either of the others
 */
record Resources(
        Semaphore expressLane, Semaphore slowLane, Semaphore unbrokenLane, Executor helpers, MemoryBudget memory) {

    static Resources of(int threads, Executor helpers, MemoryBudget memory) {
        return new Resources(
                new Semaphore(threads, true),
                new Semaphore(threads, true),
                new Semaphore(threads, true),
                helpers,
                memory);
    }
}
