package org.montecell.workbook.formula.builtin;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.montecell.workbook.formula.value.NotComputed;

/** The tails of the gamma and beta families, each accurate where it is small, and their inverses. */
final class TailAreas {
    private static final double PRECISION = 1e-15;

    /** The series need about the square root of a shape in terms, and lose digits as it grows. */
    private static final double MAX_SHAPE = 1e6;

    private TailAreas() {}

    static double gamma(double shape, double x, boolean upper) {
        requireModerate(shape);
        if (x <= 0 || x > 1e12) {
            return (x <= 0) == upper ? 1 : 0;
        }
        return upper
                ? Gamma.regularizedGammaQ(shape, x, PRECISION, Integer.MAX_VALUE)
                : Gamma.regularizedGammaP(shape, x, PRECISION, Integer.MAX_VALUE);
    }

    static double gammaDensity(double shape, double x) {
        requireModerate(shape);
        return x == 0
                ? StrictMath.pow(0, shape - 1)
                : StrictMath.exp((shape - 1) * StrictMath.log(x) - x - Gamma.logGamma(shape));
    }

    /** The lower tail at x / (x + y). Giving both parts keeps a point near 1 exact. */
    static double beta(double a, double b, double x, double y) {
        requireModerate(Math.max(a, b));
        if (x <= 0 || y <= 0 || Double.isInfinite(x + y)) {
            return x > y ? 1 : 0;
        }
        return x / (x + y) <= (a + 1) / (a + b + 2)
                ? Beta.regularizedBeta(x / (x + y), a, b, PRECISION)
                : 1 - Beta.regularizedBeta(y / (x + y), b, a, PRECISION);
    }

    static double betaDensity(double a, double b, double x, double y) {
        requireModerate(Math.max(a, b));
        return StrictMath.exp(logPower(x / (x + y), a - 1) + logPower(y / (x + y), b - 1) - Beta.logBeta(a, b));
    }

    /** The log of x to a power, where 0 to the power 0 is 1. */
    static double logPower(double x, double power) {
        return power == 0 ? 0 : power * StrictMath.log(x);
    }

    /** Student's t beyond t and -t together. */
    static double student(double t, double freedom) {
        return beta(freedom / 2, 0.5, freedom, t * t);
    }

    /** The positive t that leaves this much in the two tails. */
    static double studentQuantile(double tails, double freedom) {
        return quantile(tails, true, t -> beta(0.5, freedom / 2, t * t, freedom), t -> student(t, freedom));
    }

    /** Snedecor's F. */
    static double fisher(double x, double top, double bottom, boolean upper) {
        return upper ? beta(bottom / 2, top / 2, bottom, top * x) : beta(top / 2, bottom / 2, top * x, bottom);
    }

    /**
     * The point from 0 up with this much in a tail. It works on whichever tail is smaller, and bisects the bits of a
     * double, which takes 63 steps at any scale.
     */
    static double quantile(
            double probability, boolean upper, DoubleUnaryOperator lowerTail, DoubleUnaryOperator upperTail) {
        double small = Math.min(probability, 1 - probability);
        boolean fromAbove = upper == (probability <= 0.5);
        if (small == 0) {
            return fromAbove ? Double.POSITIVE_INFINITY : 0;
        }
        long low = 0;
        long high = Double.doubleToLongBits(1e150);
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            double x = Double.longBitsToDouble(middle);
            if (fromAbove ? upperTail.applyAsDouble(x) > small : lowerTail.applyAsDouble(x) < small) {
                low = middle;
            } else {
                high = middle;
            }
        }
        NotComputed.unless(Double.longBitsToDouble(high) < 1e150, "its quantile is too far into the tail");
        return Double.longBitsToDouble(high);
    }

    static void requireModerate(double shape) {
        NotComputed.unless(shape <= MAX_SHAPE, "its distribution has a shape or a count over the limit of a million");
    }
}
