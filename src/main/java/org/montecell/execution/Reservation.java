package org.montecell.execution;

import java.util.EnumMap;
import java.util.Map;

/** One job's part of the {@link MemoryBudget}. Only the job's own thread uses it. */
final class Reservation {
    private final MemoryBudget budget;
    private final long most;
    private final Map<MemoryUse, Long> peaks = new EnumMap<>(MemoryUse.class);
    private long held;
    private boolean wantsEverything;

    /** @param argumentBytes what the job's caller holds for it */
    Reservation(MemoryBudget budget, long argumentBytes) {
        this.budget = budget;
        most = budget.mostForOne() - argumentBytes;
    }

    /** Notes a need, and takes nothing yet. */
    void note(MemoryUse use, long bytes) {
        peaks.merge(use, bytes, Math::max);
    }

    /** Stops a job that could not fit even alone. */
    void requirePossible() {
        if (needed() > most) {
            throw new StoppedException("the call " + budget.tooLarge());
        }
    }

    long needed(MemoryUse use) {
        return peaks.getOrDefault(use, 0L);
    }

    long needed() {
        return peaks.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Takes what is needed, if it is free. */
    boolean tryTake() {
        long needed = needed();
        if (needed > held && !budget.growJob(held, needed)) {
            return false;
        }
        held = Math.max(held, needed);
        return true;
    }

    /** Gives everything back, and waits for what is needed. Asking for twice what it had keeps the fresh starts few. */
    void await(Runnable giveUp) {
        long wanted = wantsEverything ? most : Math.max(needed(), Math.min(most, 2 * held));
        release();
        budget.awaitJob(wanted, budget.mostForOne() - most, giveUp);
        held = wanted;
    }

    /** Makes the next wait one for the whole budget. False if that has been tried. */
    boolean wantEverything() {
        boolean first = !wantsEverything;
        wantsEverything = true;
        return first;
    }

    void release() {
        budget.releaseJob(held);
        held = 0;
    }
}
