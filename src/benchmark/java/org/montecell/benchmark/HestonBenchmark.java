package org.montecell.benchmark;

import net.finmath.exception.CalculationException;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.assetderivativevaluation.MonteCarloAssetModel;
import net.finmath.montecarlo.assetderivativevaluation.models.HestonModel;
import net.finmath.montecarlo.assetderivativevaluation.products.EuropeanOption;
import net.finmath.montecarlo.process.EulerSchemeFromProcessModel;
import net.finmath.time.TimeDiscretizationFromArray;
import org.openjdk.jmh.annotations.Benchmark;

/** A one-year call at the money under Heston's model: 2^16 paths of 64 steps. */
public class HestonBenchmark extends Timed {
    private static final int PATHS = 1 << 16;
    private static final int STEPS = 64;

    @Benchmark
    public double montecellQuadraticExponential() {
        return Answer.HESTON.check(Blocks.price(
                "heston; spot=100; rate=5%; v0=0.04; kappa=1.5; theta=0.04; xi=0.5; rho=-0.7",
                "european; option=call; strike=100; expiry=1",
                Blocks.PLAIN + "; steps_per_year=" + STEPS + "; paths=" + PATHS));
    }

    @Benchmark
    public double finmathEuler() throws CalculationException {
        var process = new EulerSchemeFromProcessModel(
                new HestonModel(100, 0.05, 0.2, 0.04, 1.5, 0.5, -0.7, HestonModel.Scheme.FULL_TRUNCATION),
                new BrownianMotionFromMersenneRandomNumbers(
                        new TimeDiscretizationFromArray(0.0, STEPS, 1.0 / STEPS), 2, PATHS, 1));
        return Answer.HESTON.check(new EuropeanOption(1, 100).getValue(new MonteCarloAssetModel(process)));
    }
}
