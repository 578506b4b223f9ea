package org.montecell.math.random.distribution;

import static java.lang.StrictMath.pow;

import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** Ramberg and Schmeiser's distribution (Jäckel 2.79), whose quantile is λ1 + (u^λ3 - (1 - u)^λ4)/λ2. */
public record GeneralisedLambda(double lambda1, double lambda2, double lambda3, double lambda4)
        implements Distribution {
    public GeneralisedLambda {
        if (!increases(lambda2, Math.min(lambda3, lambda4), Math.max(lambda3, lambda4))) {
            throw new InvalidInputException("lambda2, lambda3 and lambda4 are " + Decimals.exact(lambda2) + ", "
                    + Decimals.exact(lambda3) + " and " + Decimals.exact(lambda4)
                    + ", but the quantile must increase, as it does when all three have the same sign");
        }
    }

    /** With powers of opposite signs, the negative one must prevail at every u (Karian and Dudewicz, 2000). */
    private static boolean increases(double lambda2, double low, double high) {
        if (low >= 0) {
            return high > 0 && lambda2 > 0;
        }
        if (high <= 0) {
            return lambda2 < 0;
        }
        double worst = (1 - low) / (high - low);
        return lambda2 < 0 && high >= 1 && pow(worst, 1 - low) * pow(1 - worst, high - 1) <= -low / high;
    }

    @Override
    public double quantile(double p) {
        return lambda1
                + (powerLessOne(lambda3, StrictMath.log(p)) - powerLessOne(lambda4, StrictMath.log1p(-p))) / lambda2;
    }

    @Override
    public double cdf(double x) {
        return x > quantile(0.5) ? 1 - mirrored().lowerTail(-x) : lowerTail(x);
    }

    @Override
    public double density(double x) {
        return x > quantile(0.5) ? mirrored().lowerDensity(-x) : lowerDensity(x);
    }

    private GeneralisedLambda mirrored() {
        return new GeneralisedLambda(-lambda1, lambda2, lambda4, lambda3);
    }

    private double lowerDensity(double x) {
        double u = lowerTail(x);
        return x < quantile(0) ? 0 : lambda2 / (derivative(lambda3, u) + derivative(lambda4, 1 - u));
    }

    /** Bisects the bits of u. */
    private double lowerTail(double x) {
        if (x <= quantile(0)) {
            return 0;
        }
        long below = 0;
        long above = Double.doubleToRawLongBits(1);
        while (above - below > 1) {
            long middle = (below + above) >>> 1;
            if (quantile(Double.longBitsToDouble(middle)) <= x) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return Double.longBitsToDouble(below);
    }

    private static double powerLessOne(double power, double log) {
        return power == 0 ? 0 : StrictMath.expm1(power * log);
    }

    private static double derivative(double power, double u) {
        return power == 0 ? 0 : power * pow(u, power - 1);
    }
}
