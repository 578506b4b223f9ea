package org.montecell.benchmark;

import net.finmath.exception.CalculationException;
import net.finmath.functions.AnalyticFormulas;
import net.finmath.montecarlo.assetderivativevaluation.MonteCarloAssetModel;
import net.finmath.stochastic.RandomVariable;
import org.montecell.finance.engine.sampling.Estimate;
import org.openjdk.jmh.annotations.Benchmark;

/** The time to price the option of {@link AsianBenchmark} to a standard error of 0.001, each library at its best. */
public class ToleranceBenchmark extends Timed {
    private static final double TOLERANCE = 0.001;

    // The least powers of two that meet the tolerance.
    private static final int MONTECELL_PATHS = 1 << 13;
    private static final int FINMATH_PATHS = 1 << 16;

    /** Default settings, which find the paths. The time includes that search, and the pilot run that fits the control. */
    @Benchmark
    public double montecellSearching() {
        return montecell("tolerance=" + TOLERANCE);
    }

    /** The same, but told the paths, as finmath is. */
    @Benchmark
    public double montecellGivenPaths() {
        return montecell("paths=" + MONTECELL_PATHS);
    }

    /** finmath has no control variate for this option, so this builds the geometric one from its random variables. */
    @Benchmark
    public double finmath() throws CalculationException {
        int fixings = AsianBenchmark.FIXINGS;
        MonteCarloAssetModel model = AsianBenchmark.finmathModel(FINMATH_PATHS);
        RandomVariable sum = model.getRandomVariableForConstant(0);
        RandomVariable product = model.getRandomVariableForConstant(1);
        for (int fixing = 1; fixing <= fixings; fixing++) {
            RandomVariable price = model.getAssetValue(fixing, 0);
            sum = sum.add(price);
            product = product.mult(price);
        }
        RandomVariable arithmetic = call(sum.div(fixings));
        RandomVariable error = call(product.pow(1.0 / fixings)).sub(geometricPrice(fixings));
        double beta = arithmetic.sub(arithmetic.getAverage()).mult(error).getAverage() / error.getVariance();
        RandomVariable controlled = arithmetic.sub(error.mult(beta));
        return checked(controlled.getAverage(), controlled.getStandardError());
    }

    private static double montecell(String settings) {
        Estimate price =
                Blocks.estimate(AsianBenchmark.MODEL, AsianBenchmark.product(AsianBenchmark.FIXINGS), settings);
        return checked(price.value(), price.standardError());
    }

    private static RandomVariable call(RandomVariable average) {
        return average.sub(100).floor(0).mult(Math.exp(-0.05));
    }

    /** Kemna and Vorst (1990), for evenly spaced fixings. */
    private static double geometricPrice(double fixings) {
        double mean = (0.05 - 0.02) * (fixings + 1) / (2 * fixings);
        double variance = 0.04 * (fixings + 1) * (2 * fixings + 1) / (6 * fixings * fixings);
        return AnalyticFormulas.blackScholesGeneralizedOptionValue(
                100 * Math.exp(mean + variance / 2), Math.sqrt(variance), 1, 100, Math.exp(-0.05));
    }

    private static double checked(double price, double error) {
        if (!(error <= TOLERANCE)) {
            throw new IllegalStateException("the standard error is " + error);
        }
        return Answer.ASIAN_TO_TOLERANCE.check(price);
    }
}
