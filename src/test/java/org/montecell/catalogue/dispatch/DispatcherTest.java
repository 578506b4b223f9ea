package org.montecell.catalogue.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.montecell.Formulas.ASIAN;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.request;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.execution.Job;

@Timeout(120)
class DispatcherTest {
    /** Minutes of work, within the limit on path-steps. */
    private static final Request ENDLESS = request("PRICE", MODEL, ASIAN, "paths=1.5e9");

    private final Dispatcher dispatcher = new Dispatcher(1, Duration.ofSeconds(100));

    @AfterEach
    void close() {
        dispatcher.close();
    }

    @Test
    void aRepeatedCallComesFromTheCacheAndADifferentOneDoesNot() {
        Outcome first = dispatcher.call(request("price", MODEL, CALL));
        assertThat(dispatcher.call(request("MC.PRICE", MODEL, CALL, null))).isEqualTo(first);
        assertThat(dispatcher.call(request("price", MODEL, CALL, "seed=2"))).isNotEqualTo(first);
        assertThat(dispatcher.statistics()).isEqualTo(new CallCounts(0, 2, 0, 1));
    }

    @Test
    void identicalCallsShareOneComputationUntilTheLastGivesUp() {
        CompletableFuture<Outcome> first = dispatcher.submit(ENDLESS);
        CompletableFuture<Outcome> second = dispatcher.submit(ENDLESS);
        assertThat(dispatcher.statistics()).isEqualTo(new CallCounts(1, 1, 1, 0));
        first.cancel(false);
        assertThat(dispatcher.statistics().running()).isEqualTo(1);
        assertThat(second).isNotDone();
        second.cancel(false);
        assertThat(dispatcher.statistics().running()).isZero();
    }

    @Test
    void theCallerWhoStaysGetsTheSharedResult() {
        Request slow = request("PRICE", MODEL, ASIAN, "paths=1e6");
        CompletableFuture<Outcome> leaver = dispatcher.submit(slow);
        CompletableFuture<Outcome> stayer = dispatcher.submit(slow);
        leaver.cancel(false);
        assertThat(stayer.join()).isEqualTo(Formulas.DISPATCHER.call(slow)).isInstanceOf(Outcome.Success.class);
    }

    @Test
    void cheapCallsDoNotWaitForALongOne() {
        CompletableFuture<Outcome> endless = dispatcher.submit(ENDLESS);
        assertThat(dispatcher.submit(request("BLACK_SCHOLES", "call", 100, 100, 1, 0.05, 0.2)))
                .isCompleted();
        assertThat(dispatcher.call(request("PRICE", MODEL, ASIAN))).isInstanceOf(Outcome.Success.class);
        assertThat(endless).isNotDone();
    }

    @Test
    void aSlightCallPassesMoreSimulationsThanCanBeStarted() {
        List<CompletableFuture<Outcome>> endless = IntStream.range(0, 300)
                .mapToObj(seed -> dispatcher.submit(request("PRICE", MODEL, CALL, "paths=1e11; seed=" + seed)))
                .toList();
        assertThat(dispatcher.submit(request("RAND", 2, 2)))
                .succeedsWithin(Duration.ofMinutes(1))
                .isInstanceOf(Outcome.Success.class);
        assertThat(endless).noneMatch(CompletableFuture::isDone);
    }

    @Test
    void aCallStopsAtTheTimeLimitAndIsNotCached() {
        try (Dispatcher hasty = new Dispatcher(2, Duration.ofMillis(200))) {
            Outcome stopped =
                    new Outcome.Failure(Outcome.Cause.REFUSED, "MC.PRICE: stopped at the time limit of 0.2 s");
            assertThat(List.of(hasty.call(ENDLESS), hasty.call(ENDLESS))).containsOnly(stopped);
            assertThat(hasty.statistics().computed()).isEqualTo(2);
        }
    }

    @Test
    void theCacheIsBounded() {
        SharedCalls calls = new SharedCalls(50_000);
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < 100; i++) {
                calls.join(
                                new SharedCalls.Key("RAND", List.of(Grid.of(i))),
                                "",
                                Job.singleThreaded(),
                                () -> CompletableFuture.completedFuture(
                                        new Outcome.Success(Grid.ofNumbers(1, new double[1000]))),
                                DispatcherTest::failure)
                        .join();
            }
        }
        assertThat(calls.statistics().cached()).isLessThanOrEqualTo(50_000 / 8000);
    }

    @Test
    void errorsShowsOnlyTheCallersFailuresUntilTheyAreMended() {
        dispatcher.call(new Request("RAND", List.of(Grid.of(0)), "first", "S!A1"));
        dispatcher.call(new Request("RAND", List.of(Grid.of(-1)), "first", "S!A2"));
        dispatcher.call(new Request("RAND", List.of(Grid.of(-2)), "second", "S!A3"));
        assertThat(errors("first", 10))
                .isEqualTo(
                        "[[cell, message], [S!A2, MC.RAND: rows is -1, but must be at least 1], [S!A1, MC.RAND: rows is 0, but must be at least 1]]");
        assertThat(errors("first", 1)).contains("S!A2").doesNotContain("S!A1");
        dispatcher.call(new Request("RAND", List.of(Grid.of(1)), "first", "S!A2"));
        assertThat(errors("first", 10)).contains("S!A1").doesNotContain("S!A2");
    }

    @Test
    void aNewCallDoesNotJoinOneThatWasCancelled() {
        SharedCalls calls = new SharedCalls(50_000);
        SharedCalls.Key key = new SharedCalls.Key("PRICE", List.of());
        // The first computation has not yet come to a checkpoint, and so has not noticed.
        CompletableFuture<Outcome> slowToStop = new CompletableFuture<>();
        CompletableFuture<Outcome> first =
                calls.join(key, "", Job.singleThreaded(), () -> slowToStop, DispatcherTest::failure);
        assertThat(calls.cancel(calls.running(1).get(0).id())).isTrue();
        Outcome result = new Outcome.Success(Grid.of(1));
        assertThat(calls.join(
                        key,
                        "",
                        Job.singleThreaded(),
                        () -> CompletableFuture.completedFuture(result),
                        DispatcherTest::failure))
                .isCompletedWithValue(result);
        slowToStop.completeExceptionally(new IllegalStateException("stopped"));
        assertThat(first.join()).isInstanceOf(Outcome.Failure.class);
    }

    @Test
    void aComputationThatCannotStartFailsAndIsForgotten() {
        SharedCalls calls = new SharedCalls(50_000);
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(calls.join(
                            new SharedCalls.Key("PRICE", List.of()),
                            "",
                            Job.singleThreaded(),
                            () -> {
                                throw new OutOfMemoryError("no room");
                            },
                            DispatcherTest::failure))
                    .isCompletedWithValue(new Outcome.Failure(Outcome.Cause.INTERNAL, "no room"));
        }
        assertThat(calls.statistics()).isEqualTo(new CallCounts(0, 2, 0, 0));
    }

    private static Outcome failure(Throwable thrown) {
        return new Outcome.Failure(Outcome.Cause.INTERNAL, thrown.getMessage());
    }

    private String errors(String session, int count) {
        return ((Outcome.Success) dispatcher.call(new Request("ERRORS", List.of(Grid.of(count)), session, "")))
                .result()
                .toString();
    }
}
