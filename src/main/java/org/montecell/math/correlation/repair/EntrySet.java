package org.montecell.math.correlation.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;

/**
 * Chosen positions of a symmetric matrix, on or below its diagonal, as the coordinates of a vector. A coordinate off the
 * diagonal is √2 times its entry, so that the vector's length is the Frobenius norm.
 */
final class EntrySet {
    /** A number for each position. */
    interface Entries {
        double at(int row, int column);
    }

    /** Which positions belong. */
    interface Choice {
        boolean includes(int row, int column);
    }

    private static final double ROOT_TWO = Math.sqrt(2);

    private final int order;
    private final int[] rows;
    private final int[] columns;

    /** The diagonal, and the chosen positions below it. */
    EntrySet(int order, Choice choice) {
        this.order = order;
        int[] chosen = IntStream.range(0, order * order)
                .filter(k -> k / order == k % order || (k / order > k % order && choice.includes(k / order, k % order)))
                .toArray();
        rows = Arrays.stream(chosen).map(k -> k / order).toArray();
        columns = Arrays.stream(chosen).map(k -> k % order).toArray();
    }

    int size() {
        return rows.length;
    }

    /** The numbers as they are, with no factor of √2. */
    double[] list(Entries entries) {
        double[] values = new double[size()];
        Arrays.setAll(values, e -> entries.at(rows[e], columns[e]));
        return values;
    }

    double[] coordinates(Entries entries) {
        return list((i, j) -> i == j ? entries.at(i, j) : ROOT_TWO * entries.at(i, j));
    }

    /** Adds the matrix with these coordinates, in place. */
    double[][] addTo(double[][] matrix, double[] coordinates) {
        for (int e = 0; e < size(); e++) {
            matrix[rows[e]][columns[e]] += entry(e, coordinates);
            matrix[columns[e]][rows[e]] = matrix[rows[e]][columns[e]];
        }
        return matrix;
    }

    /** A·H, where H is the matrix with these coordinates. */
    double[][] multiply(double[][] a, double[] coordinates, Job job) {
        if (isDense()) {
            return Matrices.multiply(a, addTo(new double[order][order], coordinates), job);
        }
        double[] entries = new double[size()];
        Arrays.setAll(entries, e -> entry(e, coordinates));
        double[][] product = new double[a.length][order];
        for (int k = 0; k < a.length; k++) {
            for (int e = 0; e < entries.length; e++) {
                product[k][rows[e]] += entries[e] * a[k][columns[e]];
                if (rows[e] != columns[e]) {
                    product[k][columns[e]] += entries[e] * a[k][rows[e]];
                }
            }
        }
        return product;
    }

    /** The entries of Aᵀ·B + Bᵀ·A, to be read at these positions only. */
    Entries crossProducts(double[][] a, double[][] b, Job job) {
        double[][] left = Matrices.transpose(a);
        if (isDense()) {
            double[][] product = Matrices.multiply(left, b, job);
            return (i, j) -> product[i][j] + product[j][i];
        }
        double[][] right = Matrices.transpose(b);
        return (i, j) -> VectorOps.dot(left[i], right[j]) + VectorOps.dot(left[j], right[i]);
    }

    private double entry(int e, double[] coordinates) {
        return rows[e] == columns[e] ? coordinates[e] : coordinates[e] / ROOT_TWO;
    }

    /** Whether a whole matrix product, which vectorises, is quicker than visiting the positions. */
    private boolean isDense() {
        return size() > order + order * order / 16;
    }
}
