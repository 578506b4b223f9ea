package org.montecell.numerics;

/** Arithmetic on whole arrays of one length. Each method is a single loop that the JIT compiler vectorises. */
public final class Lanes {
    private Lanes() {}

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

    /** x = max(x, 0)·y. */
    public static void positivePartTimes(double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            x[i] = Math.max(x[i], 0.0) * y[i];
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
}
