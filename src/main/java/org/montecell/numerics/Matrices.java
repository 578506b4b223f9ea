package org.montecell.numerics;

import java.util.Arrays;
import org.montecell.execution.Job;

/** Dense matrices as arrays of rows. Every sum runs in a fixed order, so results are the same on any machine. */
public final class Matrices {
    private Matrices() {}

    public static double[][] copy(double[][] a) {
        return Arrays.stream(a).map(double[]::clone).toArray(double[][]::new);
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

    /** A·B, as sums of B's rows so that the inner loop vectorises. */
    public static double[][] multiply(double[][] a, double[][] b, Job job) {
        double[][] product = new double[a.length][b[0].length];
        for (int i = 0; i < a.length; i++) {
            job.checkpoint();
            for (int k = 0; k < b.length; k++) {
                Lanes.addScaled(product[i], a[i][k], b[k]);
            }
        }
        return product;
    }

    /** B·Bᵀ. It is exactly symmetric, since each pair of entries sums the same products in the same order. */
    public static double[][] gram(double[][] b, Job job) {
        return multiply(b, transpose(b), job);
    }
}
