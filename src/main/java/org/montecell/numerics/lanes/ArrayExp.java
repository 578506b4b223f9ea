package org.montecell.numerics.lanes;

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

    /** The fast path takes k from -512 to 511, so that a bitwise or over all lanes can check the range. */
    private static final int BIAS = 512;

    /** Adding this rounds a number to an integer, and leaves that integer plus the bias in the low bits. */
    private static final double ROUNDER = 0x1.8p52 + BIAS;

    private static final long ZERO_BITS = Double.doubleToRawLongBits(0x1.8p52);

    private final double[] rounded;
    private final double[] reduced;
    private final double[] mantissas;
    private final double[] powers;

    ArrayExp(int capacity) {
        rounded = new double[capacity];
        reduced = new double[capacity];
        mantissas = new double[capacity];
        powers = new double[capacity];
    }

    /** out = factor·exp(x), for the first {@code n} entries. The two arrays may be the same. */
    void apply(double[] x, double factor, double[] out, int n) {
        reduce(x, rounded, reduced, n);
        pade(reduced, mantissas, n);
        if (!powersOfTwo(rounded, powers, n)) {
            mendExtremes(x, n);
        }
        scale(mantissas, powers, factor, out, n);
    }

    private static void reduce(double[] x, double[] rounded, double[] reduced, int n) {
        for (int i = 0; i < n; i++) {
            double t = x[i] * LOG2_E + ROUNDER;
            double k = t - ROUNDER;
            reduced[i] = (x[i] - k * LN2_HIGH) - k * LN2_LOW;
            rounded[i] = t;
        }
    }

    /** (E + O)/(E - O) = 1 + 2·O/(E - O), for the approximant's even and odd parts E and O. */
    private static void pade(double[] reduced, double[] mantissas, int n) {
        for (int i = 0; i < n; i++) {
            double r = reduced[i];
            double z = r * r;
            double odd = ((z * (1.0 / 15840) + 1.0 / 66) * z + 0.5) * r;
            double even = ((z * (1.0 / 665280) + 1.0 / 792) * z + 5.0 / 44) * z + 1;
            mantissas[i] = odd / (even - odd) * 2 + 1;
        }
    }

    /** False if some exponent is out of range, as it is for NaN and the infinities too. */
    private static boolean powersOfTwo(double[] rounded, double[] powers, int n) {
        long seen = 0;
        for (int i = 0; i < n; i++) {
            long biased = Double.doubleToRawLongBits(rounded[i]) ^ ZERO_BITS;
            seen |= biased;
            powers[i] = Double.longBitsToDouble((biased + (1023 - BIAS)) << 52);
        }
        return seen >= 0 && seen < 2 * BIAS;
    }

    private void mendExtremes(double[] x, int n) {
        for (int i = 0; i < n; i++) {
            double k = rounded[i] - ROUNDER;
            if (!(k >= -BIAS && k < BIAS)) {
                mantissas[i] = StrictMath.exp(x[i]);
                powers[i] = 1;
            }
        }
    }

    private static void scale(double[] mantissas, double[] powers, double factor, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = mantissas[i] * powers[i] * factor;
        }
    }
}
