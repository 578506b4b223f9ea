package org.montecell.math.correlation.repair.angles;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.montecell.execution.Job;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;

/**
 * The squared changes in the sorted eigenvalues (Jäckel 6.6). Bᵀ·B = U·Λ·Uᵀ has the positive eigenvalues of B·Bᵀ, and the
 * gradient is 2·B·U·(Λ - targets)·Uᵀ.
 */
final class EigenvalueError implements ErrorMeasure {
    private final SymmetricEigen target;
    private final Job job;

    EigenvalueError(SymmetricEigen target, Job job) {
        this.target = target;
        this.job = job;
    }

    @Override
    public double evaluate(double[][] factors, double[][] slopes) {
        SymmetricEigen eigen = spectrum(factors);
        double[][] vectors = new double[eigen.order()][];
        double[][] scaled = new double[eigen.order()][eigen.order()];
        double squares = 0;
        for (int k = 0; k < vectors.length; k++) {
            double error = eigen.value(k) - target.value(k);
            vectors[k] = eigen.vector(k);
            VectorOps.addScaled(scaled[k], 2 * error, vectors[k]);
            squares += error * error;
        }
        double[][] gradient =
                Matrices.multiply(factors, Matrices.multiply(Matrices.transpose(vectors), scaled, job), job);
        System.arraycopy(gradient, 0, slopes, 0, slopes.length);
        return squares / 2;
    }

    @Override
    public double[] stiffness() {
        return DoubleStream.generate(target::order).limit(target.order()).toArray();
    }

    /** At the minimum all the positive eigenvalues fall by the same amount, and no larger target is left unmatched. */
    @Override
    public Optional<double[]> missingColumn(double[][] factors, double tolerance) {
        SymmetricEigen eigen = spectrum(factors);
        int next = eigen.order();
        double excess = next == target.order() ? 0 : target.value(next) - (target.value(0) - eigen.value(0));
        if (excess < 100 * tolerance * target.order()) {
            return Optional.empty();
        }
        double[] column = target.vector(next);
        VectorOps.divide(column, 2 / Math.sqrt(excess));
        return Optional.of(column);
    }

    private SymmetricEigen spectrum(double[][] factors) {
        return SymmetricEigen.of(Matrices.gram(Matrices.transpose(factors), job));
    }
}
