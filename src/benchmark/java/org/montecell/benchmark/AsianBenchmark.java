package org.montecell.benchmark;

import net.finmath.exception.CalculationException;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.assetderivativevaluation.MonteCarloAssetModel;
import net.finmath.montecarlo.assetderivativevaluation.models.BlackScholesModel;
import net.finmath.montecarlo.assetderivativevaluation.products.AsianOption;
import net.finmath.montecarlo.process.EulerSchemeFromProcessModel;
import net.finmath.time.TimeDiscretization;
import net.finmath.time.TimeDiscretizationFromArray;
import org.montecell.execution.Job;
import org.montecell.execution.Scheduler;
import org.montecell.finance.pricing.Pricer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;

/** An arithmetic Asian call: S = K = 100, r = 5%, vol 20%, one year, 64 fixings, 2^17 paths, no variance reduction. */
public class AsianBenchmark extends Timed {
    static final int PATHS = 1 << 17;
    static final int FIXINGS = 64;
    static final String MODEL = "black_scholes; spot=100; vol=20%; rate=5%";

    private static final String PSEUDO_RANDOM = Blocks.PLAIN + "; paths=" + PATHS;

    private final Scheduler twoThreads = new Scheduler(2);

    @Benchmark
    public double montecellPseudoRandom() {
        return price(PSEUDO_RANDOM, Job.singleThreaded());
    }

    @Benchmark
    public double montecellSobolBridge() {
        return price(PSEUDO_RANDOM.replace("xoshiro", "sobol; construction=bridge"), Job.singleThreaded());
    }

    @Benchmark
    public double montecellTwoThreads() {
        return twoThreads.newJob().run(job -> price(PSEUDO_RANDOM, job));
    }

    @Benchmark
    public double finmath() throws CalculationException {
        TimeDiscretization fixings = new TimeDiscretizationFromArray(1.0 / FIXINGS, FIXINGS - 1, 1.0 / FIXINGS);
        return Answer.ASIAN.check(new AsianOption(1, 100, fixings).getValue(finmathModel(PATHS)));
    }

    @TearDown
    public void stop() {
        twoThreads.close();
    }

    static String product(int fixings) {
        return "asian; option=call; strike=100; expiry=1; fixings=" + fixings;
    }

    static MonteCarloAssetModel finmathModel(int paths) {
        TimeDiscretization grid = new TimeDiscretizationFromArray(0.0, FIXINGS, 1.0 / FIXINGS);
        return new MonteCarloAssetModel(new EulerSchemeFromProcessModel(
                new BlackScholesModel(100, 0.05, 0.2), new BrownianMotionFromMersenneRandomNumbers(grid, 1, paths, 1)));
    }

    static double price(String settings, Job job) {
        return Answer.ASIAN.check(
                Pricer.price(Blocks.model(MODEL), Blocks.product(product(FIXINGS)), Blocks.settings(settings), job)
                        .price()
                        .value());
    }
}
