package org.montecell.math.correlation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.linear.Matrices;

/** A finite square matrix offered as a correlation matrix, valid or not. Immutable. */
public final class SquareMatrix {
    public static final int MAX_ORDER = 2_000;

    /** Enough to check, decompose or factor a matrix, and to lay out the result. */
    private static final int USUAL_COPIES = 7;

    private final double[][] entries;

    public SquareMatrix(double[][] entries) {
        requireOrder(entries.length);
        this.entries = Matrices.copy(entries);
        for (double[] row : this.entries) {
            if (row.length != entries.length) {
                throw new InvalidInputException("the matrix has " + entries.length + " rows and " + row.length
                        + " columns, but must be square");
            }
            for (double entry : row) {
                Require.finite("an entry of the matrix", entry);
            }
        }
    }

    /** Refuses an order beyond the limit, and reserves memory, before anything of that size is built. */
    public static void requireOrder(int order) {
        if (order < 1 || order > MAX_ORDER) {
            throw new InvalidInputException("the matrix has order " + Decimals.grouped(order)
                    + ", but the limit is 1 to " + Decimals.grouped(MAX_ORDER));
        }
        reserve(order, USUAL_COPIES);
    }

    /** Reserves memory for so many matrices of an order. */
    public static void reserve(int order, int copies) {
        Job.current().reserve(MemoryUse.MATRICES, (long) copies * order * order * Double.BYTES);
    }

    /** Removes the rounding that would leave the diagonal, or an entry, a hair beyond 1. */
    public static SquareMatrix tidied(double[][] products) {
        SquareMatrix matrix = new SquareMatrix(products);
        for (int i = 0; i < products.length; i++) {
            for (int j = 0; j < products.length; j++) {
                matrix.entries[i][j] = i == j ? 1 : Math.max(-1, Math.min(1, products[i][j]));
            }
        }
        return matrix;
    }

    public int order() {
        return entries.length;
    }

    public double get(int row, int column) {
        return entries[row][column];
    }

    /** The matrix with other values for some pairs, on both sides of the diagonal. */
    public SquareMatrix with(List<Pair> pairs, ToDoubleFunction<Pair> value) {
        SquareMatrix changed = new SquareMatrix(entries);
        for (Pair pair : pairs) {
            double entry = Require.finite("an entry of the matrix", value.applyAsDouble(pair));
            changed.entries[pair.row()][pair.column()] = entry;
            changed.entries[pair.column()][pair.row()] = entry;
        }
        return changed;
    }

    /** The average of the matrix and its transpose. */
    public double[][] symmetrised() {
        double[][] symmetric = new double[order()][order()];
        for (int i = 0; i < order(); i++) {
            for (int j = 0; j < order(); j++) {
                symmetric[i][j] =
                        entries[i][j] == entries[j][i] ? entries[i][j] : entries[i][j] / 2 + entries[j][i] / 2;
            }
        }
        return symmetric;
    }

    /** "entry (2, 3) is 0.4", counting from 1. */
    public String describe(int row, int column) {
        return "entry (" + (row + 1) + ", " + (column + 1) + ") is " + Decimals.exact(entries[row][column]);
    }
}
