package org.montecell.correlation;

import java.util.stream.IntStream;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Lanes;
import org.montecell.numerics.Matrices;
import org.montecell.numerics.SymmetricEigen;

/** A matrix that has passed {@link CorrelationCheck}, and so can drive a simulation. Immutable. */
public final class CorrelationMatrix {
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
        SymmetricEigen eigen = SymmetricEigen.of(matrix.symmetrised());
        double[][] root = new double[matrix.order()][check.rank()];
        for (int i = 0; i < root.length; i++) {
            for (int k = 0; k < check.rank(); k++) {
                root[i][k] = eigen.component(k, i) * Math.sqrt(eigen.value(k));
            }
            Lanes.divide(root[i], Math.sqrt(Lanes.dot(root[i], root[i])));
        }
        return new CorrelationMatrix(matrix, root);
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

    public double get(int row, int column) {
        return entries.get(row, column);
    }

    /** B with B·Bᵀ equal to this matrix: unit rows, and a column for each positive eigenvalue, the largest first. */
    public double[][] principalRoot() {
        return Matrices.copy(principalRoot);
    }
}
