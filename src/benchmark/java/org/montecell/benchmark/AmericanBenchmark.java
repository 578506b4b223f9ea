package org.montecell.benchmark;

import org.montecell.execution.Job;
import org.montecell.finance.engine.greeks.GreekMethod;
import org.montecell.finance.engine.greeks.Selection;
import org.montecell.finance.pricing.Pricer;
import org.openjdk.jmh.annotations.Benchmark;

/** Longstaff and Schwartz's first American put, with its Greeks, by finite differences. */
public class AmericanBenchmark extends Timed {
    /** An error of 0.01%. */
    private static final String EQUAL_ACCURACY = "method=pde; tolerance=0.00045";

    @Benchmark
    public double montecellThreeGreeks() {
        return greeks(EQUAL_ACCURACY, "delta", "gamma", "theta");
    }

    @Benchmark
    public double montecellSixGreeks() {
        return greeks(EQUAL_ACCURACY, "standard");
    }

    @Benchmark
    public double montecellByDefault() {
        return greeks("method=pde", "standard");
    }

    private static double greeks(String settings, String... names) {
        return Answer.AMERICAN.check(Pricer.greeks(
                        Blocks.model("black_scholes; spot=36; vol=20%; rate=6%"),
                        Blocks.product("american; option=put; strike=40; expiry=1"),
                        Blocks.settings(settings),
                        GreekMethod.AUTO,
                        Selection.of(names),
                        Job.singleThreaded())
                .get(0)
                .estimate()
                .value());
    }
}
