package org.montecell.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class JobTest {
    @Test
    void itemsArriveInOrderThoughThreadsFinishOutOfOrder() {
        CountDownLatch laterItemDone = new CountDownLatch(1);
        List<Long> arrived = new ArrayList<>();
        try (Scheduler scheduler = new Scheduler(3)) {
            scheduler.newJob().run(job -> {
                job.mapInOrder(
                        200,
                        () -> index -> {
                            if (index == 0) {
                                await(laterItemDone); // only another thread can release this
                            } else {
                                laterItemDone.countDown();
                            }
                            return index;
                        },
                        arrived::add);
                return true;
            });
        }
        assertThat(arrived).isEqualTo(LongStream.range(0, 200).boxed().toList());
    }

    @Test
    void aFailureOnAnyThreadFailsTheLoopAndFreesTheSlots() {
        try (Scheduler scheduler = new Scheduler(2)) {
            for (int attempt = 0; attempt < 5; attempt++) {
                assertThatThrownBy(() -> scheduler.newJob().run(job -> {
                            job.mapInOrder(1000, () -> index -> 1 / (index - 500), item -> {});
                            return true;
                        }))
                        .isInstanceOf(ArithmeticException.class);
            }
        }
    }

    @Test
    void aShortJobFinishesWhileEndlessOnesHoldEverySlot() {
        try (Scheduler scheduler = new Scheduler(1)) {
            List<Job> endless = List.of(scheduler.newJob(), scheduler.newJob());
            CountDownLatch started = new CountDownLatch(2);
            List<CompletableFuture<Boolean>> results = endless.stream()
                    .map(job -> scheduler.submit(job, running -> {
                        started.countDown();
                        return spin(running);
                    }))
                    .toList();
            await(started);
            assertThat(scheduler.submit(scheduler.newJob(), job -> 42).join()).isEqualTo(42);
            assertThat(results).noneMatch(CompletableFuture::isDone);
            endless.forEach(Job::cancel);
            results.forEach(result -> assertThatThrownBy(result::join).hasRootCauseMessage("cancelled"));
        }
    }

    @Test
    void aJobStopsAtItsTimeLimit() {
        try (Scheduler scheduler = new Scheduler(2)) {
            assertThatThrownBy(() -> scheduler.newJob(Duration.ofMillis(250)).run(JobTest::spin))
                    .isInstanceOf(StoppedException.class)
                    .hasMessage("stopped at the time limit of 0.25 s");
        }
    }

    @Test
    void theEarliestFailureIsReportedThoughALaterOneCameFirst() {
        CountDownLatch laterHasFailed = new CountDownLatch(1);
        try (Scheduler scheduler = new Scheduler(2)) {
            assertThatThrownBy(() -> scheduler.newJob().run(job -> {
                        job.mapInOrder(
                                100,
                                () -> index -> {
                                    if (index == 0) {
                                        await(laterHasFailed);
                                        LockSupport.parkNanos(50_000_000);
                                    }
                                    laterHasFailed.countDown();
                                    throw new IllegalStateException("item " + index);
                                },
                                item -> {});
                        return true;
                    }))
                    .hasMessage("item 0");
        }
    }

    @Test
    void threadsDoNotRunFarAheadOfAStalledItem() {
        CountDownLatch windowIsFull = new CountDownLatch(OrderedLoop.MAX_AHEAD - 1);
        AtomicLong computed = new AtomicLong();
        List<Long> ahead = new ArrayList<>();
        try (Scheduler scheduler = new Scheduler(3)) {
            scheduler.newJob().run(job -> {
                job.mapInOrder(
                        10_000,
                        () -> index -> {
                            if (index == 0) {
                                await(windowIsFull);
                                LockSupport.parkNanos(50_000_000);
                            }
                            computed.incrementAndGet();
                            windowIsFull.countDown();
                            return index;
                        },
                        index -> ahead.add(computed.get() - index));
                return true;
            });
        }
        assertThat(ahead).hasSize(10_000).allMatch(lead -> lead <= OrderedLoop.MAX_AHEAD);
    }

    @Test
    void aStepThatCannotGiveWayHoldsUpNoShortJob() {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch shortJobDone = new CountDownLatch(1);
        try (Scheduler scheduler = new Scheduler(1)) {
            Job stuck = scheduler.newJob();
            CompletableFuture<Boolean> result = scheduler.submit(
                    stuck,
                    job -> Job.current().unbroken(() -> {
                        started.countDown();
                        await(shortJobDone);
                        return true;
                    }));
            await(started);
            assertThat(scheduler.newJob().<Integer>run(job -> 42)).isEqualTo(42);
            stuck.cancel();
            shortJobDone.countDown();
            assertThatThrownBy(result::join).hasRootCauseMessage("cancelled");
        }
    }

    private static boolean spin(Job job) {
        job.mapInOrder(Long.MAX_VALUE, () -> index -> index, item -> {});
        return true;
    }

    private static void await(CountDownLatch latch) {
        try {
            assertThat(latch.await(30, TimeUnit.SECONDS)).isTrue();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
