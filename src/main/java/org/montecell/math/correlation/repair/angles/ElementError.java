package org.montecell.math.correlation.repair.angles;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;

/** The weighted squared changes in the entries (Jäckel 6.5). With E = W∘(B·Bᵀ - C), the gradient is 2·E·B. */
final class ElementError implements ErrorMeasure {
    private final double[][] target;
    private final Optional<double[][]> weights;
    private final Job job;

    ElementError(double[][] target, Optional<double[][]> weights, Job job) {
        this.target = target;
        this.weights = weights;
        this.job = job;
    }

    @Override
    public double evaluate(double[][] factors, double[][] slopes) {
        double[][] errors = Matrices.gram(factors, job);
        double squares = toWeightedErrors(errors);
        double[][] halves = Matrices.multiply(errors, factors, job);
        for (int i = 0; i < slopes.length; i++) {
            VectorOps.affine(0, 2, halves[i], slopes[i]);
        }
        return squares / 2;
    }

    @Override
    public double[] stiffness() {
        return IntStream.range(0, target.length)
                .mapToDouble(i -> weights.map(w -> Arrays.stream(w[i]).sum()).orElse(target.length - 1.0))
                .map(sum -> sum > 0 ? sum : 1)
                .toArray();
    }

    /** The minimum is global if E, less the multipliers of the unit diagonal, has no negative eigenvalue (Journée et al., 2010). */
    @Override
    public Optional<double[]> missingColumn(double[][] factors, double tolerance) {
        double[][] products = Matrices.gram(factors, job);
        double[][] errors = Matrices.copy(products);
        toWeightedErrors(errors);
        double[] scales = Arrays.stream(stiffness()).map(Math::sqrt).toArray();
        for (int i = 0; i < errors.length; i++) {
            errors[i][i] = -VectorOps.dot(errors[i], products[i]);
            for (int j = 0; j < errors.length; j++) {
                errors[i][j] /= scales[i] * scales[j];
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(errors);
        if (eigen.smallest() > -100 * tolerance) {
            return Optional.empty();
        }
        double[] column = eigen.vector(errors.length - 1);
        Arrays.setAll(column, i -> column[i] / scales[i]);
        VectorOps.divide(column, 2 * Matrices.largest(column) / Math.sqrt(Math.min(1, -eigen.smallest())));
        return Optional.of(column);
    }

    /** Turns B·Bᵀ into E in place, and returns the weighted sum of squares. */
    private double toWeightedErrors(double[][] products) {
        double squares = 0;
        for (int i = 0; i < products.length; i++) {
            double[] row = products[i];
            VectorOps.addScaled(row, -1, target[i]);
            row[i] = 0;
            double[] plain = row.clone();
            if (weights.isPresent()) {
                double[] weight = weights.get()[i];
                Arrays.setAll(row, j -> weight[j] * plain[j]);
            }
            squares += VectorOps.dot(row, plain);
        }
        return squares;
    }
}
