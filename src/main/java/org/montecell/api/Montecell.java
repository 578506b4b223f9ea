package org.montecell.api;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.dispatch.Request;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.math.check.InvalidInputException;

/**
 * The engine. It gives the results of the spreadsheet functions, to the bit, whatever the number of threads.
 *
 * <p>Any number of threads may share one, and should: their calls then take turns on its threads, and share its cache.
 * Its threads do not keep the JVM alive. Each call waits for its result, or throws:
 *
 * <ul>
 *   <li>{@link BadInputException} if the input breaks a rule or a limit, the time limit included
 *   <li>{@link CancellationException} if the engine is closed meanwhile, or the caller is interrupted. The work stops,
 *       and the caller's interrupt status stays set.
 *   <li>{@link RejectedExecutionException} if there is too much other work, or too little memory, just now
 *   <li>{@link IllegalStateException} if the engine was closed already, or for a defect in Montecell
 * </ul>
 */
public final class Montecell implements AutoCloseable {
    /** A longer limit is none, and would overflow a count of nanoseconds. */
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    private final Dispatcher dispatcher;
    private volatile boolean closed;

    private Montecell(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    /** An engine that uses every processor, and gives each call 120 seconds. */
    public static Montecell open() {
        return new Montecell(Dispatcher.withDefaults());
    }

    /**
     * An engine with limits of its own.
     *
     * @param threads how many one calculation may use
     * @param timeLimit for each call, not counting its wait for a turn
     * @throws BadInputException unless both are positive
     */
    public static Montecell open(int threads, Duration timeLimit) {
        if (threads < 1) {
            throw new BadInputException("threads is " + threads + ", but must be at least 1");
        }
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw new BadInputException("timeLimit is " + timeLimit + ", but must be positive");
        }
        return new Montecell(new Dispatcher(threads, timeLimit.compareTo(FOREVER) < 0 ? timeLimit : FOREVER));
    }

    /** The release, such as {@code 0.1.0}, to record beside a result. */
    public static String version() {
        return Version.CURRENT;
    }

    /** {@code MC.PRICE} at the default settings. */
    public Price price(Block model, Block product) {
        return price(model, product, Block.empty());
    }

    /** {@code MC.PRICE}. */
    public Price price(Block model, Block product, Block settings) {
        Table result = call("PRICE", model, product, settings);
        return new Price(result.number(0, 0), result.number(0, 1));
    }

    /** {@code MC.GREEKS} at the default settings. */
    public Greeks greeks(Block model, Block product) {
        return greeks(model, product, Block.empty());
    }

    /** {@code MC.GREEKS}. The setting {@code sensitivities} chooses which. */
    public Greeks greeks(Block model, Block product, Block settings) {
        Table result = call("GREEKS", model, product, settings);
        return new Greeks(IntStream.range(1, result.rows())
                .mapToObj(row -> new Greek(
                        result.text(row, 0), result.number(row, 1), result.number(row, 2), result.text(row, 3)))
                .toList());
    }

    /**
     * Any function of the catalogue.
     *
     * @param function such as {@code CORR_REPAIR}, in any case, with or without {@code MC.}
     * @param arguments each a number, text, a boolean, a {@link Block} or a {@link Table}; an array or {@link List}, for a
     *     row; an array or list of rows, for a range; or null, to omit it. Within a row, null is a blank.
     */
    public Table call(String function, @Nullable Object... arguments) {
        if (closed) {
            throw new IllegalStateException("this Montecell is closed");
        }
        Request request = BadInputException.translating(() -> request(Catalogue.require(function), arguments));
        Outcome outcome = await(request);
        if (outcome instanceof Outcome.Success success) {
            return new Table(success.result());
        }
        Outcome.Failure failure = (Outcome.Failure) outcome;
        if (closed) {
            throw new CancellationException("this Montecell was closed during the call");
        }
        throw switch (failure.cause()) {
            case REFUSED -> new BadInputException(failure.message());
            case OVERLOADED -> new RejectedExecutionException(failure.message());
            case INTERNAL -> new IllegalStateException(failure.message());
        };
    }

    /** A function of one matrix. Java would otherwise take each of its rows for an argument. */
    public Table call(String function, double[][] matrix) {
        return call(function, new Object[] {matrix});
    }

    /** Cancels the calls in progress. Closing again does nothing. */
    @Override
    public void close() {
        closed = true;
        dispatcher.close();
    }

    private static Request request(CellFunction function, @Nullable Object[] given) {
        // Java passes a lone Object[][] or String[][] as the array of arguments itself.
        @Nullable Object[] arguments = given.getClass().getComponentType().isArray() ? new Object[] {given} : given;
        List<Grid> grids = IntStream.range(0, arguments.length)
                .mapToObj(i -> InvalidInputException.within(
                        function.typedName() + ": " + parameterName(function, i),
                        () -> JavaValues.asArgument(arguments[i], Block.class::isInstance)))
                .toList();
        return Request.of(function.name(), grids);
    }

    private static String parameterName(CellFunction function, int position) {
        return position < function.parameters().size()
                ? function.parameters().get(position).name()
                : "argument " + (position + 1);
    }

    private Outcome await(Request request) {
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
        CompletableFuture<Outcome> outcome = dispatcher.submit(request);
        if (closed) {
            outcome.cancel(false); // close may have come too early to see this call
        }
        try {
            return outcome.get();
        } catch (InterruptedException e) {
            outcome.cancel(false);
            Thread.currentThread().interrupt();
            throw interrupted();
        } catch (ExecutionException e) {
            throw new IllegalStateException(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static CancellationException interrupted() {
        return new CancellationException("the calling thread was interrupted");
    }
}
