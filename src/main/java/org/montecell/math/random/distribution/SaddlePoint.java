package org.montecell.math.random.distribution;

import org.apache.commons.math3.special.Gamma;

/**
 * Ratios of powers and gamma functions, arranged so that their large parts cancel before anything is rounded (Loader,
 * 2000). Commons Math's incomplete gamma and beta functions subtract large logarithms, and lose digits as the shape grows.
 */
final class SaddlePoint {
    private static final double ROOT_TWO_PI = 2.5066282746310005024;

    private SaddlePoint() {}

    /** mean^k·exp(-mean)/Γ(k + 1), for any k of 0 or more. */
    static double poisson(double k, double mean) {
        return k == 0
                ? StrictMath.exp(-mean)
                : StrictMath.exp(-stirlingError(k) - deviance(k, mean)) / (ROOT_TWO_PI * Math.sqrt(k));
    }

    /** x^a·y^b/B(a, b), where y is 1 - x. */
    static double beta(double a, double b, double x, double y) {
        double n = a + b;
        double exponent =
                stirlingError(n) - stirlingError(a) - stirlingError(b) - deviance(a, n * x) - deviance(b, n * y);
        return StrictMath.exp(exponent) * Math.sqrt(a * b / n) / ROOT_TWO_PI;
    }

    /** k·ln(k/mean) + mean - k. */
    static double deviance(double k, double mean) {
        double v = (k - mean) / (k + mean);
        if (Math.abs(v) >= 0.25) {
            double ratio = k / mean;
            double log = Double.isFinite(ratio) ? StrictMath.log(ratio) : StrictMath.log(k) - StrictMath.log(mean);
            return k * log + mean - k;
        }
        double sum = (k - mean) * v;
        double power = 2 * k * v * v * v;
        for (int odd = 3; Math.abs(power) > 1e-17 * sum; odd += 2) {
            sum += power / odd;
            power *= v * v;
        }
        return sum;
    }

    /** ln Γ(k + 1) less Stirling's formula for it. */
    private static double stirlingError(double k) {
        if (k < 15) {
            return Gamma.logGamma(k + 1) - (k + 0.5) * StrictMath.log(k) + k - 0.91893853320467274178;
        }
        double s = 1 / (k * k);
        return (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s / 1188)))) / k;
    }
}
