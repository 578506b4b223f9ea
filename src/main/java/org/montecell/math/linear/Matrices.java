package org.montecell.math.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.montecell.execution.Job;
import org.montecell.math.kernel.VectorOps;

/** Dense matrices as arrays of rows. Every sum runs in a fixed order, so results are the same on any machine. */
public final class Matrices {
    private static final int PANEL = 16;

    /** Fewer multiplications than this take less time than waking a thread. */
    private static final long SHARED_WORK = 1 << 23;

    private Matrices() {}

    public static double[][] copy(double[][] a) {
        return Arrays.stream(a).map(double[]::clone).toArray(double[][]::new);
    }

    public static double[][] identity(int order) {
        double[][] unit = new double[order][order];
        IntStream.range(0, order).forEach(i -> unit[i][i] = 1);
        return unit;
    }

    /** The inverse of a matrix that is not singular. */
    public static double[][] inverse(double[][] a) {
        return new LUDecomposition(new Array2DRowRealMatrix(a, false), 0)
                .getSolver()
                .getInverse()
                .getData();
    }

    public static double[][] transpose(double[][] a) {
        double[][] transposed = new double[a[0].length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = a[i][j];
            }
        }
        return transposed;
    }

    /** A·B. A large product is shared among the job's threads, so call it from the thread that owns the job. */
    public static double[][] multiply(double[][] a, double[][] b, Job job) {
        double[][] product = new double[a.length][b[0].length];
        if ((long) a.length * b.length * b[0].length < SHARED_WORK) {
            job.checkpoint();
            multiplyRows(a, b, product, 0, a.length);
        } else {
            job.mapInOrder(
                    (a.length + PANEL - 1) / PANEL,
                    () -> panel -> {
                        int first = (int) panel * PANEL;
                        multiplyRows(a, b, product, first, Math.min(a.length, first + PANEL));
                        return panel;
                    },
                    panel -> {});
        }
        return product;
    }

    /** Sums B's rows, so that the inner loop vectorises, and a panel of them at a time, so that they stay in the cache. */
    private static void multiplyRows(double[][] a, double[][] b, double[][] product, int firstRow, int endRow) {
        for (int from = 0; from < b.length; from += PANEL) {
            int to = Math.min(b.length, from + PANEL);
            for (int i = firstRow; i < endRow; i++) {
                int k = from;
                for (; k + 4 <= to; k += 4) {
                    addFourRows(product[i], a[i], b, k);
                }
                for (; k < to; k++) {
                    VectorOps.addScaled(product[i], a[i][k], b[k]);
                }
            }
        }
    }

    private static void addFourRows(double[] sum, double[] slopes, double[][] rows, int first) {
        double p = slopes[first];
        double q = slopes[first + 1];
        double r = slopes[first + 2];
        double s = slopes[first + 3];
        double[] w = rows[first];
        double[] x = rows[first + 1];
        double[] y = rows[first + 2];
        double[] z = rows[first + 3];
        for (int j = 0; j < sum.length; j++) {
            sum[j] = sum[j] + p * w[j] + q * x[j] + r * y[j] + s * z[j];
        }
    }

    /** The largest size of an entry. */
    public static double largest(double[]... rows) {
        double largest = 0;
        for (double[] row : rows) {
            for (double entry : row) {
                largest = Math.max(largest, Math.abs(entry));
            }
        }
        return largest;
    }

    /** Scales each row to length 1, in place. */
    public static double[][] normaliseRows(double[][] a) {
        for (double[] row : a) {
            VectorOps.divide(row, Math.sqrt(VectorOps.dot(row, row)));
        }
        return a;
    }

    /** B·Bᵀ. It is exactly symmetric, since each pair of entries sums the same products in the same order. */
    public static double[][] gram(double[][] b, Job job) {
        return multiply(b, transpose(b), job);
    }
}
