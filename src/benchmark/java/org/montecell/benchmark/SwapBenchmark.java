package org.montecell.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.api.Montecell;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;

/** A curve from 30 SOFR quotes, and 1,000 swaps on it. Each is a call of its own, read from text as a cell's is. */
public class SwapBenchmark extends Timed {
    private final Montecell montecell = Montecell.open(1, Duration.ofMinutes(2));
    private long runs;

    @Benchmark
    public double montecell() {
        // Each run moves the quotes by a hair, so that nothing comes from a cache.
        double level = 0.035 + 1e-14 * runs++;
        List<List<Object>> quotes = IntStream.rangeClosed(1, 30)
                .mapToObj(years -> List.<Object>of(years + "Y", level + 0.0002 * years))
                .toList();
        String model = "curves; rate="
                + montecell.call("CURVE", "2026-10-08", "sofr", quotes).text(0, 0);
        return Answer.SWAPS.check(IntStream.range(0, 1000)
                .mapToObj(k ->
                        "swap; index=sofr; side=payer; maturity=" + (1 + k % 30) + "Y; strike=" + (0.03 + 1e-5 * k))
                .mapToDouble(swap -> montecell.call("ANALYTIC", model, swap).number(0, 0))
                .sum());
    }

    @TearDown
    public void close() {
        montecell.close();
    }
}
