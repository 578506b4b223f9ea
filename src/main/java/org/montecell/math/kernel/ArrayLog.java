package org.montecell.math.kernel;

/**
 * The natural logarithm of a whole array, to within two ulps, with the same bits on every machine.
 *
 * <p>With x = 2^e·(1 + f), 1 + f between √½ and √2, and s = f/(2 + f): ln x = e·ln 2 + 2·atanh s, and atanh is its
 * Taylor series. The stages are laid out as in {@link ArrayExp}.
 */
final class ArrayLog {
    private static final long ROOT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
    private static final long FRACTION_MASK = (1L << 52) - 1;

    /** An integer added to the bits of this number is added to its value. */
    private static final double CARRIER = 0x1.8p52;

    private static final long CARRIER_BITS = Double.doubleToRawLongBits(CARRIER);

    /** Zero, negative, subnormal, infinite and NaN entries all have exponents beyond this. */
    private static final double FARTHEST = 1020;

    private final double[] fractions;
    private final double[] exponents;
    private final double[] ratios;
    private final double[] series;
    private final int[] extremes;
    private final double[] mended;

    ArrayLog(int capacity) {
        fractions = new double[capacity];
        exponents = new double[capacity];
        ratios = new double[capacity];
        series = new double[capacity];
        extremes = new int[capacity];
        mended = new double[capacity];
    }

    /** out = ln x, for the first {@code n} entries. The two arrays may be the same. */
    void apply(double[] x, double[] out, int n) {
        split(x, fractions, exponents, n);
        divide(fractions, exponents, ratios, series, n);
        int count = Signs.findNegative(series, extremes, n);
        for (int k = 0; k < count; k++) {
            mended[k] = StrictMath.log(x[extremes[k]]);
        }
        sumSeries(ratios, series, n);
        combine(fractions, exponents, ratios, series, out, n);
        for (int k = 0; k < count; k++) {
            out[extremes[k]] = mended[k];
        }
    }

    /** Leaves 1 + f, and e plus the carrier. */
    private static void split(double[] x, double[] mantissas, double[] carried, int n) {
        for (int i = 0; i < n; i++) {
            long bits = Double.doubleToRawLongBits(x[i]) - ROOT_HALF_BITS;
            mantissas[i] = Double.longBitsToDouble((bits & FRACTION_MASK) + ROOT_HALF_BITS);
            carried[i] = Double.longBitsToDouble((bits >> 52) + CARRIER_BITS);
        }
    }

    private static void divide(double[] fractions, double[] exponents, double[] ratios, double[] margins, int n) {
        for (int i = 0; i < n; i++) {
            double f = fractions[i] - 1;
            double e = exponents[i] - CARRIER;
            fractions[i] = f;
            exponents[i] = e;
            ratios[i] = f / (2 + f);
            margins[i] = FARTHEST - Math.abs(e);
        }
    }

    private static void sumSeries(double[] ratios, double[] series, int n) {
        for (int i = 0; i < n; i++) {
            double z = ratios[i] * ratios[i];
            double high = (((z * (2.0 / 21) + 2.0 / 19) * z + 2.0 / 17) * z + 2.0 / 15) * z + 2.0 / 13;
            series[i] = (((((high * z + 2.0 / 11) * z + 2.0 / 9) * z + 2.0 / 7) * z + 2.0 / 5) * z + 2.0 / 3) * z;
        }
    }

    /** 2·atanh s = 2s + s·series = f - s·(f - series), which keeps the leading term exact. */
    private static void combine(
            double[] fractions, double[] exponents, double[] ratios, double[] series, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double f = fractions[i];
            double e = exponents[i];
            out[i] = e * ArrayExp.LN2_HIGH + (f - (ratios[i] * (f - series[i]) - e * ArrayExp.LN2_LOW));
        }
    }
}
