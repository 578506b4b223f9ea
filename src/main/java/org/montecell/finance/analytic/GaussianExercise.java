package org.montecell.finance.analytic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Normal;

/**
 * The mean of the positive part of a sum of lognormals of either sign, which is an option on any fixed payments. With one
 * normal it is exact between the points where the sum changes sign. A second is integrated by Gauss-Hermite, at right
 * angles to the direction in which the sum moves most, where little is left of the kink.
 */
final class GaussianExercise {
    /** The sum's sign is looked at here, in standard deviations. A swap's changes once. */
    private static final double[] PROBES = {-40, -8, -3, 0, 3, 8, 40};

    private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(24);

    private GaussianExercise() {}

    /** Each term has a mean, and the standard deviation of its logarithm. */
    static double oneFactor(double[] means, double[] deviations) {
        UnivariateFunction sum = z -> {
            double total = 0;
            for (int k = 0; k < means.length; k++) {
                total += means[k] * StrictMath.exp(Math.min(700, deviations[k] * (z - deviations[k] / 2)));
            }
            return total;
        };
        double[] signs = Arrays.stream(PROBES).map(sum::value).toArray();
        double value = 0;
        double from = Double.NEGATIVE_INFINITY;
        for (int probe = 1; probe < PROBES.length; probe++) {
            if ((signs[probe] > 0) != (signs[probe - 1] > 0)) {
                double root = new BrentSolver(1e-10).solve(1000, sum, PROBES[probe - 1], PROBES[probe]);
                value += signs[probe] > 0 ? 0 : between(means, deviations, from, root);
                from = root;
            }
        }
        return value + (signs[signs.length - 1] > 0 ? between(means, deviations, from, Double.POSITIVE_INFINITY) : 0);
    }

    private static double between(double[] means, double[] deviations, double from, double to) {
        double total = 0;
        for (int k = 0; k < means.length; k++) {
            double low = Math.max(-50, from - deviations[k]);
            double high = Math.min(50, to - deviations[k]);
            total += means[k] * (low > 0 ? Normal.cdf(-low) - Normal.cdf(-high) : Normal.cdf(high) - Normal.cdf(low));
        }
        return total;
    }

    /** Each term has two loadings. */
    static double twoFactors(double[] means, double[][] loadings) {
        double[] gradient = new double[2];
        IntStream.range(0, means.length).forEach(k -> VectorOps.addScaled(gradient, means[k], loadings[k]));
        double angle = StrictMath.atan2(gradient[1], gradient[0]);
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double[] along = Arrays.stream(loadings)
                .mapToDouble(pair -> cos * pair[0] + sin * pair[1])
                .toArray();
        double[] across = Arrays.stream(loadings)
                .mapToDouble(pair -> cos * pair[1] - sin * pair[0])
                .toArray();
        double[] given = new double[means.length];
        return HERMITE.integrate(x -> {
                    Arrays.setAll(
                            given, k -> means[k] * StrictMath.exp(across[k] * (Math.sqrt(2) * x - across[k] / 2)));
                    return oneFactor(given, along);
                })
                / Math.sqrt(Math.PI);
    }
}
