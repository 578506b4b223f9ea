package org.montecell.execution;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Shares the processor and the heap among jobs, so that a short job never waits for a long one to end.
 *
 * <p>A job needs a slot to run, and each tier has {@code threads} slots. A job starts in the express tier, and after 100 ms
 * moves to the slow tier, where jobs take turns. A slot that no job wants is lent to a running job's parallel loop.
 *
 * <p>When there are more jobs than slots, a new job first runs on trial, with no slot. Most cells finish there. One that
 * needs more than 10 ms or a megabyte is abandoned, and joins the queue.
 */
public final class Scheduler implements AutoCloseable {
    /** Jobs that have started hold a thread, even while they wait for a turn or for memory. */
    private static final int MAX_STARTED_JOBS = 256;

    private static final int MAX_QUEUED_JOBS = 20_000;

    private final int threads;
    private final Resources resources;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final ThreadPoolExecutor owners = pool(MAX_STARTED_JOBS, new LinkedBlockingQueue<>(), "montecell-job");
    private final ThreadPoolExecutor trials;
    private final ExecutorService helpers = Executors.newCachedThreadPool(daemons("montecell-helper"));

    /** A scheduler that has the whole heap to share. */
    public Scheduler(int threads) {
        this(threads, Runtime.getRuntime().maxMemory());
    }

    public Scheduler(int threads, long heapBytes) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + ", but must be at least 1");
        }
        this.threads = threads;
        resources = Resources.of(threads, helpers, new MemoryBudget(heapBytes));
        trials = pool(threads, new NewestFirst(), "montecell-trial");
    }

    public int threads() {
        return threads;
    }

    public MemoryBudget memory() {
        return resources.memory();
    }

    /** A job with no time limit. */
    public Job newJob() {
        return newJob(Job.NO_LIMIT);
    }

    /** A job that stops once it has run for {@code timeLimit}. Time spent waiting for a turn does not count. */
    public Job newJob(Duration timeLimit) {
        return newJob(timeLimit, 0);
    }

    /** A job whose caller holds so many bytes for it, which are not there for its work. */
    public Job newJob(Duration timeLimit, long argumentBytes) {
        return new Job(resources, timeLimit, argumentBytes);
    }

    /** Runs the job's work in the background. It fails with an {@link OverloadedException} if too many are waiting. */
    public <T> CompletableFuture<T> submit(Job job, Function<Job, T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        int others = unfinished.getAndIncrement();
        var unused = result.whenComplete((value, failure) -> unfinished.decrementAndGet());
        Runnable inTurn = () -> enqueue(owners, job, result, () -> job.run(work, result::complete));
        if (others >= MAX_STARTED_JOBS + MAX_QUEUED_JOBS) {
            result.completeExceptionally(new OverloadedException("the server has too many calls waiting"));
        } else if (others >= Math.min(threads, MAX_STARTED_JOBS)) {
            enqueue(trials, job, result, () -> job.runIfSlight(work).ifPresentOrElse(result::complete, inTurn));
        } else {
            inTurn.run();
        }
        return result;
    }

    /** A job that is cancelled in the queue leaves it at once, and takes its arguments with it. */
    private static void enqueue(ThreadPoolExecutor pool, Job job, CompletableFuture<?> result, Runnable stage) {
        Runnable task = () -> {
            try {
                stage.run();
            } catch (RuntimeException | Error e) {
                result.completeExceptionally(e);
            }
        };
        // Before the task can run, since it may pass the job on to another queue.
        job.whenCancelled(() -> {
            if (pool.remove(task)) {
                result.completeExceptionally(StoppedException.cancelled());
            }
        });
        try {
            pool.execute(task);
        } catch (RejectedExecutionException | OutOfMemoryError noThread) {
            result.completeExceptionally(new OverloadedException("the server has no thread for this call"));
        }
    }

    /** Takes no more jobs. Those already started run on unless they are cancelled. */
    @Override
    public void close() {
        trials.shutdown();
        owners.shutdown();
        helpers.shutdown();
    }

    private static ThreadPoolExecutor pool(int threads, BlockingQueue<Runnable> queue, String name) {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(threads, threads, 10, TimeUnit.SECONDS, queue, daemons(name));
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** So that a cell typed during a large recalculation has its trial at once. */
    private static final class NewestFirst extends LinkedBlockingDeque<Runnable> {
        private static final long serialVersionUID = 1L;

        @Override
        public boolean offer(Runnable task) {
            return offerFirst(task);
        }
    }

    private static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
