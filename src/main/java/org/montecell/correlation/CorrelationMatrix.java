package org.montecell.correlation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.linear.Matrices;
import org.montecell.numerics.linear.SymmetricEigen;

/** A matrix that has passed {@link CorrelationCheck}, and so can drive a simulation. Immutable. */
public final class CorrelationMatrix {
    /** A row shorter than this has no direction of its own to stretch along. */
    private static final double NO_LOADING = 1e-7;

    private final SquareMatrix entries;
    private final double[][] principalRoot;

    private CorrelationMatrix(SquareMatrix entries, double[][] principalRoot) {
        this.entries = entries;
        this.principalRoot = principalRoot;
    }

    /** Refuses an invalid matrix, and points to its repair. */
    public static CorrelationMatrix of(SquareMatrix matrix) {
        CorrelationCheck check = CorrelationCheck.of(matrix);
        if (!check.isValid()) {
            throw new InvalidInputException("correlation is not a valid matrix: "
                    + check.problems().get(0) + ". MC.CORR_REPAIR gives the nearest valid one");
        }
        return new CorrelationMatrix(
                matrix,
                Matrices.normaliseRows(SymmetricEigen.of(matrix.symmetrised()).loadings(check.rank())));
    }

    public static CorrelationMatrix identity(int order) {
        SquareMatrix.requireOrder(order);
        double[][] unit = new double[order][order];
        IntStream.range(0, order).forEach(i -> unit[i][i] = 1);
        return new CorrelationMatrix(new SquareMatrix(unit), unit);
    }

    public int order() {
        return entries.order();
    }

    public int rank() {
        return principalRoot[0].length;
    }

    public double get(int row, int column) {
        return entries.get(row, column);
    }

    public SquareMatrix entries() {
        return entries;
    }

    /** B with B·Bᵀ equal to this matrix: unit rows, and a column for each positive eigenvalue, the largest first. */
    public double[][] principalRoot() {
        return Matrices.copy(principalRoot);
    }

    /** The principal root cut or padded to so many columns, with its rows stretched back to length 1. */
    public double[][] principalRoot(int columns) {
        double[][] root = Arrays.stream(principalRoot)
                .map(row -> Arrays.copyOf(row, columns))
                .toArray(double[][]::new);
        return columns < rank() ? stretched(root) : root;
    }

    /** The lower-triangular root. A variable that earlier ones determine has a column of zeros. */
    public double[][] choleskyRoot(Job job) {
        return TriangularRoot.cholesky(entries.symmetrised(), job)
                .orElseGet(() -> TriangularRoot.rotating(principalRoot(), job));
    }

    /** Scales truncated loadings to unit rows in place (Jäckel 6.11), and refuses if a row has nothing left. */
    public static double[][] stretched(double[][] loadings) {
        for (int i = 0; i < loadings.length; i++) {
            if (Matrices.largest(loadings[i]) < NO_LOADING) {
                throw new InvalidInputException(
                        "rank is " + loadings[i].length + ", but variable " + (i + 1)
                                + " has no part in that many principal components. Raise the rank, or use the hypersphere method");
            }
        }
        return Matrices.normaliseRows(loadings);
    }
}
