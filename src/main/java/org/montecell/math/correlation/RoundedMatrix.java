package org.montecell.math.correlation;

import java.util.Optional;
import java.util.stream.Stream;
import org.montecell.execution.Job;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;

/** A repaired matrix has an eigenvalue of 0, which rounding its entries makes negative about half the time. */
public final class RoundedMatrix {
    /** Half a unit in the fourth decimal, for a matrix that has no more. Coarser rounding needs a repair. */
    private static final double FOUR_DECIMALS = 5e-5;

    /** Half a unit in the sixth, for any other. That covers single precision too. */
    private static final double SIX_DECIMALS = 5e-7;

    /** At a large order, the bound on the eigenvalue alone would let in matrices that are plainly wrong. */
    private static final double LARGEST_MOVE = 1e-3;

    private RoundedMatrix() {}

    /** The matrix if it is valid, or the valid one that it was rounded from. Any other is refused. */
    public static CorrelationMatrix read(SquareMatrix matrix) {
        CorrelationCheck check = CorrelationCheck.of(matrix);
        return restored(matrix, check).map(CorrelationMatrix::of).orElseGet(() -> CorrelationMatrix.of(matrix, check));
    }

    /**
     * For a matrix that is invalid by no more than rounding explains, the one with its negative eigenvalues set to 0. Errors
     * of e off the diagonal move an eigenvalue by at most (order - 1)·e, by the theorems of Weyl and Gershgorin.
     */
    public static Optional<SquareMatrix> restored(SquareMatrix matrix, CorrelationCheck check) {
        if (check.isValid()
                || check.minEigenvalue()
                        < -(matrix.order() - 1) * (hasFourDecimals(matrix) ? FOUR_DECIMALS : SIX_DECIMALS)
                || Stream.of(Defect.asymmetry(matrix), Defect.diagonal(matrix), Defect.range(matrix))
                        .anyMatch(defect -> defect.size() > 2.1 * SIX_DECIMALS)) {
            return Optional.empty();
        }
        SymmetricEigen eigen = SymmetricEigen.of(matrix.symmetrised());
        SquareMatrix valid = SquareMatrix.tidied(
                Matrices.gram(Matrices.normaliseRows(eigen.loadings(eigen.countAbove(0))), Job.current()));
        for (int i = 0; i < matrix.order(); i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(valid.get(i, j) - matrix.get(i, j)) > LARGEST_MOVE) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(valid);
    }

    private static boolean hasFourDecimals(SquareMatrix matrix) {
        for (int i = 0; i < matrix.order(); i++) {
            for (int j = 0; j < i; j++) {
                double units = 1e4 * matrix.get(i, j);
                if (Math.abs(units - Math.rint(units)) > 1e-9) {
                    return false;
                }
            }
        }
        return true;
    }
}
