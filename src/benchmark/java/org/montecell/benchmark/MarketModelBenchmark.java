package org.montecell.benchmark;

import java.util.Map;
import net.finmath.exception.CalculationException;
import net.finmath.marketdata.model.curves.ForwardCurveInterpolation;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.RandomVariableFromArrayFactory;
import net.finmath.montecarlo.interestrate.CalibrationProduct;
import net.finmath.montecarlo.interestrate.LIBORMonteCarloSimulationFromLIBORModel;
import net.finmath.montecarlo.interestrate.models.LIBORMarketModelFromCovarianceModel;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORCorrelationModelExponentialDecay;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORCovarianceModelFromVolatilityAndCorrelation;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORVolatilityModelFourParameterExponentialForm;
import net.finmath.montecarlo.interestrate.products.Caplet;
import net.finmath.montecarlo.process.EulerSchemeFromProcessModel;
import net.finmath.time.TimeDiscretizationFromArray;
import org.openjdk.jmh.annotations.Benchmark;

/** The last caplet of 40 half-year forwards at 4%: vol 20%, beta 0.1, 3 factors, predictor-corrector, 2^14 paths. */
public class MarketModelBenchmark extends Timed {
    private static final int PATHS = 1 << 14;
    private static final int FORWARDS = 40;

    @Benchmark
    public double montecell() {
        return Answer.CAPLET.check(Blocks.price(
                "lmm; forward=4%; tenor=0.5; vol=20%; beta=0.1; factors=3",
                "cap; strike=4%; start=19.5; maturity=20; tenor=0.5", Blocks.PLAIN + "; paths=" + PATHS));
    }

    @Benchmark
    public double finmath() throws CalculationException {
        var resets = new TimeDiscretizationFromArray(0.0, FORWARDS, 0.5);
        var covariance = new LIBORCovarianceModelFromVolatilityAndCorrelation(
                resets,
                resets,
                new LIBORVolatilityModelFourParameterExponentialForm(resets, resets, 0, 0, 0, 0.2, false),
                new LIBORCorrelationModelExponentialDecay(resets, resets, 3, 0.1));
        var model = LIBORMarketModelFromCovarianceModel.of(
                resets,
                null,
                ForwardCurveInterpolation.createForwardCurveFromForwards(
                        "forwards", new double[] {0, 20}, new double[] {0.04, 0.04}, 0.5),
                null,
                new RandomVariableFromArrayFactory(),
                covariance,
                new CalibrationProduct[0],
                Map.of("measure", "SPOT", "stateSpace", "LOGNORMAL"));
        var process = new EulerSchemeFromProcessModel(
                model,
                new BrownianMotionFromMersenneRandomNumbers(resets, 3, PATHS, 1),
                EulerSchemeFromProcessModel.Scheme.PREDICTOR_CORRECTOR);
        return Answer.CAPLET.check(
                new Caplet(19.5, 0.5, 0.04).getValue(new LIBORMonteCarloSimulationFromLIBORModel(process)));
    }
}
