package org.montecell.math.kernel;

/**
 * The exponential of a whole array, to within two ulps, with the same bits on every machine.
 *
 * <p>With k the integer nearest x/ln 2 and r = x - k·ln 2, exp x = 2^k·exp r, and exp r is its [6/6] Padé approximant.
 * Each stage is one plain loop that the JIT compiler vectorises. The bit casts, which would stop that, have their own.
 * Java 17 gives up on a loop for small reasons, so run the benchmark after any change.
 */
final class ArrayExp {
    /** The leading 32 bits of ln 2, so that its product with an exponent is exact. */
    static final double LN2_HIGH = 0x1.62e42feep-1;

    static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    private static final double LOG2_E = 1.4426950408889634;

    /** Adding this rounds a number to an integer k, and leaves the exponent field of 2^k in the low bits. */
    private static final double ROUNDER = 0x1.8p52 + 1023;

    /** Up to this size of k, 2^k is an ordinary double. */
    private static final double FARTHEST = 1020;

    private final double[] powers;
    private final double[] reduced;
    private final double[] margins;
    private final int[] extremes;

    ArrayExp(int capacity) {
        powers = new double[capacity];
        reduced = new double[capacity];
        margins = new double[capacity];
        extremes = new int[capacity];
    }

    /** out = factor·exp(x), for the first {@code n} entries. The two arrays may be the same. */
    void apply(double[] x, double factor, double[] out, int n) {
        reduce(x, powers, reduced, margins, n);
        raiseTwo(powers, n);
        int count = Signs.findNegative(margins, extremes, n);
        for (int k = 0; k < count; k++) {
            reduced[extremes[k]] = 0;
            powers[extremes[k]] = StrictMath.exp(x[extremes[k]]);
        }
        pade(reduced, powers, factor, out, n);
    }

    /** A NaN needs no mark, since it passes through the remainder. */
    private static void reduce(double[] x, double[] rounded, double[] reduced, double[] margins, int n) {
        for (int i = 0; i < n; i++) {
            double t = x[i] * LOG2_E + ROUNDER;
            double k = t - ROUNDER;
            reduced[i] = (x[i] - k * LN2_HIGH) - k * LN2_LOW;
            rounded[i] = t;
            margins[i] = FARTHEST - Math.abs(k);
        }
    }

    private static void raiseTwo(double[] rounded, int n) {
        for (int i = 0; i < n; i++) {
            rounded[i] = Double.longBitsToDouble(Double.doubleToRawLongBits(rounded[i]) << 52);
        }
    }

    /** (E + O)/(E - O) = 1 + 2·O/(E - O), for the approximant's even and odd parts E and O. */
    private static void pade(double[] reduced, double[] powers, double factor, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double r = reduced[i];
            double z = r * r;
            double odd = ((z * (1.0 / 15840) + 1.0 / 66) * z + 0.5) * r;
            double even = ((z * (1.0 / 665280) + 1.0 / 792) * z + 5.0 / 44) * z + 1;
            out[i] = (odd / (even - odd) * 2 + 1) * powers[i] * factor;
        }
    }
}
