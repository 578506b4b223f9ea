package org.montecell.math.kernel;

import org.montecell.math.numerics.Normal;

/**
 * The normal distribution function of a whole array, by Hart's rational approximation 5666 (1968). The absolute error is
 * about 1e-15. The relative error in the tail is 3e-9 at seven deviations: {@link Normal#cdf} is there for more.
 */
final class ArrayNormalCdf {
    /** Keeps the exponential on its fast path, and the polynomials finite. The probability beyond is 1e-149. */
    private static final double FARTHEST = 26;

    private final ArrayExp exp;
    private final double[] distances;
    private final double[] tails;

    ArrayNormalCdf(int capacity, ArrayExp exp) {
        this.exp = exp;
        distances = new double[capacity];
        tails = new double[capacity];
    }

    /** For the first {@code n} entries. The arrays may be the same. */
    void apply(double[] x, double[] out, int n) {
        prepare(x, distances, tails, n);
        exp.apply(tails, 1, tails, n);
        multiplyByNumerator(distances, tails, n);
        divideByDenominator(distances, tails, n);
        reflect(x, tails, out, n);
    }

    private static void prepare(double[] x, double[] distances, double[] exponents, int n) {
        for (int i = 0; i < n; i++) {
            double d = Math.min(Math.abs(x[i]), FARTHEST);
            distances[i] = d;
            exponents[i] = d * d * -0.5;
        }
    }

    private static void multiplyByNumerator(double[] distances, double[] tails, int n) {
        for (int i = 0; i < n; i++) {
            double d = distances[i];
            double high = ((d * 3.52624965998911e-2 + 0.700383064443688) * d + 6.37396220353165) * d + 33.912866078383;
            tails[i] *= ((high * d + 112.079291497871) * d + 221.213596169931) * d + 220.206867912376;
        }
    }

    private static void divideByDenominator(double[] distances, double[] tails, int n) {
        for (int i = 0; i < n; i++) {
            double d = distances[i];
            double high = ((d * 8.83883476483184e-2 + 1.75566716318264) * d + 16.064177579207) * d + 86.7807322029461;
            tails[i] /= (((high * d + 296.564248779674) * d + 637.333633378831) * d + 793.826512519948) * d
                    + 440.413735824752;
        }
    }

    private static void reflect(double[] x, double[] tails, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = tails[i] + VectorOps.step(x[i]) * (1 - 2 * tails[i]);
        }
    }
}
