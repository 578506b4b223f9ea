package org.montecell.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.montecell.api.MontecellTest.assertRefused;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;

/** Threads, limits and closing. The time limit of a test ends a wait in vain. */
@Timeout(60)
class LifecycleTest {
    private static final Block MODEL = Block.of(Formulas.HESTON);
    private static final Block ASIAN = Block.of(Formulas.ASIAN);

    /** Many minutes of work. */
    private static final Block ENDLESS = Block.of("xoshiro; paths=1e9");

    private final Montecell engine = Montecell.open(2, ChronoUnit.FOREVER.getDuration());

    /** The engine's threads join the group of the caller that starts them. */
    private final ThreadGroup group = new ThreadGroup("callers");

    @AfterEach
    void close() {
        engine.close();
    }

    @Test
    void interruptingTheCallerStopsTheWorkAndNotTheEngine() throws Exception {
        FutureTask<Boolean> call = new FutureTask<>(() -> {
            assertThatThrownBy(() -> engine.price(MODEL, ASIAN, ENDLESS)).isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> engine.call("HELP")).isInstanceOf(CancellationException.class);
            return Thread.currentThread().isInterrupted();
        });
        Thread caller = start(call);
        assertThat(workers()).as("nothing keeps the JVM alive").isNotEmpty().allMatch(Thread::isDaemon);
        caller.interrupt();
        assertThat(call.get()).as("the interrupt status").isTrue();
        awaitWork(false);
        assertThat(engine.price(MODEL, ASIAN, Block.of("paths=1024")).value()).isPositive();
    }

    @Test
    void closingCancelsTheCallsInProgressAndRefusesLaterOnes() throws Exception {
        FutureTask<Price> call = new FutureTask<>(() -> engine.price(MODEL, ASIAN, ENDLESS));
        start(call);
        engine.close();
        assertThatThrownBy(call::get).hasCauseInstanceOf(CancellationException.class);
        awaitWork(false);
        assertThatThrownBy(() -> engine.call("HELP")).isExactlyInstanceOf(IllegalStateException.class);
    }

    @Test
    void theLimitsAreCheckedAndKept() {
        assertRefused(() -> Montecell.open(0, Duration.ofSeconds(1)), "threads is 0");
        assertRefused(() -> Montecell.open(1, Duration.ZERO), "must be positive");
        try (Montecell hurried = Montecell.open(1, Duration.ofMillis(50))) {
            assertRefused(() -> hurried.price(MODEL, ASIAN, ENDLESS), "time limit of 0.05 s");
        }
    }

    @Test
    void manyCallersAtOnceEachGetTheirOwnResult() throws Exception {
        List<Callable<Price>> calls = IntStream.range(0, 24)
                .<Callable<Price>>mapToObj(i ->
                        () -> engine.price(MODEL, ASIAN, Block.of("paths=2048").with("seed", i / 2)))
                .toList();
        ExecutorService callers = Executors.newFixedThreadPool(8);
        List<Future<Price>> prices = callers.invokeAll(calls);
        callers.shutdown();
        for (int i = 0; i < prices.size(); i++) {
            Price price = prices.get(i).get();
            assertThat(Grid.ofNumbers(2, price.value(), price.standardError()))
                    .isEqualTo(Formulas.call("PRICE", Formulas.HESTON, Formulas.ASIAN, "paths=2048; seed=" + i / 2));
        }
    }

    /** Returns once the engine is at work on the call. The caller is no daemon, so its threads cannot inherit that. */
    private Thread start(Runnable call) throws InterruptedException {
        Thread caller = new Thread(group, call, "caller");
        caller.setDaemon(false);
        caller.start();
        awaitWork(true);
        return caller;
    }

    private void awaitWork(boolean expected) throws InterruptedException {
        while (workers().stream().anyMatch(LifecycleTest::isInAJob) != expected) {
            Thread.sleep(10);
        }
    }

    private static boolean isInAJob(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("org.montecell.execution.Job"));
    }

    private List<Thread> workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread ->
                        thread.getThreadGroup() == group && !thread.getName().equals("caller"))
                .toList();
    }
}
