package org.montecell.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/** The eigenvalues of a symmetric matrix, largest first, and their unit eigenvectors. */
public final class SymmetricEigen {
    static {
        // Otherwise ojAlgo writes a note about the hardware to standard output, where results go.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private final double[] values;
    private final double[][] vectors;

    private SymmetricEigen(double[] values, double[][] vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    public static SymmetricEigen of(double[][] matrix) {
        int order = matrix.length;
        RawStore store = RawStore.wrap(Matrices.copy(matrix));
        Eigenvalue<Double> decomposition = Eigenvalue.R064.make(store, true);
        if (!decomposition.decompose(store)) {
            throw new InvalidInputException("the eigenvalues of the matrix could not be found");
        }
        double[] found = new double[order];
        decomposition.getEigenvalues(found, Optional.empty());
        MatrixStore<Double> columns = decomposition.getV();
        int[] descending = IntStream.range(0, order)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -found[k]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[][] vectors = new double[order][order];
        for (int k = 0; k < order; k++) {
            for (int i = 0; i < order; i++) {
                vectors[k][i] = columns.doubleValue(i, descending[k]);
            }
        }
        return new SymmetricEigen(
                Arrays.stream(descending).mapToDouble(k -> found[k]).toArray(), vectors);
    }

    public int order() {
        return values.length;
    }

    public double value(int index) {
        return values[index];
    }

    public double smallest() {
        return values[values.length - 1];
    }

    public int countAbove(double threshold) {
        return (int) Arrays.stream(values).filter(value -> value > threshold).count();
    }

    /** Entry {@code row} of eigenvector {@code index}. */
    public double component(int index, int row) {
        return vectors[index][row];
    }
}
