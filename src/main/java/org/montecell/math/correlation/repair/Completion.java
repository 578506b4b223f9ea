package org.montecell.math.correlation.repair;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.math.correlation.Pair;
import org.montecell.math.correlation.SquareMatrix;
import org.montecell.math.correlation.TriangularRoot;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;

/**
 * Values for the missing pairs of a correlation matrix that give it the largest determinant (Dempster 1972). Each such
 * pair then has no partial correlation, so the completion adds no dependence that the given entries do not imply.
 *
 * <p>Newton's method maximises ln det(X + s·I), from a shift s that makes the start positive definite. The shift then falls
 * in stages. If it cannot reach 0, no completion is positive definite, and the last X is where a repair starts.
 */
public final class Completion {
    /** A Newton step solves a dense system with an unknown for each. */
    public static final int MAX_PAIRS = 1000;

    /** Each stage leaves this share of the smallest eigenvalue. */
    private static final double MARGIN_KEPT = 0.2;

    /** With a smaller eigenvalue than this, Newton's system is too ill-conditioned to solve. */
    private static final double LEAST_MARGIN = 1e-7;

    private static final int MAX_STAGES = 60;
    private static final int MAX_STEPS = 100;

    private final double[][] matrix;
    private final List<Pair> missing;
    private final Job job;

    private Completion(SquareMatrix given, List<Pair> missing, Job job) {
        matrix = given.symmetrised();
        IntStream.range(0, matrix.length).forEach(i -> matrix[i][i] = 1);
        this.missing = missing;
        this.job = job;
    }

    /** The matrix with its missing pairs filled in, so that no eigenvalue is below the floor if that can be. */
    public static SquareMatrix of(SquareMatrix given, List<Pair> missing, double floor, Job job) {
        SquareMatrix.reserve(given.order(), 6);
        SquareMatrix.reserve(missing.size(), 2);
        Completion completion = new Completion(given, missing, job);
        completion.solve(-floor);
        return given.with(missing, pair -> completion.matrix[pair.row()][pair.column()]);
    }

    private void solve(double lastShift) {
        double shift = Math.max(lastShift, 0.1 - smallestEigenvalue());
        for (int stage = 0; stage < MAX_STAGES; stage++) {
            centre(shift, shift == lastShift ? 1e-9 : 1e-2);
            double margin = smallestEigenvalue() + shift;
            // By duality, no completion has more than order times the margin of the one with the largest determinant.
            boolean hopeless = 2 * matrix.length * margin < shift - lastShift;
            if (shift == lastShift || hopeless || margin < LEAST_MARGIN) {
                return;
            }
            shift = Math.max(lastShift, shift - (1 - MARGIN_KEPT) * margin);
        }
    }

    private double smallestEigenvalue() {
        return SymmetricEigen.valuesOf(matrix)[matrix.length - 1];
    }

    /** The log determinant is self-concordant, so a step of 1/(1 + decrement) stays positive definite (Nesterov 2004). */
    private void centre(double shift, double tolerance) {
        for (int step = 0; step < MAX_STEPS; step++) {
            double[][] shifted = Matrices.copy(matrix);
            IntStream.range(0, shifted.length).forEach(i -> shifted[i][i] += shift);
            Optional<double[][]> root = cholesky(shifted);
            if (root.isEmpty()) {
                return;
            }
            double[][] inverse = inverseRows(root.get());
            double[] slopes = missing.stream()
                    .mapToDouble(pair -> inverse[pair.row()][pair.column()])
                    .toArray();
            Optional<double[][]> curvature = cholesky(curvature(inverse));
            if (curvature.isEmpty()) {
                return;
            }
            double[] move = solved(curvature.get(), slopes);
            double decrement = Math.sqrt(2 * Math.abs(VectorOps.dot(move, slopes)));
            for (int k = 0; k < move.length; k++) {
                Pair pair = missing.get(k);
                matrix[pair.row()][pair.column()] += move[k] / (1 + decrement);
                matrix[pair.column()][pair.row()] = matrix[pair.row()][pair.column()];
            }
            if (decrement < tolerance) {
                return;
            }
        }
    }

    /** The rows of the inverse for the variables that lack a pair. The others are left empty. */
    private double[][] inverseRows(double[][] root) {
        double[][] inverse = new double[root.length][0];
        missing.stream()
                .flatMapToInt(pair -> IntStream.of(pair.row(), pair.column()))
                .distinct()
                .forEach(variable -> {
                    double[] unit = new double[root.length];
                    unit[variable] = 1;
                    inverse[variable] = solved(root, unit);
                });
        return inverse;
    }

    /** Minus half the second derivatives of the log determinant. Half its slopes are the inverse's own entries. */
    private double[][] curvature(double[][] inverse) {
        return missing.stream()
                .map(a -> missing.stream()
                        .mapToDouble(b -> inverse[a.row()][b.row()] * inverse[a.column()][b.column()]
                                + inverse[a.row()][b.column()] * inverse[a.column()][b.row()])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The columns of the Cholesky root, if the matrix is positive definite. */
    private Optional<double[][]> cholesky(double[][] symmetric) {
        return TriangularRoot.choleskyColumns(symmetric, job)
                .filter(columns -> IntStream.range(0, columns.length).allMatch(j -> columns[j][j] > 0));
    }

    /** The x for which L·Lᵀ·x is the right-hand side, given the columns of L. */
    private static double[] solved(double[][] columns, double[] right) {
        double[] rest = right.clone();
        double[] forward = new double[right.length];
        for (int j = 0; j < right.length; j++) {
            forward[j] = rest[j] / columns[j][j];
            VectorOps.addScaled(rest, -forward[j], columns[j]);
        }
        double[] x = new double[right.length];
        for (int j = right.length - 1; j >= 0; j--) {
            x[j] = (forward[j] - VectorOps.dot(columns[j], x)) / columns[j][j];
        }
        return x;
    }
}
