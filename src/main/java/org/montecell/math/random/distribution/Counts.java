package org.montecell.math.random.distribution;

import java.util.function.DoubleUnaryOperator;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Normal;

/** A distribution on a range of whole numbers. */
public final class Counts implements Distribution {
    private static final double MAX_MEAN = 1e12;

    private final double least;
    private final double most;
    private final DoubleUnaryOperator mass;
    private final DoubleUnaryOperator cumulative;
    private final DoubleUnaryOperator guess;

    /** The functions see only whole numbers in the range, and {@code guess} a probability strictly between 0 and 1. */
    private Counts(
            double least,
            double most,
            DoubleUnaryOperator mass,
            DoubleUnaryOperator cumulative,
            DoubleUnaryOperator guess) {
        this.least = least;
        this.most = most;
        this.mass = mass;
        this.cumulative = cumulative;
        this.guess = guess;
    }

    /** The successes in so many trials. One trial is the Bernoulli distribution. */
    public static Counts binomial(long trials, double probability) {
        double n = Require.that(
                trials >= 0 && trials <= MAX_MEAN, "trials", (double) trials, "be from 0 to the limit of 1e12");
        double p =
                Require.that(probability >= 0 && probability <= 1, "probability", probability, "lie between 0 and 1");
        double q = 1 - p;
        if (n == 0 || p == 0 || p == 1) {
            return certain(n * p);
        }
        if (n == 1) {
            return new Counts(0, 1, k -> k == 0 ? q : p, k -> q, u -> 0);
        }
        return new Counts(
                0,
                n,
                k -> k == 0 || k == n
                        ? StrictMath.exp(n * (k == 0 ? StrictMath.log1p(-p) : StrictMath.log(p)))
                        : SaddlePoint.beta(k, n - k, p, q) * n / (k * (n - k)),
                k -> BetaOdds.incompleteBeta(k + 1, n - k, p, q).upper(),
                u -> skewedNormal(u, n * p, Math.sqrt(n * p * q), q - p));
    }

    /** The trials up to and including the first success, so from 1. */
    public static Counts geometric(double probability) {
        Require.that(
                probability >= 1 / MAX_MEAN && probability <= 1, "probability", probability, "lie between 1e-12 and 1");
        double logFailure = StrictMath.log1p(-probability);
        return probability == 1
                ? certain(1)
                : new Counts(
                        1,
                        Double.POSITIVE_INFINITY,
                        k -> probability * StrictMath.exp((k - 1) * logFailure),
                        k -> -StrictMath.expm1(k * logFailure),
                        u -> StrictMath.log1p(-u) / logFailure + 0.5);
    }

    public static Counts poisson(double mean) {
        Require.that(mean >= 0 && mean <= MAX_MEAN, "mean", mean, "be from 0 to the limit of 1e12");
        return mean == 0
                ? certain(0)
                : new Counts(
                        0,
                        Double.POSITIVE_INFINITY,
                        k -> SaddlePoint.poisson(k, mean),
                        k -> new StandardGamma(k + 1).at(mean).upper(),
                        u -> skewedNormal(u, mean, Math.sqrt(mean), 1));
    }

    private static Counts certain(double value) {
        return new Counts(value, value, k -> 1, k -> 1, u -> value);
    }

    /** The Cornish-Fisher quantile. {@code skew} is the skewness times the standard deviation. */
    private static double skewedNormal(double u, double mean, double sd, double skew) {
        double z = Normal.inverse(u);
        return mean + sd * z + skew * (z * z - 1) / 6;
    }

    @Override
    public double density(double x) {
        return x < least || x > most || x != Math.rint(x) ? 0 : mass.applyAsDouble(x);
    }

    @Override
    public double cdf(double x) {
        return x < least ? 0 : x >= most ? 1 : cumulative.applyAsDouble(Math.floor(x));
    }

    /**
     * Strides out from the guess, and then bisects. A probability a few roundings above a step still counts as that step,
     * so that the median of a fair binomial, say, does not depend on the last bit.
     */
    @Override
    public double quantile(double p) {
        if (p == 0 || p == 1) {
            return p == 0 ? least : most;
        }
        double wanted = p - 1e-14 * Math.min(p, 1 - p);
        double start = Math.max(least, Math.min(most, Math.rint(guess.applyAsDouble(p))));
        boolean reached = cdf(start) >= wanted;
        double near = start;
        double far = start + (reached ? -1 : 1);
        while ((cdf(far) >= wanted) == reached) {
            near = far;
            far += far - start;
        }
        double below = Math.min(near, far);
        double above = Math.max(near, far);
        while (above - below > 1) {
            double middle = Math.floor((below + above) / 2);
            if (cdf(middle) >= wanted) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return above;
    }
}
