package org.montecell.correlation;

import java.util.Arrays;
import org.montecell.execution.Job;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Lanes;
import org.montecell.numerics.Lbfgs;
import org.montecell.numerics.Matrices;

/**
 * Fits B·Bᵀ to a target in least squares, with each row of B a point on the unit sphere given by its angles (Jäckel,
 * section 6.1): b(j) = cos θ(j)·sin θ(1)···sin θ(j - 1), and the last coordinate is the product of all the sines.
 */
final class Hypersphere implements Lbfgs.Objective {
    private static final double GRADIENT_TOLERANCE = 1e-10;
    private static final int MAX_ITERATIONS = 20_000;

    private final double[][] target;
    private final int anglesPerRow;
    private final Job job;

    private Hypersphere(double[][] target, int anglesPerRow, Job job) {
        this.target = target;
        this.anglesPerRow = anglesPerRow;
        this.job = job;
    }

    /**
     * The best factors with as many columns as the start. The spectral solution has enough, since the nearest
     * correlation matrix has no more positive eigenvalues than its target. Its largest column should come last, which
     * keeps the products of sines away from zero.
     */
    static double[][] fit(double[][] target, double[][] start, Job job) {
        if (start[0].length == 1) {
            return start; // each row is 1 or -1, with no angle to turn
        }
        Hypersphere problem = new Hypersphere(target, start[0].length - 1, job);
        double[] angles = Arrays.stream(start)
                .flatMapToDouble(row -> Arrays.stream(anglesOf(row)))
                .toArray();
        Lbfgs.Outcome outcome = Lbfgs.minimise(problem, angles, GRADIENT_TOLERANCE * target.length, MAX_ITERATIONS);
        if (!outcome.converged()) {
            throw new InvalidInputException(
                    "the hypersphere method did not converge in " + outcome.iterations() + " iterations");
        }
        return problem.factors(sines(angles), cosines(angles));
    }

    /** Half the sum of squared errors E = B·Bᵀ - C, whose gradient in B is 2·E·B. */
    @Override
    public double evaluate(double[] angles, double[] gradient) {
        double[] sines = sines(angles);
        double[] cosines = cosines(angles);
        double[][] factors = factors(sines, cosines);
        double[][] errors = Matrices.gram(factors, job);
        double squares = 0;
        for (int i = 0; i < errors.length; i++) {
            Lanes.addScaled(errors[i], -1, target[i]);
            errors[i][i] = 0;
            squares += Lanes.dot(errors[i], errors[i]);
        }
        double[][] slopes = Matrices.multiply(errors, factors, job);
        for (int i = 0; i < errors.length; i++) {
            int first = i * anglesPerRow;
            // The chain rule, backwards: the slope in the product of the sines so far, then each angle's own share.
            double onwards = slopes[i][anglesPerRow];
            for (int j = anglesPerRow - 1; j >= 0; j--) {
                gradient[first + j] = 2 * (cosines[first + j] * onwards - sines[first + j] * slopes[i][j]);
                onwards = cosines[first + j] * slopes[i][j] + sines[first + j] * onwards;
            }
            double product = 1;
            for (int j = first; j < first + anglesPerRow; j++) {
                gradient[j] *= product;
                product *= sines[j];
            }
        }
        return squares / 2;
    }

    private double[][] factors(double[] sines, double[] cosines) {
        double[][] factors = new double[target.length][anglesPerRow + 1];
        for (int i = 0; i < factors.length; i++) {
            double product = 1;
            for (int j = 0; j < anglesPerRow; j++) {
                factors[i][j] = product * cosines[i * anglesPerRow + j];
                product *= sines[i * anglesPerRow + j];
            }
            factors[i][anglesPerRow] = product;
        }

        return factors;
    }

    private static double[] anglesOf(double[] row) {
        double[] angles = new double[row.length - 1];
        double rest = row[row.length - 1]; // signed for the last angle, which runs round the whole circle
        for (int j = angles.length - 1; j >= 0; j--) {
            angles[j] = StrictMath.atan2(rest, row[j]);
            rest = Math.sqrt(rest * rest + row[j] * row[j]);
        }
        return angles;
    }

    private static double[] sines(double[] angles) {
        return Arrays.stream(angles).map(StrictMath::sin).toArray();
    }

    private static double[] cosines(double[] angles) {
        return Arrays.stream(angles).map(StrictMath::cos).toArray();
    }
}
