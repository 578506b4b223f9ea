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
    /**
     * How far threads may run ahead of a stalled item. It bounds the results that wait, and keeps a serial generator's
     * bookmark for that item from being dropped.
     */
    static final int MAX_AHEAD = 200;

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
    private long failedItem = Long.MAX_VALUE;

    OrderedLoop(long count, Supplier<LongFunction<R>> newWorker, Consumer<R> sink) {
        this.count = count;
        this.newWorker = newWorker;
        this.sink = sink;
    }

    /** One thread's part in the loop. Its worker's buffers never pass to another thread. */
    final class Hand {
        private @Nullable LongFunction<R> worker;

        /** Computes one item. False if none can be taken now, or if the loop has failed. */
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
                fail(index, e);
                return false;
            }
        }
    }

    /** The next index, or -1. */
    private synchronized long take() {
        return nextToTake < count && !isFull() ? nextToTake++ : -1;
    }

    private boolean isFull() {
        return nextToTake - nextToDeliver >= MAX_AHEAD;
    }

    /** Waits until an item can be taken. False if none is left. */
    synchronized boolean awaitRoom() {
        try {
            while (nextToTake < count && isFull()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw StoppedException.cancelled();
        }
        return nextToTake < count;
    }

    private synchronized void deliver(long index, R item) {
        early.put(index, item);
        for (R next = early.remove(nextToDeliver); next != null; next = early.remove(nextToDeliver)) {
            sink.accept(next);
            nextToDeliver++;
        }
        notifyAll();
    }

    /** The earliest item's failure is kept, as it would be on one thread. */
    private synchronized void fail(long index, Throwable cause) {
        nextToTake = count;
        if (index < failedItem) {
            failedItem = index;
            failure = cause;
        }
        notifyAll();
    }

    /** Whether items would remain if the owner and each helper took one. */
    synchronized boolean wantsHelp() {
        return count - nextToTake > 1L + activeHelpers.get() && !isFull();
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

    /** Throws what an item threw. A loop that lost an item would give a mean over too few paths, so that throws too. */
    synchronized void requireAllDelivered() {
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
        if (nextToDeliver != count) {
            throw new IllegalStateException("a loop ended with " + nextToDeliver + " of " + count + " items delivered");
        }
    }
}
