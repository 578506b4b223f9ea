package org.montecell.execution;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A calculation that is in progress, such as one call of a function. Long code calls its job to run a loop on several
 * threads, to reserve memory before it allocates, and at checkpoints, where it may be stopped or paused for another job.
 *
 * <p>The thread that does the work owns the job. Other threads may only {@link #cancel} it and read its {@link #progress}.
 * The work must have no side effects: if memory is short, it is abandoned by an exception and run again later.
 * {@link Scheduler} explains slots, tiers and trials.
 */
public final class Job {
    static final Duration NO_LIMIT = Duration.ofNanos(Long.MAX_VALUE);

    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** A job on trial joins the queue at a loop of more items than this, or after this many checkpoints and 10 ms. */
    private static final int TRIAL_STEPS = 16;

    private static final long TRIAL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long TRIAL_BYTES = 1 << 20;

    /**
     * A smaller reservation never abandons the work. It may come from a static initialiser, and an exception there would
     * leave the class unusable for good.
     */
    private static final long TRIFLING_BYTES = 4096;

    private static final ThreadLocal<@Nullable Job> CURRENT = new ThreadLocal<>();

    private final Resources shared;
    private final Duration timeLimit;
    private final Reservation memory;

    /** Null outside {@link #run}: the job then neither takes turns, nor borrows slots, nor counts its memory. */
    private volatile @Nullable Semaphore slots;

    private volatile boolean cancelled;
    private volatile Runnable onCancel = () -> {};
    private volatile double progress;
    private long turnStart = System.nanoTime();
    private long nanosInEarlierTurns;
    private boolean onTrial;
    private long checkpoints;

    Job(Resources shared, Duration timeLimit, long argumentBytes) {
        this.shared = shared;
        this.timeLimit = timeLimit;
        memory = new Reservation(shared.memory(), argumentBytes);
    }

    /** A job that works on the calling thread alone, with no limit on time or memory. */
    public static Job singleThreaded() {
        return new Job(Resources.of(1, Runnable::run, new MemoryBudget(Long.MAX_VALUE / 16)), NO_LIMIT, 0);
    }

    /**
     * The job that this thread is running, for constructors too deep to be handed it. Outside a job, and inside the
     * items of a parallel loop, it is one without limits.
     */
    public static Job current() {
        Job job = CURRENT.get();
        return job == null ? singleThreaded() : job;
    }

    /** Waits for a slot, then does the work on the calling thread. */
    public <T> T run(Function<Job, T> work) {
        return run(work, result -> {});
    }

    /** The job's memory is freed only after {@code handOver}, so that whoever takes the result can count it first. */
    <T> T run(Function<Job, T> work, Consumer<T> handOver) {
        try {
            while (true) {
                Optional<T> result;
                nanosInEarlierTurns = 0;
                enter(shared.expressSlots());
                try {
                    result = attempt(work);
                } catch (OutOfMemoryError e) {
                    // An estimate was low, or Java 17's collector has room but not in one piece. It may fit alone.
                    if (!memory.wantEverything()) {
                        throw e;
                    }
                    result = Optional.empty();
                } finally {
                    leave();
                }
                if (result.isPresent()) {
                    handOver.accept(result.get());
                    return result.get();
                }
                memory.await(this::requireWanted);
            }
        } finally {
            memory.release();
        }
    }

    /** Does the work at once, in no tier. Empty as soon as it proves to be more than slight. */
    <T> Optional<T> runIfSlight(Function<Job, T> work) {
        onTrial = true;
        turnStart = System.nanoTime();
        try {
            return attempt(work);
        } finally {
            onTrial = false;
        }
    }

    private <T> Optional<T> attempt(Function<Job, T> work) {
        Job outer = CURRENT.get();
        CURRENT.set(this);
        try {
            checkpoint();
            return Optional.of(work.apply(this));
        } catch (Postponed postponed) {
            return Optional.empty();
        } finally {
            CURRENT.set(outer);
        }
    }

    /**
     * Long loops call this every few milliseconds. It may pause to give another job its turn.
     *
     * @throws StoppedException if the job is cancelled or out of time
     */
    public void checkpoint() {
        requireWanted();
        long inThisTurn = System.nanoTime() - turnStart;
        if (nanosInEarlierTurns + inThisTurn > timeLimit.toNanos()) {
            String seconds = BigDecimal.valueOf(timeLimit.toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            throw new StoppedException("stopped at the time limit of " + seconds + " s");
        }
        endTrialIf(++checkpoints > TRIAL_STEPS && inThisTurn > TRIAL_NANOS);
        Semaphore current = slots;
        if (current != null
                && inThisTurn > TURN_NANOS
                && (current == shared.expressSlots() || current.hasQueuedThreads())) {
            moveTo(shared.slowSlots());
        }
    }

    /**
     * Call this before allocating much. If the memory is not free, the work is unwound.
     *
     * @param bytes about the most that will be live at once for this use
     * @throws StoppedException if the job could not fit in the heap even alone
     */
    public void reserve(MemoryUse use, long bytes) {
        if (slots == null && !onTrial) {
            return;
        }
        memory.note(use, bytes);
        if (bytes < TRIFLING_BYTES) {
            return;
        }
        memory.requirePossible();
        if (onTrial ? memory.needed() > TRIAL_BYTES : !memory.tryTake()) {
            throw new Postponed();
        }
    }

    /** The most that has been reserved for a use. */
    public long reserved(MemoryUse use) {
        return memory.needed(use);
    }

    /** Runs a long step that has no checkpoints, such as a library's decomposition. It has its own tier, so it delays no short job. */
    public <T> T unbroken(Supplier<T> step) {
        endTrialIf(true);
        checkpoint();
        if (slots == null) {
            return step.get();
        }
        moveTo(shared.unbrokenSlots());
        T result = step.get();
        moveTo(shared.slowSlots());
        checkpoint();
        return result;
    }

    /** Makes the next checkpoint fail. */
    public void cancel() {
        cancelled = true;
        onCancel.run();
    }

    /** The action is run at once if the job has been cancelled, and may be run twice. */
    void whenCancelled(Runnable action) {
        onCancel = action;
        if (cancelled) {
            action.run();
        }
    }

    /** The finished fraction of the latest parallel loop, from 0 to 1. */
    public double progress() {
        return progress;
    }

    /** As {@link #mapInOrder(long, long, Supplier, Consumer)}, for workers that hold little. */
    public <R> void mapInOrder(long count, Supplier<LongFunction<R>> newWorker, Consumer<R> sink) {
        mapInOrder(count, 0, newWorker, sink);
    }

    /**
     * Computes items 0 to {@code count - 1} on as many threads as are free, and hands them to {@code sink} in that
     * order, one at a time. The outcome therefore does not depend on the number of threads. An item should take about a
     * millisecond, since the job can stop or give way only between items.
     *
     * @param workerBytes about how much memory a worker holds
     * @param newWorker makes a function from index to item; only one thread uses it, so it may hold buffers
     */
    public <R> void mapInOrder(long count, long workerBytes, Supplier<LongFunction<R>> newWorker, Consumer<R> sink) {
        endTrialIf(count > TRIAL_STEPS);
        reserve(MemoryUse.BUFFERS, workerBytes);
        OrderedLoop<R> loop = new OrderedLoop<>(count, newWorker, sink);
        OrderedLoop<R>.Hand hand = loop.new Hand();
        Job outer = CURRENT.get();
        CURRENT.remove();
        try {
            do {
                checkpoint();
                progress = loop.fractionDone();
                borrowFreeSlots(loop, workerBytes);
            } while (hand.computeNext() || loop.awaitRoom());
        } finally {
            loop.finish();
            CURRENT.set(outer);
        }
        loop.requireAllDelivered();
        progress = 1;
    }

    private void borrowFreeSlots(OrderedLoop<?> loop, long workerBytes) {
        Semaphore from = slots;
        while (from != null && loop.wantsHelp() && !from.hasQueuedThreads() && from.tryAcquire()) {
            if (!shared.memory().growJob(0, workerBytes)) {
                from.release();
                return;
            }
            loop.helperStarts();
            try {
                shared.helpers().execute(() -> help(loop, from, workerBytes));
            } catch (RejectedExecutionException | OutOfMemoryError noThread) {
                endHelp(loop, from, workerBytes);
                return;
            }
        }
    }

    private <R> void help(OrderedLoop<R> loop, Semaphore from, long workerBytes) {
        try {
            OrderedLoop<R>.Hand hand = loop.new Hand();
            boolean more = true;
            while (more && slots == from && !from.hasQueuedThreads()) {
                more = hand.computeNext();
            }
        } finally {
            endHelp(loop, from, workerBytes);
        }
    }

    private void endHelp(OrderedLoop<?> loop, Semaphore from, long workerBytes) {
        shared.memory().releaseJob(workerBytes);
        from.release();
        loop.helperEnds();
    }

    private void requireWanted() {
        if (cancelled) {
            throw StoppedException.cancelled();
        }
    }

    private void endTrialIf(boolean tooMuch) {
        if (onTrial && tooMuch) {
            throw new Postponed();
        }
    }

    private void moveTo(Semaphore next) {
        requireWanted();
        leave();
        enter(next);
        requireWanted();
    }

    private void enter(Semaphore next) {
        next.acquireUninterruptibly();
        slots = next;
        turnStart = System.nanoTime();
    }

    private void leave() {
        Semaphore current = Objects.requireNonNull(slots);
        nanosInEarlierTurns += System.nanoTime() - turnStart;
        slots = null;
        current.release();
    }
}
