package org.montecell.math.correlation;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;

/** Lower-triangular roots of correlation matrices, singular ones included. */
public final class TriangularRoot {
    /** Dividing by the root of a smaller pivot would magnify rounding errors. */
    private static final double SAFE_PIVOT = 1e-10;

    /** Dropping an entry this small moves no product by more than rounding does. */
    private static final double NEGLIGIBLE = 1e-13;

    private TriangularRoot() {}

    /** Cholesky's algorithm. Empty if it meets a pivot that is neither safely positive nor part of a zero column. */
    static Optional<double[][]> cholesky(double[][] matrix, Job job) {
        return choleskyColumns(matrix, job).map(Matrices::transpose);
    }

    /** The same root, as an array for each column. */
    public static Optional<double[][]> choleskyColumns(double[][] matrix, Job job) {
        int order = matrix.length;
        double[][] columns = new double[order][];
        for (int j = 0; j < order; j++) {
            job.checkpoint();
            double[] column = matrix[j].clone();
            for (int k = 0; k < j; k++) {
                VectorOps.addScaled(column, -columns[k][j], columns[k]);
            }
            Arrays.fill(column, 0, j, 0);
            if (column[j] > SAFE_PIVOT) {
                VectorOps.divide(column, Math.sqrt(column[j]));
            } else if (Matrices.largest(column) <= NEGLIGIBLE) {
                Arrays.fill(column, 0);
            } else {
                return Optional.empty();
            }
            columns[j] = column;
        }
        return Optional.of(columns);
    }

    /** The square triangular root of B·Bᵀ, found by reflecting B in place. That is stable however singular it is. */
    static double[][] rotating(double[][] factors, Job job) {
        double[][] root = new double[factors.length][factors.length];
        int used = 0;
        for (int j = 0; j < factors.length; j++) {
            job.checkpoint();
            if (lengthFrom(used, factors[j]) > NEGLIGIBLE) {
                reflect(factors, j, used);
                for (int i = j; i < factors.length; i++) {
                    root[i][j] = factors[i][used];
                }
                used++;
            }
        }
        return root;
    }

    /** Reflects B in place, so that row i has nothing beyond column i and B·Bᵀ is unchanged. */
    public static double[][] reflected(double[][] factors, Job job) {
        for (int j = 0; j < factors[0].length; j++) {
            job.checkpoint();
            reflect(factors, j, j);
        }
        return factors;
    }

    /**
     * As {@link #reflected}, but it first swaps in the row that the earlier ones explain least.
     *
     * @return for each row, its position before the swaps
     */
    public static int[] reflectWithPivoting(double[][] factors, Job job) {
        int[] origins = IntStream.range(0, factors.length).toArray();
        for (int j = 0; j < factors[0].length; j++) {
            job.checkpoint();
            int pivot = j;
            double longest = 0;
            for (int i = j; i < factors.length; i++) {
                double length = lengthFrom(j, factors[i]);
                if (length > longest) {
                    longest = length;
                    pivot = i;
                }
            }
            Collections.swap(Arrays.asList(factors), j, pivot);
            int origin = origins[pivot];
            origins[pivot] = origins[j];
            origins[j] = origin;
            reflect(factors, j, j);
        }
        return origins;
    }

    /** A Householder reflection of the rows from {@code row} on, which gathers that row's tail into one positive entry. */
    private static void reflect(double[][] factors, int row, int column) {
        double length = lengthFrom(column, factors[row]);
        if (length == 0) {
            return;
        }
        double[] normal = factors[row].clone();
        Arrays.fill(normal, 0, column, 0);
        VectorOps.divide(normal, length);
        double sign = Math.copySign(1, normal[column]);
        normal[column] += sign;
        for (int i = row + 1; i < factors.length; i++) {
            VectorOps.addScaled(factors[i], -VectorOps.dot(factors[i], normal) / Math.abs(normal[column]), normal);
            factors[i][column] *= -sign;
        }
        Arrays.fill(factors[row], column, normal.length, 0);
        factors[row][column] = length;
    }

    private static double lengthFrom(int column, double[] row) {
        double squares = 0;
        for (int k = column; k < row.length; k++) {
            squares += row[k] * row[k];
        }
        return Math.sqrt(squares);
    }
}
