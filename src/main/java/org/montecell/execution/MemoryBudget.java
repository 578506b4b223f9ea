package org.montecell.execution;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;

/**
 * Shares the heap among jobs and requests, by their own estimates, so that together they cannot exhaust it.
 *
 * <p>A job waits for memory, and holds none while it waits, so jobs cannot deadlock. A request never waits. The ceilings
 * on the total rise from large jobs to small requests, so that large work leaves room for small. Above the highest lie
 * the cache of results, the program itself and the collector's slack.
 */
public final class MemoryBudget {
    /** Ceilings, in 64ths of the heap. */
    private static final int LARGE_JOBS = 40;

    private static final int SMALL_JOBS = 42;
    private static final int REQUESTS = 44;

    private static final long POLL_MILLISECONDS = 100;

    /** Requests free memory only as fast as their clients read, so a job waits no longer than this for them. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final long heap;
    private final Duration patience;
    private final Deque<Waiter> waiters = new ArrayDeque<>();
    private final IdentityHashMap<Object, Integer> keepers = new IdentityHashMap<>();
    private long heldByJobs;
    private long heldByRequests;
    private long heldBySmallRequests;
    private long lastLargeRelease = System.nanoTime();

    /** A place in the queue. Two of the same size are still different places. */
    private static final class Waiter {
        final long bytes;
        final long argumentBytes;

        Waiter(long bytes, long argumentBytes) {
            this.bytes = bytes;
            this.argumentBytes = argumentBytes;
        }
    }

    public MemoryBudget(long heapBytes) {
        this(heapBytes, PATIENCE);
    }

    MemoryBudget(long heapBytes, Duration patience) {
        heap = heapBytes;
        this.patience = patience;
    }

    /** The most that one call can have, for its arguments and its work together. */
    public long mostForOne() {
        return ceiling(LARGE_JOBS);
    }

    /** Whether so many bytes may come from the room that is kept for small work: 2 MB in a heap of 512. */
    public boolean isSmall(long bytes) {
        return bytes <= heap / 256;
    }

    /** Why a call can never fit, and what to do. It follows the words "the call" or "the request". */
    public String tooLarge() {
        return "needs more than the " + (mostForOne() >> 20) + " MB of memory that one call can have in Java's heap of "
                + (heap >> 20) + " MB. Make it smaller, or start Montecell with MONTECELL_JAVA_OPTS=-Xmx"
                + Math.max(2, heap >> 28) + "g";
    }

    /** The bytes that are held now. */
    public synchronized long held() {
        return heldByJobs + heldByRequests;
    }

    /** Changes what a request holds. False, with no change, if there is no room for it to grow. */
    public synchronized boolean resizeRequest(long from, long to) {
        long small = heldBySmallRequests + (isSmall(to) ? to : 0) - (isSmall(from) ? from : 0);
        boolean fits = held() + to - from <= ceiling(REQUESTS) || (isSmall(to) && small <= ceiling(1));
        if (to > from && !fits) {
            return false;
        }
        heldBySmallRequests = small;
        heldByRequests += to - from;
        released(from - to);
        return true;
    }

    /** Counts a result that already exists, once however many requests keep it. */
    public synchronized void keep(Object result, long bytes) {
        if (keepers.merge(result, 1, Integer::sum) == 1) {
            heldByRequests += bytes;
        }
    }

    /** Undoes one {@link #keep}. */
    public synchronized void drop(Object result, long bytes) {
        if (keepers.computeIfPresent(result, (same, count) -> count > 1 ? count - 1 : null) == null) {
            heldByRequests -= bytes;
            released(bytes);
        }
    }

    /** Raises what a job holds. A job that is not yet large does not become so ahead of those that wait. */
    synchronized boolean growJob(long from, long to) {
        boolean granted = fits(from, to) && (isSmall(to) || !isSmall(from) || waiters.isEmpty());
        heldByJobs += granted ? to - from : 0;
        return granted;
    }

    synchronized void releaseJob(long bytes) {
        heldByJobs -= bytes;
        if (bytes > 0) {
            notifyAll();
        }
    }

    /**
     * Waits in turn for memory, for a job that holds none.
     *
     * @param argumentBytes what its request holds meanwhile
     * @param giveUp is run now and then, and throws to end the wait
     * @throws OverloadedException if requests hold too much of it for too long
     */
    synchronized void awaitJob(long bytes, long argumentBytes, Runnable giveUp) {
        Waiter waiter = new Waiter(bytes, argumentBytes);
        waiters.addLast(waiter);
        try {
            if (!isSmall(argumentBytes) && argumentsBlockAWaiter()) {
                throw crowdedOut();
            }
            for (long hopeful = System.nanoTime(); !(fits(0, bytes) && isNext(waiter)); wait(POLL_MILLISECONDS)) {
                giveUp.run();
                long now = System.nanoTime();
                hopeful = isBlockedByRequests(waiter) ? hopeful : now;
                if (Math.min(now - hopeful, now - lastLargeRelease) > patience.toNanos()) {
                    throw crowdedOut();
                }
            }
            heldByJobs += bytes;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw StoppedException.cancelled();
        } finally {
            waiters.remove(waiter);
            notifyAll();
        }
    }

    /** If so, the waiters could wait for each other for ever. */
    private boolean argumentsBlockAWaiter() {
        long arguments =
                waiters.stream().mapToLong(waiter -> waiter.argumentBytes).sum();
        return waiters.stream().anyMatch(waiter -> arguments + waiter.bytes > mostForOne());
    }

    private static OverloadedException crowdedOut() {
        return new OverloadedException("other calls hold the memory that this one needs");
    }

    private boolean fits(long from, long to) {
        return held() + to - from <= ceiling(isSmall(to) ? SMALL_JOBS : LARGE_JOBS);
    }

    /** A small job passes large ones, and any job passes those that are blocked. */
    private boolean isNext(Waiter waiter) {
        return waiters.stream()
                .takeWhile(other -> other != waiter)
                .allMatch(other -> isBlockedByRequests(other) || (isSmall(waiter.bytes) && !isSmall(other.bytes)));
    }

    /** Whether it would not fit even if every job ended. */
    private boolean isBlockedByRequests(Waiter waiter) {
        return heldByRequests + waiter.bytes > ceiling(LARGE_JOBS);
    }

    private void released(long bytes) {
        if (!isSmall(bytes)) {
            lastLargeRelease = System.nanoTime();
            notifyAll();
        }
    }

    private long ceiling(int sixtyFourths) {
        return heap / 64 * sixtyFourths;
    }
}
