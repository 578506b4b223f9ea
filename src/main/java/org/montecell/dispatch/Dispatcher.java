package org.montecell.dispatch;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import org.montecell.cell.Grid;
import org.montecell.cell.Value;
import org.montecell.execution.Job;
import org.montecell.execution.Scheduler;
import org.montecell.execution.StoppedException;
import org.montecell.functions.Catalogue;
import org.montecell.functions.CellFunction;
import org.montecell.functions.FailedCall;
import org.montecell.numerics.InvalidInputException;

/**
 * The way from every host to the catalogue. Light calls are answered at once on the caller's thread. Heavy ones take
 * turns on the scheduler, share their work with identical calls, and are cached.
 */
public final class Dispatcher implements AutoCloseable {
    public static final int DEFAULT_TIME_LIMIT_SECONDS = 120;

    /** A light function over more cells than this is scheduled like a heavy one. */
    private static final long MAX_LIGHT_CELLS = 4096;

    private static final long MAX_CACHE_BYTES = 256L << 20;

    /**
     * Counts of heavy calls.
     *
     * @param running computations queued or in progress
     * @param computed computations started
     * @param shared calls that joined an identical one in progress
     * @param cached calls answered from the cache
     */
    public record Statistics(int running, long computed, long shared, long cached) {}

    private final Scheduler scheduler;
    private final Duration timeLimit;
    private final SharedCalls sharedCalls =
            new SharedCalls(Math.min(MAX_CACHE_BYTES, Runtime.getRuntime().maxMemory() / 8));
    private final FailureLog failures = new FailureLog();

    public Dispatcher(int threads, Duration timeLimit) {
        scheduler = new Scheduler(threads);
        this.timeLimit = timeLimit;
    }

    /** A dispatcher that uses every processor, with the default time limit. */
    public static Dispatcher withDefaults() {
        return new Dispatcher(
                Runtime.getRuntime().availableProcessors(), Duration.ofSeconds(DEFAULT_TIME_LIMIT_SECONDS));
    }

    /** Starts a call. The future fails only by being cancelled, which abandons the work. */
    public CompletableFuture<Outcome> submit(Request request) {
        CellFunction function;
        try {
            function = Catalogue.require(request.function());
        } catch (InvalidInputException unknown) {
            return CompletableFuture.completedFuture(logged(request, "function ", failure("", unknown)));
        }
        String prefix = function.typedName() + ": ";
        Function<Job, Outcome> work = job -> calculate(function, request, job);
        Job job = scheduler.newJob(timeLimit);
        if (function.cost() == CellFunction.Cost.VOLATILE
                || (function.cost() == CellFunction.Cost.LIGHT && isSmall(request))) {
            return CompletableFuture.completedFuture(logged(request, prefix, work.apply(job)));
        }
        CompletableFuture<Outcome> outcome = sharedCalls.join(
                key(function, request.arguments()), request.cell(), job, () -> schedule(job, work, prefix));
        return Futures.map(outcome, ended -> logged(request, prefix, ended));
    }

    /** Makes a call and waits for it. */
    public Outcome call(Request request) {
        return submit(request).join();
    }

    public int threads() {
        return scheduler.threads();
    }

    public Statistics statistics() {
        return sharedCalls.statistics();
    }

    /** The oldest computations that have not ended. */
    public List<RunningCall> running(int most) {
        return sharedCalls.running(most);
    }

    /** Stops a computation, which then fails for all its callers. False if it has ended already. */
    public boolean cancel(long id) {
        return sharedCalls.cancel(id);
    }

    /** The latest failures of all sessions, newest first. */
    public List<FailedCall> recentFailures() {
        return failures.ofAllSessions();
    }

    @Override
    public void close() {
        sharedCalls.cancelAll();
        scheduler.close();
    }

    private CompletableFuture<Outcome> schedule(Job job, Function<Job, Outcome> work, String prefix) {
        try {
            return scheduler
                    .submit(job, work)
                    .exceptionally(wrapped -> failure(prefix, Objects.requireNonNullElse(wrapped.getCause(), wrapped)));
        } catch (RejectedExecutionException full) {
            return CompletableFuture.completedFuture(new Outcome.Failure(
                    Outcome.Cause.OVERLOADED,
                    prefix + "the server has too many calls waiting. Recalculate in a moment"));
        }
    }

    private Outcome calculate(CellFunction function, Request request, Job job) {
        try {
            return new Outcome.Success(function.call(request.arguments(), job, () -> failures.of(request.session())));
        } catch (RuntimeException | OutOfMemoryError e) {
            return failure(function.typedName() + ": ", e);
        }
    }

    private static Outcome failure(String prefix, Throwable thrown) {
        if (thrown instanceof InvalidInputException) {
            return new Outcome.Failure(Outcome.Cause.REFUSED, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof StoppedException) {
            return new Outcome.Failure(Outcome.Cause.REFUSED, prefix + thrown.getMessage());
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Outcome.Failure(
                    Outcome.Cause.OVERLOADED, prefix + "there is not enough memory for this call now");
        }
        System.getLogger(Dispatcher.class.getName()).log(System.Logger.Level.ERROR, prefix + "internal error", thrown);
        return new Outcome.Failure(Outcome.Cause.INTERNAL, prefix + "internal error, please report it: " + thrown);
    }

    private Outcome logged(Request request, String prefix, Outcome outcome) {
        failures.record(request, prefix, outcome);
        return outcome;
    }

    /** Broadcasting makes the work the longest column times the longest row. A typed list counts by its length. */
    private static boolean isSmall(Request request) {
        long rows = 1;
        long columns = 1;
        long listed = 1;
        for (Grid argument : request.arguments()) {
            rows = Math.max(rows, argument.rows());
            columns = Math.max(columns, argument.columns());
            if (argument.get(0, 0) instanceof Value.Text text && text.text().contains("[")) {
                listed = Math.max(listed, text.text().length() / 2);
            }
        }
        return Math.max(rows, listed) * Math.max(columns, listed) <= MAX_LIGHT_CELLS;
    }

    /** Hosts differ in whether they send omitted trailing arguments. */
    private static SharedCalls.Key key(CellFunction function, List<Grid> arguments) {
        int count = arguments.size();
        while (count > 0
                && count <= function.parameters().size()
                && arguments.get(count - 1).cells() == 0) {
            count--;
        }
        return new SharedCalls.Key(function.typedName(), arguments.subList(0, count));
    }
}
