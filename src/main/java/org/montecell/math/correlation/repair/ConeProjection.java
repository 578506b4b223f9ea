package org.montecell.math.correlation.repair;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;

/** The nearest positive semidefinite matrix M₊ to a symmetric M, and how it moves with M. */
final class ConeProjection {
    private final double[] values;
    private final double[][] vectors;
    private final int positive;
    private final Job job;

    private ConeProjection(double[] values, double[][] vectors, Job job) {
        this.values = values;
        this.vectors = vectors;
        this.job = job;
        positive = (int) Arrays.stream(values).filter(value -> value > 0).count();
    }

    /** The projection of M + shift·I, from the spectrum of M. */
    static ConeProjection of(SymmetricEigen eigen, double shift, Job job) {
        job.checkpoint();
        return new ConeProjection(
                Arrays.stream(eigen.values()).map(value -> value + shift).toArray(),
                IntStream.range(0, eigen.order()).mapToObj(eigen::vector).toArray(double[][]::new),
                job);
    }

    /** With a face, the projection onto the matrices whose range lies in the span of its rows. */
    static ConeProjection of(double[][] matrix, Optional<double[][]> face, Job job) {
        if (face.isEmpty()) {
            return of(SymmetricEigen.of(matrix), 0, job);
        }
        double[][] basis = face.get();
        double[][] compressed =
                Matrices.multiply(Matrices.multiply(basis, matrix, job), Matrices.transpose(basis), job);
        ConeProjection within = of(SymmetricEigen.of(compressed), 0, job);
        return new ConeProjection(within.values, Matrices.multiply(within.vectors, basis, job), job);
    }

    double largestEigenvalue() {
        return values[0];
    }

    /** The spectral norm of M, which sets the size of every rounding error. */
    double norm() {
        return Matrices.largest(values);
    }

    /** The squared Frobenius norm of M₊. */
    double squares() {
        return Arrays.stream(values, 0, positive).map(value -> value * value).sum();
    }

    /** B with Bᵀ·B = M₊. It has a row even if M₊ is 0. */
    double[][] factors() {
        double[][] factors = new double[Math.max(1, positive)][vectors[0].length];
        for (int k = 0; k < positive; k++) {
            VectorOps.addScaled(factors[k], Math.sqrt(values[k]), vectors[k]);
        }
        return factors;
    }

    /**
     * The derivative of M₊ in a direction H is P·(Ω∘(Pᵀ·H·P))·Pᵀ, where P holds the eigenvectors. Ω is 1 between two
     * positive eigenvalues, 0 between two others, and λ/(λ - μ) across (Qi and Sun, 2006). That of M₊ - M has the same
     * form, so the work can be done on whichever side has fewer eigenvalues.
     */
    final class Derivative {
        private final EntrySet entries;
        private final boolean complement;
        private final double[][] side;
        private final double[][] omega;
        private final double[][] columns = Matrices.transpose(vectors);

        Derivative(EntrySet entries) {
            this.entries = entries;
            complement = 2 * positive > values.length && values.length == columns.length;
            int from = complement ? positive : 0;
            int to = complement ? values.length : positive;
            side = Arrays.copyOfRange(vectors, from, to);
            omega = new double[side.length][values.length];
            for (int k = from; k < to; k++) {
                double own = values[k];
                // A half within the side, since the cross products count those pairs twice.
                Arrays.setAll(omega[k - from], l -> l >= from && l < to ? 0.5 : own / (own - values[l]));
            }
        }

        double[] along(double[] direction) {
            double[] change = new double[direction.length];
            if (side.length > 0) {
                double[][] inner = Matrices.multiply(entries.multiply(side, direction, job), columns, job);
                for (int k = 0; k < inner.length; k++) {
                    for (int l = 0; l < values.length; l++) {
                        inner[k][l] *= omega[k][l];
                    }
                }
                change = entries.coordinates(entries.crossProducts(side, Matrices.multiply(inner, vectors, job), job));
            }
            if (complement) {
                VectorOps.affine(0, -1, change, change);
                VectorOps.add(change, direction);
            }
            return change;
        }

        /** The derivative's own diagonal, nearly, for a preconditioner (Borsdorf and Higham, 2010). */
        double[] diagonal() {
            double[] diagonal = side.length == 0
                    ? new double[entries.size()]
                    : entries.list(
                            entries.crossProducts(squared(side), Matrices.multiply(omega, squared(vectors), job), job));
            if (complement) {
                VectorOps.affine(1, -1, diagonal, diagonal);
            }
            return diagonal;
        }
    }

    private static double[][] squared(double[][] matrix) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).map(x -> x * x).toArray())
                .toArray(double[][]::new);
    }
}
