package org.montecell.catalogue.dispatch;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.montecell.catalogue.cell.Grid;
import org.montecell.execution.Job;

/** Makes identical calls share one computation while it runs, and its result afterwards. Failures are not kept. */
final class SharedCalls {
    /** What makes two calls identical. */
    record Key(String function, List<Grid> arguments) {}

    /** A computation, and how many callers still want it. */
    private static final class Flight {
        final long id;
        final String function;
        final String cell;
        final Job job;
        final long startNanos = System.nanoTime();
        final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
        int callers;

        Flight(long id, String function, String cell, Job job) {
            this.id = id;
            this.function = function;
            this.cell = cell;
            this.job = job;
        }

        RunningCall describe() {
            return new RunningCall(
                    id, function, cell, job.progress(), Duration.ofNanos(System.nanoTime() - startNanos));
        }
    }

    private final Cache<Key, Grid> results;
    private final Map<Key, Flight> flights = new ConcurrentHashMap<>();
    private final AtomicLong ids = new AtomicLong();
    private final AtomicLong computed = new AtomicLong();
    private final AtomicLong shared = new AtomicLong();
    private final AtomicLong cached = new AtomicLong();

    SharedCalls(long cacheBytes) {
        results = Caffeine.newBuilder()
                .maximumWeight(cacheBytes)
                .<Key, Grid>weigher((key, result) ->
                        (int) Math.min(Integer.MAX_VALUE, 256 + result.bytes() + Footprint.bytes(key.arguments())))
                .executor(Runnable::run)
                .build();
    }

    /**
     * The outcome for one caller. Cancelling it stops the computation once no other caller wants it.
     *
     * @param start begins the computation in {@code job}, if it turns out to be needed
     * @param failure the outcome if starting or computing throws
     */
    CompletableFuture<Outcome> join(
            Key key,
            String cell,
            Job job,
            Supplier<CompletableFuture<Outcome>> start,
            Function<Throwable, Outcome> failure) {
        Grid result = results.getIfPresent(key);
        if (result != null) {
            cached.incrementAndGet();
            return CompletableFuture.completedFuture(new Outcome.Success(result));
        }
        Flight fresh = new Flight(ids.incrementAndGet(), key.function(), cell, job);
        Flight flight = flights.compute(key, (same, running) -> {
            Flight joined = running == null ? fresh : running;
            joined.callers++;
            return joined;
        });
        if (flight == fresh) {
            computed.incrementAndGet();
            var unused = started(start).exceptionally(failure).thenAccept(outcome -> land(key, fresh, outcome));
        } else {
            shared.incrementAndGet();
        }
        CompletableFuture<Outcome> mine = flight.outcome.copy();
        Futures.whenCancelled(mine, () -> leave(key, flight));
        return mine;
    }

    private static CompletableFuture<Outcome> started(Supplier<CompletableFuture<Outcome>> start) {
        try {
            return start.get();
        } catch (RuntimeException | Error e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private void land(Key key, Flight flight, Outcome outcome) {
        try {
            if (outcome instanceof Outcome.Success success) {
                results.put(key, success.result());
            }
        } finally {
            flights.remove(key, flight);
            flight.outcome.complete(outcome);
        }
    }

    private void leave(Key key, Flight flight) {
        // A queued job lands as it is cancelled, which must not happen inside the map's own update.
        if (flights.computeIfPresent(
                        key, (same, running) -> running != flight || --running.callers > 0 ? running : null)
                != flight) {
            flight.job.cancel();
        }
    }

    /** Oldest first. */
    List<RunningCall> running(int most) {
        return flights.values().stream()
                .sorted(Comparator.comparingLong(flight -> flight.id))
                .limit(most)
                .map(Flight::describe)
                .toList();
    }

    boolean cancel(long id) {
        Optional<Map.Entry<Key, Flight>> found = flights.entrySet().stream()
                .filter(entry -> entry.getValue().id == id)
                .findAny();
        found.ifPresent(entry -> stop(entry.getKey(), entry.getValue()));
        return found.isPresent();
    }

    void cancelAll() {
        flights.forEach(this::stop);
    }

    /** It leaves the map first, so that a new caller starts afresh and does not share the cancellation. */
    private void stop(Key key, Flight flight) {
        flights.remove(key, flight);
        flight.job.cancel();
    }

    CallCounts statistics() {
        return new CallCounts(flights.size(), computed.get(), shared.get(), cached.get());
    }
}
