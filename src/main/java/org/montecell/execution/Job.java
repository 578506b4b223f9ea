package org.montecell.execution;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One calculation's share of the processor: its parallel loops, its time limit and its cancellation.
 *
 * <p>The thread that does the work owns the job. Other threads may only {@link #cancel} it and read its
 * {@link #progress}.
 */
public final class Job {
    static final Duration NO_LIMIT = Duration.ofNanos(Long.MAX_VALUE);

    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Semaphore expressLane;
    private final Semaphore slowLane;
    private final Executor helpers;
    private final Duration timeLimit;

    /** Null outside {@link #run}: the job then neither takes turns nor borrows slots. */
    private volatile @Nullable Semaphore lane;

    private volatile boolean cancelled;
    private volatile double progress;
    private long turnStart = System.nanoTime();
    private long nanosInEarlierTurns;

    Job(Semaphore expressLane, Semaphore slowLane, Executor helpers, Duration timeLimit) {
        this.expressLane = expressLane;
        this.slowLane = slowLane;
        this.helpers = helpers;
        this.timeLimit = timeLimit;
    }

    /** A job that works on the calling thread alone, with no time limit. */
    public static Job singleThreaded() {
        return new Job(new Semaphore(1), new Semaphore(1), Runnable::run, NO_LIMIT);
    }

    /** Waits for a slot, then does the work on the calling thread. */
    public <T> T run(Function<Job, T> work) {
        enter(expressLane);
        try {
            checkpoint();
            return work.apply(this);
        } finally {
            leave();
        }
    }

    /**
     * Long loops call this every few milliseconds. It may pause to give another job its turn.
     *
     * @throws StoppedException if the job is cancelled or out of time
     */
    public void checkpoint() {
        long inThisTurn = System.nanoTime() - turnStart;
        if (nanosInEarlierTurns + inThisTurn > timeLimit.toNanos()) {
            String seconds = BigDecimal.valueOf(timeLimit.toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            throw new StoppedException("stopped at the time limit of " + seconds + " s");
        }
        Semaphore current = lane;
        if (current != null && inThisTurn > TURN_NANOS && (current == expressLane || current.hasQueuedThreads())) {
            leave();
            enter(slowLane);
        }
        if (cancelled) {
            throw new StoppedException("cancelled");
        }
    }

    /** Makes the next checkpoint fail. */
    public void cancel() {
        cancelled = true;
    }

    /** The finished fraction of the latest parallel loop, from 0 to 1. */
    public double progress() {
        return progress;
    }

    /**
     * Computes items 0 to {@code count - 1} on as many threads as are free, and hands them to {@code sink} in that
     * order, one at a time. The outcome therefore does not depend on the number of threads. An item should take about a
     * millisecond, since the job can stop or give way only between items.
     *
     * @param newWorker makes a function from index to item; only one thread at a time uses it, so it may hold buffers
     */
    public <R> void mapInOrder(long count, Supplier<LongFunction<R>> newWorker, Consumer<R> sink) {
        OrderedLoop<R> loop = new OrderedLoop<>(count, newWorker, sink);
        OrderedLoop<R>.Hand hand = loop.new Hand();
        try {
            do {
                checkpoint();
                progress = loop.fractionDone();
                borrowFreeSlots(loop);
            } while (hand.computeNext());
        } finally {
            loop.finish();
        }
        loop.rethrowFailure();
        progress = 1;
    }

    private void borrowFreeSlots(OrderedLoop<?> loop) {
        Semaphore from = lane;
        while (from != null && loop.wantsHelp() && !from.hasQueuedThreads() && from.tryAcquire()) {
            loop.helperStarts();
            try {
                helpers.execute(() -> help(loop, from));
            } catch (RejectedExecutionException closed) {
                from.release();
                loop.helperEnds();
                return;
            }
        }
    }

    private <R> void help(OrderedLoop<R> loop, Semaphore from) {
        try {
            OrderedLoop<R>.Hand hand = loop.new Hand();
            boolean more = true;
            while (more && lane == from && !from.hasQueuedThreads()) {
                more = hand.computeNext();
            }
        } finally {
            from.release();
            loop.helperEnds();
        }
    }

    private void enter(Semaphore next) {
        next.acquireUninterruptibly();
        lane = next;
        turnStart = System.nanoTime();
    }

    private void leave() {
        Semaphore current = Objects.requireNonNull(lane);
        nanosInEarlierTurns += System.nanoTime() - turnStart;
        lane = null;
        current.release();
    }
}
