package org.montecell.benchmark;

import java.util.concurrent.TimeUnit;
import net.finmath.exception.CalculationException;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.assetderivativevaluation.MonteCarloAssetModel;
import net.finmath.montecarlo.assetderivativevaluation.models.BlackScholesModel;
import net.finmath.montecarlo.assetderivativevaluation.products.AsianOption;
import net.finmath.montecarlo.process.EulerSchemeFromProcessModel;
import net.finmath.time.TimeDiscretization;
import net.finmath.time.TimeDiscretizationFromArray;
import org.montecell.engine.Pricer;
import org.montecell.engine.Settings;
import org.montecell.engine.VarianceReduction;
import org.montecell.execution.Job;
import org.montecell.execution.Scheduler;
import org.montecell.model.Model;
import org.montecell.model.asset.BlackScholes;
import org.montecell.product.OptionType;
import org.montecell.product.Product;
import org.montecell.product.asset.Asian;
import org.montecell.random.Generator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Nanoseconds a path-step for an arithmetic Asian call: S = K = 100, r = 5%, vol 20%, one year, 64 fixings, 2^17 paths,
 * no variance reduction. Each run must give the right price, so that the libraries are seen to do the same work.
 */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(AsianBenchmark.PATHS * AsianBenchmark.FIXINGS)
public class AsianBenchmark extends Timed {
    static final int PATHS = 1 << 17;
    static final int FIXINGS = 64;

    private static final double REFERENCE_PRICE = 5.83686;
    private static final double FOUR_STANDARD_ERRORS = 0.09;

    private final Model model = BlackScholes.flat(100, 0.2, 0.05, 0);
    private final Product product = Asian.of(OptionType.CALL, 100, 1, FIXINGS, Asian.Average.ARITHMETIC);
    private final Settings sobol = Settings.DEFAULT.withPaths(PATHS).with(VarianceReduction.NONE);
    private final Settings pseudoRandom = sobol.withGenerator(Generator.XOSHIRO);
    private final Scheduler twoThreads = new Scheduler(2);

    @Benchmark
    public double montecellPseudoRandom() {
        return price(pseudoRandom, Job.singleThreaded());
    }

    @Benchmark
    public double montecellSobolBridge() {
        return price(sobol, Job.singleThreaded());
    }

    @Benchmark
    public double montecellTwoThreads() {
        return twoThreads.newJob().run(job -> price(pseudoRandom, job));
    }

    @Benchmark
    public double finmath() throws CalculationException {
        TimeDiscretization grid = new TimeDiscretizationFromArray(0.0, FIXINGS, 1.0 / FIXINGS);
        TimeDiscretization fixings = new TimeDiscretizationFromArray(1.0 / FIXINGS, FIXINGS - 1, 1.0 / FIXINGS);
        var process = new EulerSchemeFromProcessModel(
                new BlackScholesModel(100, 0.05, 0.2), new BrownianMotionFromMersenneRandomNumbers(grid, 1, PATHS, 1));
        return checked(new AsianOption(1, 100, fixings).getValue(new MonteCarloAssetModel(process)));
    }

    @TearDown
    public void stop() {
        twoThreads.close();
    }

    private double price(Settings settings, Job job) {
        return checked(Pricer.price(model, product, settings, job).price().value());
    }

    private static double checked(double price) {
        return Blocks.checked(price, REFERENCE_PRICE, FOUR_STANDARD_ERRORS);
    }
}
