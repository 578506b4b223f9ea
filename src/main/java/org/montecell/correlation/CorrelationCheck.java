package org.montecell.correlation;

import java.util.ArrayList;
import java.util.List;
import org.montecell.numerics.Decimals;
import org.montecell.numerics.SymmetricEigen;

/**
 * Whether a matrix is a correlation matrix: symmetric, with a unit diagonal and no negative eigenvalue.
 *
 * @param minEigenvalue of the symmetrised matrix
 * @param rank the number of eigenvalues that are not zero to within rounding
 * @param problems one sentence for each rule that is broken
 */
public record CorrelationCheck(double minEigenvalue, int rank, List<String> problems) {
    /** Entries that a spreadsheet computed may be this far from symmetric, or from 1. */
    private static final double ENTRY_ROUNDING = 1e-13;

    public CorrelationCheck {
        problems = List.copyOf(problems);
    }

    public static CorrelationCheck of(SquareMatrix matrix) {
        SymmetricEigen eigen = SymmetricEigen.of(matrix.symmetrised());
        List<String> problems = new ArrayList<>();
        for (Defect defect : List.of(Defect.asymmetry(matrix), Defect.diagonal(matrix), Defect.range(matrix))) {
            if (defect.size() > ENTRY_ROUNDING) {
                problems.add(defect.description());
            }
        }
        double zero = eigenvalueRounding(matrix.order());
        int negative = matrix.order() - eigen.countAbove(-zero);
        if (negative > 0) {
            problems.add("the smallest eigenvalue is " + Decimals.rounded(eigen.smallest(), 6)
                    + ", but none may be negative");
        }
        return new CorrelationCheck(eigen.smallest(), eigen.countAbove(zero) + negative, problems);
    }

    /** The most that rounding in the entries can move an eigenvalue. */
    static double eigenvalueRounding(int order) {
        return order * ENTRY_ROUNDING;
    }

    public boolean isValid() {
        return problems.isEmpty();
    }
}
