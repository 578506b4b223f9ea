package org.montecell.catalogue.dispatch;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.catalogue.function.FailedCall;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryBudget;
import org.montecell.execution.MemoryUse;
import org.montecell.execution.OverloadedException;
import org.montecell.execution.Scheduler;
import org.montecell.execution.StoppedException;
import org.montecell.math.check.InvalidInputException;

/**
 * The way from every host to the catalogue. Light calls are answered at once on the caller's thread. Heavy ones take
 * turns on the scheduler, share their work with identical calls, and are cached.
 */
public final class Dispatcher implements AutoCloseable {
    public static final int DEFAULT_TIME_LIMIT_SECONDS = 120;

    private static final long MAX_CACHE_BYTES = 256L << 20;

    private final Scheduler scheduler;
    private final Duration timeLimit;
    private final SharedCalls sharedCalls;
    private final FailureLog failures = new FailureLog();

    /** A dispatcher that has the whole heap to share among its calls. */
    public Dispatcher(int threads, Duration timeLimit) {
        this(threads, timeLimit, Runtime.getRuntime().maxMemory());
    }

    public Dispatcher(int threads, Duration timeLimit, long heapBytes) {
        scheduler = new Scheduler(threads, heapBytes);
        sharedCalls = new SharedCalls(Math.min(MAX_CACHE_BYTES, heapBytes / 8));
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
        if (request.mayMisreadDates()) {
            InvalidInputException refusal = new InvalidInputException(
                    "it may use dates, and the workbook is in the 1904 date system. Change the workbook to the 1900 system");
            return CompletableFuture.completedFuture(logged(request, prefix, failure(prefix, refusal)));
        }
        Job job = scheduler.newJob(timeLimit, Footprint.bytes(request.arguments()));
        if (function.cost() == CellFunction.Cost.VOLATILE
                || (function.cost() == CellFunction.Cost.LIGHT && Footprint.isSmall(request.arguments()))) {
            return CompletableFuture.completedFuture(
                    logged(request, prefix, calculateHere(function, request, job, prefix)));
        }
        CompletableFuture<Outcome> outcome = sharedCalls.join(
                key(function, request.arguments()),
                request.cell(),
                job,
                () -> schedule(function, request, job),
                thrown -> failure(prefix, thrown));
        return Futures.map(outcome, ended -> logged(request, prefix, ended));
    }

    /** Makes a call and waits for it. */
    public Outcome call(Request request) {
        return submit(request).join();
    }

    public int threads() {
        return scheduler.threads();
    }

    /** The budget that calls share, in which a host should count the arguments and results that it holds. */
    public MemoryBudget memory() {
        return scheduler.memory();
    }

    public CallCounts statistics() {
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

    private CompletableFuture<Outcome> schedule(CellFunction function, Request request, Job job) {
        return scheduler.submit(job, running -> {
            running.reserve(MemoryUse.ARGUMENTS, Footprint.bytesToRead(request.arguments()));
            return calculate(function, request, running);
        });
    }

    private Outcome calculateHere(CellFunction function, Request request, Job job, String prefix) {
        try {
            return calculate(function, request, job);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return failure(prefix, e);
        }
    }

    private Outcome calculate(CellFunction function, Request request, Job job) {
        return new Outcome.Success(function.call(request.arguments(), job, () -> failures.of(request.session())));
    }

    private static Outcome failure(String prefix, Throwable thrown) {
        if (thrown instanceof InvalidInputException) {
            return new Outcome.Failure(Outcome.Cause.REFUSED, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof StoppedException) {
            return new Outcome.Failure(Outcome.Cause.REFUSED, prefix + thrown.getMessage());
        }
        if (thrown instanceof OverloadedException) {
            return new Outcome.Failure(
                    Outcome.Cause.OVERLOADED, prefix + thrown.getMessage() + ". Recalculate in a moment");
        }
        // The budget rests on estimates, and knows nothing of what a host such as recalc holds.
        if (thrown instanceof OutOfMemoryError) {
            return new Outcome.Failure(
                    Outcome.Cause.OVERLOADED,
                    prefix
                            + "Java ran out of memory. Try again, or start Montecell with a larger heap, as in MONTECELL_JAVA_OPTS=-Xmx4g");
        }
        System.getLogger(Dispatcher.class.getName()).log(System.Logger.Level.ERROR, prefix + "internal error", thrown);
        return new Outcome.Failure(Outcome.Cause.INTERNAL, prefix + "internal error, please report it: " + thrown);
    }

    private Outcome logged(Request request, String prefix, Outcome outcome) {
        failures.record(request, prefix, outcome);
        return outcome;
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
