package org.montecell.finance.engine.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Moments;

/**
 * The equally likely moves of the forwards over one step of the tree (Jäckel, sections 13.2, 13.3 and 13.6).
 *
 * @param direction 1 or -1, for the first step. It alternates from step to step, which cancels the simplex's skew.
 * @param varianceMatching whether a forward's moves are scaled to give it the relative variance of the lognormal
 */
record Branching(int factors, double direction, boolean varianceMatching) {

    /**
     * The corners of a regular simplex, with mean 0 and unit covariance: a row for each branch and a column for each factor.
     * The columns are cosine waves. The odd ones come first, and are symmetric about 0, which is the optimal alignment (13.21).
     */
    double[][] simplex() {
        int branches = factors + 1;
        int[] waves = IntStream.rangeClosed(1, factors)
                .boxed()
                .sorted(Comparator.comparing(wave -> wave % 2 == 0))
                .mapToInt(wave -> wave)
                .toArray();
        return IntStream.range(0, branches)
                .mapToObj(branch -> Arrays.stream(waves)
                        .mapToDouble(wave -> Math.sqrt(2) * StrictMath.cos(Math.PI * wave * (branch + 0.5) / branches))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A forward's growth factor on each branch of a step, up to a constant. */
    double[] growths(double[] loadings, int step) {
        double[] moves = Arrays.stream(simplex())
                .mapToDouble(corner -> (step % 2 == 0 ? direction : -direction) * VectorOps.dot(loadings, corner))
                .toArray();
        double variance = VectorOps.dot(loadings, loadings);
        DoubleFunction<double[]> scaled = scale ->
                Arrays.stream(moves).map(move -> StrictMath.exp(scale * move)).toArray();
        UnivariateFunction excess = scale -> {
            Moments moments = Moments.of(scaled.apply(scale), moves.length);
            return moments.squaredDeviations() / moves.length / (moments.mean() * moments.mean())
                    - StrictMath.expm1(variance);
        };
        if (!varianceMatching || variance < 1e-12) {
            return scaled.apply(1);
        }
        if (!(excess.value(3) > 0)) {
            throw new InvalidInputException("a step of the tree has a variance of " + Decimals.rounded(variance, 3)
                    + ", too much for its branches. Raise steps_per_year");
        }
        return scaled.apply(new BrentSolver(1e-14, 1e-14, 0).solve(200, excess, 0, 3));
    }
}
