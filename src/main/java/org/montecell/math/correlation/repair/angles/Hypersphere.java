package org.montecell.math.correlation.repair.angles;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.montecell.execution.Job;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.repair.problem.RepairMethod;
import org.montecell.math.correlation.repair.problem.RepairRequest;
import org.montecell.math.correlation.repair.problem.Solution;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;
import org.montecell.math.optimisation.Lbfgs;

/**
 * Fits B·Bᵀ to a target, with each row of B a point on the unit sphere given by its angles (Jäckel, sections 6.1 and 6.3).
 * The search starts from the spectral solution, and ends where no further column would help, which makes the minimum
 * global. Only if a limit on the rank stops it first can the minimum be local.
 */
public final class Hypersphere {
    private static final int MAX_ITERATIONS = 50_000;

    /** The angles are rescaled after this many iterations, and then twice as many, as the rows move. */
    private static final int FIRST_ROUND = 50;

    private static final int LONGEST_ROUND = 1_600;

    /** A principal component with less variance than this is on its way to 0, and only slows the search. */
    private static final double SPENT = 1e-8;

    private Hypersphere() {}

    public static Solution solve(RepairRequest request, double[][] target, SymmetricEigen eigen, Job job) {
        ErrorMeasure measure = request.options().fitsEigenvalues()
                ? new EigenvalueError(eigen, job)
                : new ElementError(target, request.relativeWeights(), job);
        double[][] factors = start(request, eigen);
        if (request.maxRank() == 1) {
            return flipSigns(measure, factors, job);
        }
        boolean triangular = request.method() == RepairMethod.TRIANGULAR;
        double[] stiffness = measure.stiffness();
        double tolerance = request.options().toleranceOrDefault();
        double slopeTolerance =
                0.02 * tolerance * Math.sqrt(Arrays.stream(stiffness).min().orElseThrow());
        int limit = request.options().iterationLimit(MAX_ITERATIONS);
        int iterations = 0;
        for (int round = FIRST_ROUND; ; round = Math.min(LONGEST_ROUND, 2 * round)) {
            AngleChart chart = new AngleChart(measure, factors, triangular, stiffness, job);
            double[] variables = new double[chart.variables()];
            int steps = Lbfgs.minimise(chart, variables, slopeTolerance, Math.min(round, limit - iterations))
                    .iterations();
            iterations += steps;
            factors = principalComponents(chart.factors(variables), job);
            double residual = residual(measure, factors, stiffness);
            if (residual <= tolerance) {
                Optional<double[]> column = factors[0].length < request.maxRank()
                        ? measure.missingColumn(factors, tolerance)
                        : Optional.empty();
                if (column.isEmpty()) {
                    return new Solution(Matrices.gram(factors, job), iterations);
                }
                factors = withFirstColumn(column.get(), factors);
            } else if (steps == 0) {
                throw failure(request, iterations, residual);
            }
            if (iterations >= limit) {
                throw failure(request, iterations, residual);
            }
            iterations += steps == 0 ? 1 : 0;
        }
    }

    private static InvalidInputException failure(RepairRequest request, int iterations, double residual) {
        return new InvalidInputException("the " + request.method().keyword() + " method did not converge in "
                + iterations + " iterations: the residual is " + Decimals.rounded(residual, 2)
                + ". Raise max_iterations or tolerance, or use nearest");
    }

    /** The same product from uncorrelated columns, the largest last, and without those that are spent. */
    private static double[][] principalComponents(double[][] factors, Job job) {
        SymmetricEigen axes = SymmetricEigen.of(Matrices.gram(Matrices.transpose(factors), job));
        int live = axes.countAbove(SPENT);
        double[][] rotation = IntStream.range(0, live)
                .mapToObj(k -> axes.vector(live - 1 - k))
                .toArray(double[][]::new);
        return Matrices.normaliseRows(Matrices.multiply(factors, Matrices.transpose(rotation), job));
    }

    private static double[][] withFirstColumn(double[] column, double[][] factors) {
        return Matrices.normaliseRows(IntStream.range(0, factors.length)
                .mapToObj(i -> DoubleStream.concat(DoubleStream.of(column[i]), Arrays.stream(factors[i]))
                        .toArray())
                .toArray(double[][]::new));
    }

    /**
     * The spectral solution. Its largest column comes last, which keeps the products of sines away from zero.
     */
    private static double[][] start(RepairRequest request, SymmetricEigen eigen) {
        int positive = eigen.countAbove(0);
        int columns = Math.min(request.maxRank(), positive);
        // Cut short, it may have an empty row, or a symmetry that the gradient never breaks. Many matrices
        // share
        // the best spectrum, so there the nudge is slight, to stay with the spectral solution.
        double nudge = request.options().fitsEigenvalues() ? 1e-6 : columns < positive ? 1e-2 : 0;
        UniformRandomProvider noise = new SplitMix64(1L);
        double[][] loadings = eigen.loadings(columns);
        double[][] factors = new double[loadings.length][columns];
        for (int i = 0; i < factors.length; i++) {
            for (int k = 0; k < columns; k++) {
                factors[i][columns - 1 - k] = loadings[i][k] + nudge * (noise.nextDouble() - 0.5);
            }
        }
        return Matrices.normaliseRows(factors);
    }

    /** The steepest slope along any row's sphere, over that row's weight. Unlike a slope in angles, it has no blind spot. */
    private static double residual(ErrorMeasure measure, double[][] factors, double[] stiffness) {
        double[][] slopes = new double[factors.length][factors[0].length];
        measure.evaluate(factors, slopes);
        for (int i = 0; i < slopes.length; i++) {
            VectorOps.addScaled(slopes[i], -VectorOps.dot(slopes[i], factors[i]), factors[i]);
            VectorOps.divide(slopes[i], stiffness[i]);
        }
        return Matrices.largest(slopes);
    }

    /** With one factor each row is 1 or -1, and has no angle to turn. Rows change sign for as long as that helps. */
    private static Solution flipSigns(ErrorMeasure measure, double[][] factors, Job job) {
        double[][] slopes = new double[factors.length][1];
        double error = measure.evaluate(factors, slopes);
        int flips = 0;
        for (int i = 0, tried = 0; tried < factors.length; i = (i + 1) % factors.length, tried++) {
            factors[i][0] *= -1;
            double flipped = measure.evaluate(factors, slopes);
            if (flipped < error * (1 - 1e-14)) {
                error = flipped;
                flips++;
                tried = 0;
            } else {
                factors[i][0] *= -1;
            }
        }
        return new Solution(Matrices.gram(factors, job), flips);
    }
}
