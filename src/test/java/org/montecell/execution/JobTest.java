package org.montecell.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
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
