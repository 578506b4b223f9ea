package org.montecell.numerics.lanes;

/**
 * The natural logarithm of a whole array, to within two ulps, with the same bits on every machine.
 *
 * <p>With x = 2^e·(1 + f), 1 + f between √½ and √2, and s = f/(2 + f): ln x = e·ln 2 + 2·atanh s, and atanh is its
 * Taylor series. The stages are laid out as in {@link ArrayExp}.
 */
final class ArrayLog {
    private static final long ROOT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
    private static final long MIN_NORMAL_BITS = Double.doubleToRawLongBits(Double.MIN_NORMAL);
    private static final long MAX_VALUE_BITS = Double.doubleToRawLongBits(Double.MAX_VALUE);

    private final double[] fractions;
    private final double[] exponents;
    private final double[] ratios;
    private final double[] series;

    ArrayLog(int capacity) {
        fractions = new double[capacity];
        exponents = new double[capacity];
        ratios = new double[capacity];
        series = new double[capacity];
    }

    /** out = ln x, for the first {@code n} entries. The two arrays may be the same. */
    void apply(double[] x, double[] out, int n) {
        boolean ordinary = split(x, fractions, exponents, n);
        divide(fractions, ratios, n);
        sumSeries(ratios, series, n);
        combine(fractions, exponents, ratios, series, n);
        if (!ordinary) {
            mendExtremes(x, n);
        }
        System.arraycopy(series, 0, out, 0, n);
    }

    /** False if some entry is zero, negative, subnormal, infinite or NaN. */
    private static boolean split(double[] x, double[] fractions, double[] exponents, int n) {
        long signs = 0;
        for (int i = 0; i < n; i++) {
            long bits = Double.doubleToRawLongBits(x[i]);
            long exponent = (bits - ROOT_HALF_BITS) >> 52;
            signs |= (bits - MIN_NORMAL_BITS) | (MAX_VALUE_BITS - bits);
            fractions[i] = Double.longBitsToDouble(bits - (exponent << 52)) - 1;
            exponents[i] = (int) exponent;
        }
        return signs >= 0;
    }

    private static void divide(double[] fractions, double[] ratios, int n) {
        for (int i = 0; i < n; i++) {
            ratios[i] = fractions[i] / (2 + fractions[i]);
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
    private static void combine(double[] fractions, double[] exponents, double[] ratios, double[] series, int n) {
        for (int i = 0; i < n; i++) {
            double f = fractions[i];
            double e = exponents[i];
            series[i] = e * ArrayExp.LN2_HIGH + (f - (ratios[i] * (f - series[i]) - e * ArrayExp.LN2_LOW));
        }
    }

    private void mendExtremes(double[] x, int n) {
        for (int i = 0; i < n; i++) {
            if (!(x[i] >= Double.MIN_NORMAL && x[i] <= Double.MAX_VALUE)) {
                series[i] = StrictMath.log(x[i]);
            }
        }
    }
}
