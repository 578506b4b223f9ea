package org.montecell.math.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.montecell.math.check.Decimals;
import org.montecell.math.linear.SymmetricEigen;

/**
 * Whether a matrix is a correlation matrix: symmetric, with a unit diagonal and no negative eigenvalue.
 *
 * @param minEigenvalue of the symmetrised matrix
 * @param rank the number of eigenvalues that are not zero to within rounding
 * @param problems one sentence for each rule that is broken
 */
public record CorrelationCheck(double minEigenvalue, int rank, List<String> problems) {
    /** Entries that a spreadsheet computed may be this far from symmetric, or from 1. */
    public static final double ENTRY_ROUNDING = 1e-13;

    public CorrelationCheck {
        problems = List.copyOf(problems);
    }

    public static CorrelationCheck of(SquareMatrix matrix) {
        double[] values = SymmetricEigen.valuesOf(matrix.symmetrised());
        double smallest = values[values.length - 1];
        List<String> problems = new ArrayList<>();
        for (Defect defect : List.of(Defect.asymmetry(matrix), Defect.diagonal(matrix), Defect.range(matrix))) {
            if (defect.size() > ENTRY_ROUNDING) {
                problems.add(defect.description());
            }
        }
        double zero = eigenvalueRounding(matrix.order());
        if (smallest < -zero) {
            problems.add("the smallest eigenvalue is " + Decimals.rounded(smallest, 6) + ", but none may be negative");
        }
        return new CorrelationCheck(smallest, rankOf(values), problems);
    }

    /** The most that rounding in the entries can move an eigenvalue. */
    public static double eigenvalueRounding(int order) {
        return order * ENTRY_ROUNDING;
    }

    /** How many of a matrix's eigenvalues are not zero to within rounding. */
    public static int rankOf(double[] eigenvalues) {
        return (int) Arrays.stream(eigenvalues)
                .filter(value -> Math.abs(value) > eigenvalueRounding(eigenvalues.length))
                .count();
    }

    public boolean isValid() {
        return problems.isEmpty();
    }
}
