package org.montecell.math.kernel;

import java.util.function.IntFunction;

/** Arithmetic on whole arrays of one length. Each method is a single loop that the JIT compiler vectorises. */
public final class VectorOps {
    private VectorOps() {}

    /** x += y. */
    public static void add(double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            x[i] += y[i];
        }
    }

    /** x += slope·y. */
    public static void addScaled(double[] x, double slope, double[] y) {
        for (int i = 0; i < x.length; i++) {
            x[i] += slope * y[i];
        }
    }

    /** x += intercept + slope·y. */
    public static void addAffine(double[] x, double intercept, double slope, double[] y) {
        for (int i = 0; i < x.length; i++) {
            x[i] += intercept + slope * y[i];
        }
    }

    /** x += slope·(y - z), exactly unchanged where y equals z. */
    public static void addScaledDifference(double[] x, double slope, double[] y, double[] z) {
        for (int i = 0; i < x.length; i++) {
            x[i] += slope * (y[i] - z[i]);
        }
    }

    /** out = intercept + slope·y. */
    public static void affine(double intercept, double slope, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = intercept + slope * y[i];
        }
    }

    /** x /= divisor. */
    public static void divide(double[] x, double divisor) {
        for (int i = 0; i < x.length; i++) {
            x[i] /= divisor;
        }
    }

    /** sums[k] += scale·(x · ys[k]), over the first lanes. Four sums at a time share each load of x. */
    public static void addDots(double[] sums, double scale, double[] x, double[][] ys, int lanes) {
        for (int k = 0; k < ys.length; k += 4) {
            double[] first = ys[k];
            double[] second = ys[Math.min(k + 1, ys.length - 1)];
            double[] third = ys[Math.min(k + 2, ys.length - 1)];
            double[] fourth = ys[Math.min(k + 3, ys.length - 1)];
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int i = 0; i < lanes; i++) {
                a += x[i] * first[i];
                b += x[i] * second[i];
                c += x[i] * third[i];
                d += x[i] * fourth[i];
            }
            double[] four = {a, b, c, d};
            for (int j = 0; j < 4 && k + j < ys.length; j++) {
                sums[k + j] += scale * four[j];
            }
        }
    }

    /** The inner product. Four partial sums let the processor overlap the additions, in an order that is fixed. */
    public static double dot(double[] x, double[] y) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }

    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }

    /** out = x + slope·y. */
    public static void sum(double[] x, double slope, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] + slope * y[i];
        }
    }

    /** out = x·y. */
    public static void product(double[] x, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * y[i];
        }
    }

    /** out = x/y. */
    public static void ratio(double[] x, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] / y[i];
        }
    }

    /** x += y·z. */
    public static void addProduct(double[] x, double[] y, double[] z) {
        for (int i = 0; i < x.length; i++) {
            x[i] += y[i] * z[i];
        }
    }

    /** x += √y·z. */
    public static void addRootTimes(double[] x, double[] y, double[] z) {
        for (int i = 0; i < x.length; i++) {
            x[i] += Math.sqrt(y[i]) * z[i];
        }
    }

    /** out = max(x, y). */
    public static void max(double[] x, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.max(x[i], y[i]);
        }
    }

    /** out = min(x, y). */
    public static void min(double[] x, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.min(x[i], y[i]);
        }
    }

    /** out = |x|. */
    public static void abs(double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.abs(x[i]);
        }
    }

    /** out = √x. */
    public static void sqrt(double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.sqrt(x[i]);
        }
    }

    /** out = 1 where x is positive, else 0. */
    public static void step(double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = step(x[i]);
        }
    }

    /** 1 if x is positive, else 0, or NaN for NaN. It has no branch, so a loop that calls it can vectorise. */
    public static double step(double x) {
        return Math.min(Math.max(x, 0.0) * 1e300 * 1e300, 1.0);
    }

    /** sum += scale·Σ weights[k]·arrays(k), for k in a range. Four at a time, since the loop is bound by its loads and stores. */
    public static void addCombination(
            double[] sum, double scale, double[] weights, IntFunction<double[]> arrays, int from, int to) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            addFour(sum, scale, weights, arrays, k);
        }
        for (; k < to; k++) {
            addScaled(sum, scale * weights[k], arrays.apply(k));
        }
    }

    private static void addFour(double[] sum, double scale, double[] weights, IntFunction<double[]> arrays, int first) {
        double[] w = arrays.apply(first);
        double[] x = arrays.apply(first + 1);
        double[] y = arrays.apply(first + 2);
        double[] z = arrays.apply(first + 3);
        double a = scale * weights[first];
        double b = scale * weights[first + 1];
        double c = scale * weights[first + 2];
        double d = scale * weights[first + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a * w[i] + b * x[i] + c * y[i] + d * z[i];
        }
    }
}
