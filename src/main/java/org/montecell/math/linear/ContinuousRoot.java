package org.montecell.math.linear;

import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.math.kernel.VectorOps;

/**
 * Roots B of a covariance matrix, with B·Bᵀ = C, that move continuously with the matrix.
 *
 * <p>Principal components do not: they swap where eigenvalues cross, and are arbitrary where those are equal, so a tiny
 * change would give unrelated paths. Here they are turned to lie as near as they can to a fixed basis of cosine waves,
 * which is the orthogonal Procrustes problem (Schönemann 1966). With every component kept, that gives √C times the
 * waves. The waves are close to the principal components of the usual matrices, so the first factors still matter most.
 */
public final class ContinuousRoot {
    /** Large beside rounding, and too small to show in a price. */
    private static final double TIE_BREAK = 1e-7;

    /** With less overlap than this, some component is at right angles to all the waves, and none is nearest. */
    private static final double NO_OVERLAP = 1e-8;

    private ContinuousRoot() {}

    /** The symmetric root √C, from loadings whose columns are orthogonal. */
    public static double[][] symmetric(double[][] principalRoot, Job job) {
        return Matrices.multiply(principalRoot, Matrices.normaliseRows(Matrices.transpose(principalRoot)), job);
    }

    /** Orthonormal columns: a level, a slope, and ever faster waves. Each is positive in the first row. */
    public static double[][] waves(int order, int columns) {
        double[][] waves = new double[order][columns];
        for (int i = 0; i < order; i++) {
            for (int k = 0; k < columns; k++) {
                waves[i][k] = Math.sqrt((k == 0 ? 1.0 : 2.0) / order) * StrictMath.cos(Math.PI * k * (i + 0.5) / order);
            }
        }
        return waves;
    }

    /**
     * A root of the leading principal components of a correlation matrix. Among equal eigenvalues, the smoothest
     * components lead.
     *
     * @param basis orthonormal columns, one for each component to keep
     */
    public static double[][] leading(double[][] matrix, double[][] basis, Job job) {
        int order = matrix.length;
        int kept = basis[0].length;
        SymmetricEigen eigen = SymmetricEigen.of(kept < order ? withTiesBroken(matrix) : matrix);
        double[][] overlap = Matrices.multiply(
                IntStream.range(0, kept).mapToObj(eigen::vector).toArray(double[][]::new), basis, job);
        return Matrices.multiply(eigen.loadings(kept), kept < order ? nearestRotation(overlap, job) : overlap, job);
    }

    /** Takes off a trace of the second-difference matrix, whose eigenvectors are the waves. */
    private static double[][] withTiesBroken(double[][] matrix) {
        double[][] broken = Matrices.copy(matrix);
        for (int i = 1; i < broken.length; i++) {
            broken[i - 1][i - 1] -= TIE_BREAK;
            broken[i][i] -= TIE_BREAK;
            broken[i - 1][i] += TIE_BREAK;
            broken[i][i - 1] += TIE_BREAK;
        }
        return broken;
    }

    /** The polar factor M·(MᵀM)^(-1/2). */
    private static double[][] nearestRotation(double[][] overlap, Job job) {
        SymmetricEigen squares = SymmetricEigen.of(Matrices.gram(Matrices.transpose(overlap), job));
        if (squares.smallest() < NO_OVERLAP) {
            return Matrices.identity(overlap.length);
        }
        double[][] scaled =
                IntStream.range(0, overlap.length).mapToObj(squares::vector).toArray(double[][]::new);
        IntStream.range(0, scaled.length)
                .forEach(k -> VectorOps.divide(scaled[k], Math.sqrt(Math.sqrt(squares.value(k)))));
        return Matrices.multiply(overlap, Matrices.gram(Matrices.transpose(scaled), job), job);
    }
}
