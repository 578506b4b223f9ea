package org.montecell.math.correlation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.ContinuousRoot;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;

/** A matrix that has passed {@link CorrelationCheck}, and so can drive a simulation. Immutable. */
public final class CorrelationMatrix {
    /** The matrix of a single variable. */
    public static final CorrelationMatrix ONE = identity(1);

    /** A row shorter than this has no direction of its own to stretch along. */
    private static final double NO_LOADING = 1e-7;

    private final SquareMatrix entries;
    private final double[][] principalRoot;

    /** Worked out when first wanted. Threads that race find the same numbers. */
    private volatile double @Nullable [][] continuousRoot;

    private CorrelationMatrix(SquareMatrix entries, double[][] principalRoot) {
        this.entries = entries;
        this.principalRoot = principalRoot;
    }

    /** Refuses an invalid matrix, and points to its repair. */
    public static CorrelationMatrix of(SquareMatrix matrix) {
        return of(matrix, CorrelationCheck.of(matrix));
    }

    static CorrelationMatrix of(SquareMatrix matrix, CorrelationCheck check) {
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
        double[][] unit = Matrices.identity(order);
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

    /** √C, which is continuous in the entries. Each variable's own factor matters most to it. */
    public double[][] symmetricRoot() {
        Job job = Job.current();
        job.reserve(MemoryUse.MATRICES, 5L * order() * order() * Double.BYTES);
        return Matrices.normaliseRows(ContinuousRoot.symmetric(principalRoot, job));
    }

    /** A square root that is continuous in the entries, and whose first factor moves all the variables together. */
    public double[][] continuousRoot() {
        double[][] root = continuousRoot;
        if (root == null) {
            root = Matrices.multiply(symmetricRoot(), ContinuousRoot.waves(order(), order()), Job.current());
            continuousRoot = root;
        }
        return Matrices.copy(root);
    }

    /** 0 if the matrix is singular. No entry can move by more without the risk of an invalid matrix. */
    public double smallestEigenvalue() {
        return rank() < order()
                ? 0
                : Arrays.stream(principalRoot)
                        .mapToDouble(row -> row[row.length - 1] * row[row.length - 1])
                        .reduce(0, Double::sum);
    }

    /** The matrix with an amount added to one entry and its mirror image. */
    public CorrelationMatrix shifted(int row, int column, double amount) {
        double[][] moved = entries.symmetrised();
        moved[row][column] += amount;
        moved[column][row] += amount;
        return of(new SquareMatrix(moved));
    }

    /** The matrix with an amount added to every pair. */
    public CorrelationMatrix shifted(double amount) {
        double[][] moved = entries.symmetrised();
        for (int row = 0; row < moved.length; row++) {
            double diagonal = moved[row][row];
            VectorOps.affine(amount, 1, moved[row], moved[row]);
            moved[row][row] = diagonal;
        }
        return of(new SquareMatrix(moved));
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
