package org.montecell.execution;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Shares the processor among jobs, so that a short job never waits for a long one to end.
 *
 * <p>There are two lanes of {@code threads} slots each. A job starts in the express lane and moves to the slow lane
 * once it has run for a moment. Jobs in the slow lane take turns. A free slot is lent to a running job's parallel loop
 * until another job asks for it.
 */
public final class Scheduler implements AutoCloseable {
    /** Jobs that have started hold a thread and their working memory, even while they wait for a turn. */
    private static final int MAX_STARTED_JOBS = 256;

    private static final int MAX_QUEUED_JOBS = 20_000;

    private final int threads;
    private final Semaphore expressLane;
    private final Semaphore slowLane;
    private final ThreadPoolExecutor owners;
    private final ExecutorService helpers = Executors.newCachedThreadPool(daemons("montecell-helper"));

    public Scheduler(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + ", but must be at least 1");
        }
        this.threads = threads;
        expressLane = new Semaphore(threads, true);
        slowLane = new Semaphore(threads, true);
        owners = new ThreadPoolExecutor(
                MAX_STARTED_JOBS,
                MAX_STARTED_JOBS,
                10,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(MAX_QUEUED_JOBS),
                daemons("montecell-job"));
        owners.allowCoreThreadTimeOut(true);
    }

    public int threads() {
        return threads;
    }

    /** A job with no time limit. */
    public Job newJob() {
        return newJob(Job.NO_LIMIT);
    }

    /** A job that stops once it has run for {@code timeLimit}. Time spent waiting for a turn does not count. */
    public Job newJob(Duration timeLimit) {
        return new Job(expressLane, slowLane, helpers, timeLimit);
    }

    /**
     * Runs the job's work in the background.
     *
     * @throws RejectedExecutionException if too many jobs are waiting
     */
    public <T> CompletableFuture<T> submit(Job job, Function<Job, T> work) {
        return CompletableFuture.supplyAsync(() -> job.run(work), owners);
    }

    /** Takes no more jobs. Those already submitted run on unless they are cancelled. */
    @Override
    public void close() {
        owners.shutdown();
        helpers.shutdown();
    }

    private static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
