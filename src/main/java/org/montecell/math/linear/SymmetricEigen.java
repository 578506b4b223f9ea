package org.montecell.math.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.VectorOps;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/**
 * The eigenvalues of a symmetric matrix, largest first, and their unit eigenvectors. In each vector, the first entry
 * that is not negligible is positive.
 */
public final class SymmetricEigen {
    static {
        // Otherwise ojAlgo writes a note about the hardware to standard output, where results go.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** An entry this small may be a rounded zero, whose sign means nothing. */
    private static final double NEGLIGIBLE = 1e-8;

    /** From this order a decomposition, which ojAlgo cannot interrupt, outlasts a job's turn. */
    private static final int LONG_ORDER = 400;

    private final double[] values;
    private final double[][] vectors;

    private SymmetricEigen(double[] values, double[][] vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    public static SymmetricEigen of(double[][] matrix) {
        int order = matrix.length;
        double scale = scaleOf(matrix);
        Eigenvalue<Double> decomposition = decompose(matrix, scale, true);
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
            orient(vectors[k]);
        }
        return new SymmetricEigen(
                Arrays.stream(descending).mapToDouble(k -> scale * found[k]).toArray(), vectors);
    }

    /** The eigenvalues alone, largest first, in a fraction of the time. */
    public static double[] valuesOf(double[][] matrix) {
        double scale = scaleOf(matrix);
        double[] found = new double[matrix.length];
        decompose(matrix, scale, false).getEigenvalues(found, Optional.empty());
        Arrays.sort(found);
        return IntStream.range(0, found.length)
                .mapToDouble(k -> scale * found[found.length - 1 - k])
                .toArray();
    }

    /** A power of two, so dividing by it is exact. It keeps squares of the entries from overflow and underflow. */
    private static double scaleOf(double[][] matrix) {
        double largest = Matrices.largest(matrix);
        return largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
    }

    private static Eigenvalue<Double> decompose(double[][] matrix, double scale, boolean withVectors) {
        Job job = Job.current();
        job.reserve(MemoryUse.MATRICES, 4L * matrix.length * matrix.length * Double.BYTES);
        return matrix.length < LONG_ORDER
                ? decomposeNow(matrix, scale, withVectors)
                : job.unbroken(() -> decomposeNow(matrix, scale, withVectors));
    }

    private static Eigenvalue<Double> decomposeNow(double[][] matrix, double scale, boolean withVectors) {
        double[][] scaled = Matrices.copy(matrix);
        Arrays.stream(scaled).forEach(row -> VectorOps.divide(row, scale));
        RawStore store = RawStore.wrap(scaled);
        Eigenvalue<Double> decomposition = Eigenvalue.R064.make(store, true);
        if (!(withVectors ? decomposition.decompose(store) : decomposition.computeValuesOnly(store))) {
            throw new InvalidInputException("the eigenvalues of the matrix could not be found");
        }
        return decomposition;
    }

    private static void orient(double[] vector) {
        double leading = Arrays.stream(vector)
                .filter(entry -> Math.abs(entry) > NEGLIGIBLE)
                .findFirst()
                .orElse(1);
        VectorOps.divide(vector, Math.signum(leading));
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

    public double[] values() {
        return values.clone();
    }

    public double[] vector(int index) {
        return vectors[index].clone();
    }

    /** The leading eigenvectors as columns, each times the root of its eigenvalue, or times 0 if that is negative. */
    public double[][] loadings(int columns) {
        double[][] loadings = new double[order()][columns];
        for (int k = 0; k < columns; k++) {
            double root = Math.sqrt(Math.max(0, values[k]));
            for (int i = 0; i < loadings.length; i++) {
                loadings[i][k] = root * vectors[k][i];
            }
        }
        return loadings;
    }
}
