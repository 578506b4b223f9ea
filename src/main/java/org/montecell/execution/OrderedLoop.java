package org.montecell.execution;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The shared state of one {@link Job#mapInOrder}: threads take items in any order, and results leave in index order. */
final class OrderedLoop<R> {
    private final long count;
    private final Supplier<LongFunction<R>> newWorker;
    private final Consumer<R> sink;

    private final Map<Long, R> early = new HashMap<>();
    private final Semaphore endedHelpers = new Semaphore(0);
    private final AtomicInteger activeHelpers = new AtomicInteger();
    private int startedHelpers;
    private long nextToTake;
    private long nextToDeliver;
    private @Nullable Throwable failure;

    OrderedLoop(long count, Supplier<LongFunction<R>> newWorker, Consumer<R> sink) {
        this.count = count;
        this.newWorker = newWorker;
        this.sink = sink;
    }

    /** One thread's part in the loop. Its worker's buffers never pass to another thread. */
    final class Hand {
        private @Nullable LongFunction<R> worker;

        /** Computes one item. False if none was left, or if the loop has failed. */
        boolean computeNext() {
            long index = take();
            if (index < 0) {
                return false;
            }
            try {
                if (worker == null) {
                    worker = newWorker.get();
                }
                deliver(index, worker.apply(index));
                return true;
            } catch (RuntimeException | Error e) {
                fail(e);
                return false;
            }
        }
    }

    /** The next index, or -1. */
    private synchronized long take() {
        return nextToTake < count ? nextToTake++ : -1;
    }

    private synchronized void deliver(long index, R item) {
        early.put(index, item);
        for (R next = early.remove(nextToDeliver); next != null; next = early.remove(nextToDeliver)) {
            sink.accept(next);
            nextToDeliver++;
        }
    }

    private synchronized void fail(Throwable cause) {
        nextToTake = count;
        if (failure == null) {
            failure = cause;
        }
    }

    /** Whether items would remain if the owner and each helper took one. */
    synchronized boolean wantsHelp() {
        return count - nextToTake > 1L + activeHelpers.get();
    }

    synchronized double fractionDone() {
        return count == 0 ? 1 : (double) nextToDeliver / count;
    }

    void helperStarts() {
        startedHelpers++;
        activeHelpers.incrementAndGet();
    }

    void helperEnds() {
        activeHelpers.decrementAndGet();
        endedHelpers.release();
    }

    /** Hands out no more items, and waits for those in progress. */
    void finish() {
        synchronized (this) {
            nextToTake = count;
        }
        endedHelpers.acquireUninterruptibly(startedHelpers);
    }

    synchronized void rethrowFailure() {
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
    }
}
