package org.montecell.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.execution.Scheduler;
import org.montecell.finance.engine.montecarlo.Book;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.asset.Asian;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;

/** Cases that are ten times the size of another. The paths and the steps are to be set against {@link AsianBenchmark}. */
public class ScalingBenchmark extends Timed {
    private static final int TRADES = 1000;
    private static final String MANY_PATHS = Blocks.PLAIN + "; paths=" + 10 * AsianBenchmark.PATHS;

    @Benchmark
    public double tenTimesThePaths() {
        return AsianBenchmark.price(MANY_PATHS, Job.singleThreaded());
    }

    @Benchmark
    public double tenTimesThePathsOnTwoThreads() {
        try (Scheduler twoThreads = new Scheduler(2)) {
            return twoThreads.newJob().run(job -> AsianBenchmark.price(MANY_PATHS, job));
        }
    }

    /** The reference is the limit of continuous averaging (Linetsky 2004), which is 0.007 below this price. */
    @Benchmark
    public double tenTimesTheSteps() {
        return Answer.check(
                Blocks.price(
                        AsianBenchmark.MODEL,
                        AsianBenchmark.product(10 * AsianBenchmark.FIXINGS),
                        Blocks.PLAIN + "; paths=" + AsianBenchmark.PATHS),
                5.7631,
                0.1);
    }

    @Benchmark
    public double book() {
        return bookOf(TRADES);
    }

    @Benchmark
    public double tenTimesTheTrades() {
        return bookOf(10 * TRADES);
    }

    /** One double for each path would take 25 times this heap. */
    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    @Fork(value = 1, jvmArgsAppend = "-Xmx32m")
    public double hundredMillionPathsInASmallHeap() {
        return Answer.ASIAN_TO_TOLERANCE.check(Blocks.price(
                AsianBenchmark.MODEL, AsianBenchmark.product(AsianBenchmark.FIXINGS), Blocks.PLAIN + "; paths=1e8"));
    }

    /** Asians with different strikes, the first at the money, on 2^14 paths. */
    private static double bookOf(int count) {
        List<Product> trades = IntStream.range(0, count)
                .<Product>mapToObj(i -> Asian.of(
                        OptionType.CALL, 100 + 20.0 * i / count, 1, AsianBenchmark.FIXINGS, Asian.Average.ARITHMETIC))
                .toList();
        List<Book.Result> results = Book.price(
                Blocks.model(AsianBenchmark.MODEL), trades, Blocks.settings("paths=16384"), Job.singleThreaded());
        return Answer.ASIAN_TO_TOLERANCE.check(
                ((Book.Priced) results.get(0)).price().value());
    }
}
