package org.montecell.correlation;

import org.montecell.execution.Job;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Lanes;
import org.montecell.numerics.Matrices;
import org.montecell.numerics.SymmetricEigen;

/** Turns an invalid correlation matrix into a valid one close to it (Jäckel, chapter 6). */
public final class CorrelationRepair {
    /** The ways to repair. */
    public enum Method {
        /** Negative eigenvalues are set to zero, and the rows rescaled. */
        SPECTRAL,
        /** The least sum of squared changes, found over angles from the spectral solution. */
        HYPERSPHERE
    }

    /** Asymmetry, or a diagonal this far from 1, is what rounding to two decimals leaves. More is a mistake. */
    private static final double SLIGHT = 0.01 + 1e-12;

    /** Far beyond any estimation error, and far from overflow. */
    private static final double MAX_ENTRY = 1e3;

    private CorrelationRepair() {}

    /** An exactly symmetric matrix with an exactly unit diagonal. A valid matrix comes back unchanged. */
    public static SquareMatrix repair(SquareMatrix matrix, Method method, Job job) {
        double[][] target = target(matrix);
        SymmetricEigen eigen = SymmetricEigen.of(target);
        if (eigen.smallest() > -CorrelationCheck.eigenvalueRounding(matrix.order())) {
            return tidied(target);
        }
        double[][] factors = spectralFactors(eigen);
        if (method == Method.HYPERSPHERE) {
            factors = Hypersphere.fit(target, factors, job);
        }
        return tidied(Matrices.gram(factors, job));
    }

    private static double[][] target(SquareMatrix matrix) {
        refuseBeyond(SLIGHT, Defect.diagonal(matrix));
        refuseBeyond(SLIGHT, Defect.asymmetry(matrix));
        refuseBeyond(MAX_ENTRY, Defect.range(matrix));
        double[][] target = matrix.symmetrised();
        for (int i = 0; i < target.length; i++) {
            target[i][i] = 1;
        }
        return target;
    }

    private static void refuseBeyond(double limit, Defect defect) {
        if (defect.size() > limit) {
            throw new InvalidInputException(defect.description());
        }
    }

    /** Jäckel (6.11), with the columns in ascending order of eigenvalue. The unit diagonal keeps every row's length at least 1. */
    private static double[][] spectralFactors(SymmetricEigen eigen) {
        int rank = eigen.countAbove(0);
        double[][] factors = new double[eigen.order()][rank];
        for (int i = 0; i < factors.length; i++) {
            for (int k = 0; k < rank; k++) {
                factors[i][rank - 1 - k] = eigen.component(k, i) * Math.sqrt(eigen.value(k));
            }
            Lanes.divide(factors[i], Math.sqrt(Lanes.dot(factors[i], factors[i])));
        }
        return factors;
    }

    /** Removes the rounding that would leave the diagonal, or an entry, a hair beyond 1. */
    private static SquareMatrix tidied(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = i == j ? 1 : Math.max(-1, Math.min(1, matrix[i][j]));
            }
        }
        return new SquareMatrix(matrix);
    }
}
