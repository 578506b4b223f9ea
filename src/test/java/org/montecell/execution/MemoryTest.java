package org.montecell.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.montecell.math.correlation.CorrelationMatrix;

/** In a heap of 64 MB, large jobs share 40. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MemoryTest {
    private static final long MB = 1 << 20;
    private static final long HEAP = 64 * MB;

    @Test
    void jobsThatGrowInStagesAllFinishAndNeverPassTheBudget() {
        AtomicInteger inUse = new AtomicInteger();
        try (Scheduler scheduler = new Scheduler(8, HEAP)) {
            List<CompletableFuture<Integer>> peaks = IntStream.range(0, 40)
                    .mapToObj(i -> scheduler.submit(scheduler.newJob(), job -> {
                        job.reserve(MemoryUse.KEPT_PATHS, 10 * MB);
                        LockSupport.parkNanos(1_000_000);
                        job.reserve(MemoryUse.RESULT, 10 * MB);
                        int together = inUse.addAndGet(20);
                        LockSupport.parkNanos(1_000_000);
                        inUse.addAndGet(-20);
                        return together;
                    }))
                    .toList();
            assertThat(peaks.stream().map(CompletableFuture::join)).isSubsetOf(20, 40);
        }
    }

    @Test
    void aJobThatWaitsForMemoryCanBeCancelledAndASmallOnePassesIt() {
        try (Scheduler scheduler = new Scheduler(2, HEAP)) {
            assertThat(scheduler.memory().growJob(0, 40 * MB)).isTrue();
            Job large = scheduler.newJob();
            CompletableFuture<Boolean> waiting = scheduler.submit(large, job -> reserve(job, 5 * MB));
            assertThat(scheduler
                            .submit(scheduler.newJob(), job -> reserve(job, MB / 8))
                            .join())
                    .isTrue();
            assertThat(waiting).isNotDone();
            large.cancel();
            assertThatThrownBy(waiting::join).hasRootCauseMessage("cancelled");
        }
    }

    @Test
    void aJobThatRunsOutOfMemoryIsTriedOnceMoreAlone() {
        try (Scheduler scheduler = new Scheduler(1, HEAP)) {
            List<Long> held = new ArrayList<>();
            assertThatThrownBy(() -> scheduler.newJob().run(job -> {
                        held.add(scheduler.memory().held());
                        throw new OutOfMemoryError();
                    }))
                    .isInstanceOf(OutOfMemoryError.class);
            assertThat(held).containsExactly(0L, 40 * MB);
        }
    }

    @Test
    void aTrifleNeverUnwindsTheWork() {
        try (Scheduler scheduler = new Scheduler(1, HEAP)) {
            scheduler.memory().keep("a result", HEAP);
            assertThat(scheduler
                            .newJob()
                            .<Integer>run(job -> CorrelationMatrix.identity(1).order()))
                    .isEqualTo(1);
        }
    }

    @Test
    void aJobThatCannotFitBesideItsArgumentsIsRefused() {
        try (Scheduler scheduler = new Scheduler(1, HEAP)) {
            assertThat(scheduler.newJob().<Boolean>run(job -> reserve(job, 35 * MB)))
                    .isTrue();
            assertThatThrownBy(() -> scheduler.newJob(Job.NO_LIMIT, 10 * MB).run(job -> reserve(job, 35 * MB)))
                    .isInstanceOf(StoppedException.class)
                    .hasMessageContainingAll("more than the 40 MB", "heap of 64 MB", "-Xmx2g");
            assertThat(scheduler.memory().held()).isZero();
        }
    }

    @Test
    void aJobDoesNotWaitForEverForSlowReaders() {
        MemoryBudget budget = new MemoryBudget(HEAP, Duration.ofMillis(50));
        budget.keep("a result", 30 * MB);
        assertThatThrownBy(() -> budget.awaitJob(20 * MB, 0, () -> {})).isInstanceOf(OverloadedException.class);
    }

    @Test
    void jobsDoNotWaitForEachOthersArguments() {
        MemoryBudget budget = new MemoryBudget(HEAP, Duration.ofDays(1));
        assertThat(budget.resizeRequest(0, 20 * MB)).isTrue();
        AtomicInteger turnedAway = new AtomicInteger();
        Runnable secondArrives = () -> {
            assertThatThrownBy(() -> budget.awaitJob(25 * MB, 10 * MB, () -> {}))
                    .isInstanceOf(OverloadedException.class);
            turnedAway.incrementAndGet();
            budget.resizeRequest(20 * MB, 10 * MB);
        };
        budget.awaitJob(25 * MB, 10 * MB, secondArrives);
        assertThat(turnedAway).hasValue(1);
        assertThat(budget.held()).isEqualTo(35 * MB);
    }

    @Test
    void aResultThatManyRequestsKeepCountsOnce() {
        MemoryBudget budget = new MemoryBudget(HEAP);
        Object result = new Object();
        budget.keep(result, 30 * MB);
        budget.keep(result, 30 * MB);
        budget.drop(result, 30 * MB);
        assertThat(budget.held()).isEqualTo(30 * MB);
        budget.drop(result, 30 * MB);
        assertThat(budget.held()).isZero();
    }

    private static boolean reserve(Job job, long bytes) {
        job.reserve(MemoryUse.RESULT, bytes);
        return true;
    }
}
