package org.montecell.math.random.construction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;

/**
 * The spectral construction (Jäckel, section 10.8.2), written for standardised increments.
 *
 * <p>The path is L·Z, where Z holds the increments and L(i, j) = √Δt(j) for j ≤ i. If Q holds the eigenvectors of Lᵀ·L,
 * the columns of L·Q are the principal components of the covariance L·Lᵀ. So Z is Q times the draws. Found this way, Q is
 * orthogonal to rounding however uneven the steps.
 */
final class PrincipalComponents implements PathConstruction {
    /** The set-up grows as the cube of the steps, and each path as their square. */
    private static final int MAX_STEPS = 2_000;

    private final double[][] rotation;

    PrincipalComponents(double[] times) {
        int steps = times.length;
        if (steps > MAX_STEPS) {
            throw new InvalidInputException("a path has " + Decimals.grouped(steps)
                    + " steps, but the limit for construction=pca is " + Decimals.grouped(MAX_STEPS) + ". Use bridge");
        }
        double[] roots = new double[steps];
        Arrays.setAll(roots, j -> Math.sqrt(times[j] - (j == 0 ? 0 : times[j - 1])));
        double[][] products = new double[steps][steps];
        for (int j = 0; j < steps; j++) {
            for (int k = 0; k < steps; k++) {
                products[j][k] = roots[j] * roots[k] * (steps - Math.max(j, k));
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(products);
        rotation = Matrices.transpose(
                IntStream.range(0, steps).mapToObj(eigen::vector).toArray(double[][]::new));
    }

    @Override
    public int stepOf(int rank) {
        return rank;
    }

    @Override
    public void transform(double[][] steps) {
        double[][] increments = Matrices.multiply(rotation, steps, Job.singleThreaded());
        for (int step = 0; step < steps.length; step++) {
            System.arraycopy(increments[step], 0, steps[step], 0, steps[step].length);
        }
    }
}
