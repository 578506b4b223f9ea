package org.montecell.math.random.distribution;

import static org.montecell.math.random.distribution.PositiveDistribution.requireShape;

import org.apache.commons.math3.special.Beta;
import org.montecell.math.check.Require;

/** The continuous distributions that rest on the incomplete gamma and beta functions, or are inverted numerically. */
public final class SpecialForms {
    /** The series has about seven times the root of this many terms. */
    private static final double MAX_NONCENTRALITY = 1e8;

    private SpecialForms() {}

    public static Distribution gamma(double shape, double scale) {
        return ClosedForms.shifted(new StandardGamma(requireShape("shape", shape)), 0, scale);
    }

    public static Distribution chiSquare(double df) {
        return ClosedForms.shifted(new StandardGamma(requireShape("df", df) / 2), 0, 2);
    }

    public static Distribution noncentralChiSquare(double df, double noncentrality) {
        Require.nonNegative("noncentrality", noncentrality);
        Require.that(noncentrality <= MAX_NONCENTRALITY, "noncentrality", noncentrality, "be within the limit of 1e8");
        return ClosedForms.shifted(NoncentralGamma.of(requireShape("df", df) / 2, noncentrality / 2), 0, 2);
    }

    /** Its variance is mean³/shape. */
    public static Distribution inverseGaussian(double mean, double shape) {
        double ratio = Require.positive("shape", shape) / Require.positive("mean", mean);
        return ClosedForms.shifted(new InverseGaussian(requireShape("shape over mean", ratio)), 0, mean);
    }

    /** Jäckel (2.61). A negative a gives the same law as its opposite with p and q exchanged. */
    public static Distribution generalisedBeta2(double a, double b, double p, double q) {
        requireShape("the size of a", Math.abs(a));
        requireShape("p", p);
        requireShape("q", q);
        return ClosedForms.shifted(a > 0 ? new BetaOdds(a, p, q) : new BetaOdds(-a, q, p), 0, Require.positive("b", b));
    }

    public static Distribution beta(double alpha, double beta) {
        BetaOdds odds = new BetaOdds(1, requireShape("alpha", alpha), requireShape("beta", beta));
        return new Distribution() {
            @Override
            public double density(double x) {
                if (x == 0 || x == 1) {
                    return PositiveDistribution.startingLike(x == 0 ? alpha : beta, () -> x == 0 ? beta : alpha);
                }
                return x < 0 || x > 1 ? 0 : SaddlePoint.beta(alpha, beta, x, 1 - x) / (x * (1 - x));
            }

            @Override
            public double cdf(double x) {
                return x <= 0
                        ? 0
                        : x >= 1
                                ? 1
                                : BetaOdds.incompleteBeta(alpha, beta, x, 1 - x).lower();
            }

            @Override
            public double quantile(double p) {
                double ratio = odds.quantile(p);
                return ratio < 1 ? ratio / (1 + ratio) : 1 - 1 / (1 + ratio);
            }
        };
    }

    /** T²/df is the odds of a beta variable with shapes ½ and df/2. */
    public static Distribution studentT(double df) {
        BetaOdds size = new BetaOdds(2, 0.5, requireShape("df", df) / 2);
        return new StudentT(size, Math.sqrt(df), StrictMath.exp(-Beta.logBeta(0.5, df / 2)));
    }

    /** A symmetric law from that of its size. The peak is the density at 0, times the scale. */
    private record StudentT(BetaOdds size, double scale, double peak) implements Distribution {
        @Override
        public double density(double x) {
            double z = Math.abs(x) / scale;
            return (z < 1e-100 ? peak : size.density(z) / 2) / scale;
        }

        @Override
        public double cdf(double x) {
            double tail = x == 0 ? 0.5 : size.at(Math.abs(x) / scale).upper() / 2;
            return x < 0 ? tail : 1 - tail;
        }

        @Override
        public double quantile(double p) {
            return Math.copySign(scale * size.quantile(Math.abs(2 * p - 1), 2 * Math.min(p, 1 - p)), p - 0.5);
        }
    }
}
