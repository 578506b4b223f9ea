package org.montecell.math.random.distribution;

import java.util.function.DoubleSupplier;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Normal;

/** A continuous distribution on the positive numbers whose quantile has no formula. */
abstract class PositiveDistribution implements Distribution {
    /** Beyond this, the sums and continued fractions take too long, and x itself has too few digits. */
    private static final double MAX_SHAPE = 1e12;

    private static final double MIN_SHAPE = 1e-6;
    private static final int MAX_NEWTON_STEPS = 30;

    /** The law at a positive, finite x. */
    abstract Tails at(double x);

    /** A start for the search, given the normal quantile z of the probability. It need not be close, or even positive. */
    abstract double guess(double z);

    abstract double densityAtZero();

    static double requireShape(String name, double shape) {
        Require.positive(name, shape);
        return Require.that(
                shape >= MIN_SHAPE && shape <= MAX_SHAPE, name, shape, "lie within the limits of 1e-6 and 1e12");
    }

    /** The density at 0 of a law that starts like c·x^(power - 1). */
    static double startingLike(double power, DoubleSupplier coefficient) {
        return power == 1 ? coefficient.getAsDouble() : power < 1 ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public double density(double x) {
        return x < 0 ? 0 : x == 0 ? densityAtZero() : at(x).slope() / x;
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : at(x).lower();
    }

    @Override
    public double quantile(double p) {
        return quantile(p, 1 - p);
    }

    /**
     * The x with these two tails. Newton's method works on the logarithms of x and of the smaller tail, in which a power
     * law is a straight line. Where it strays, the bracket is halved in its bits, which ends within 63 steps.
     */
    double quantile(double lower, double upper) {
        if (lower == 0 || upper == 0) {
            return lower == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        boolean fromBelow = lower <= upper;
        double wanted = Math.min(lower, upper);
        double start = guess(fromBelow ? Normal.inverse(lower) : -Normal.inverse(upper));
        double x = start > 0 ? Math.min(start, Double.MAX_VALUE) : 1;
        long below = Double.doubleToRawLongBits(0);
        long above = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
        for (int steps = 0; ; steps++) {
            Tails tails = at(x);
            double tail = fromBelow ? tails.lower() : tails.upper();
            double excess = (fromBelow ? 1 : -1) * StrictMath.log(tail / wanted);
            double step = -excess * tail / tails.slope();
            double next = Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, x * StrictMath.exp(step)));
            if (Math.abs(step) < 1e-9 && Math.abs(excess) < 1e-8) {
                return x + x * step;
            }
            below = excess < 0 ? Double.doubleToRawLongBits(x) : below;
            above = excess < 0 ? above : Double.doubleToRawLongBits(x);
            if (above - below == 1) {
                return below == 0 ? 0 : Double.longBitsToDouble(above);
            }
            long bits = Double.doubleToRawLongBits(next);
            boolean strays = steps > MAX_NEWTON_STEPS || bits <= below || bits >= above;
            x = Double.longBitsToDouble(strays ? (below + above) >>> 1 : bits);
        }
    }
}
