package org.montecell.finance.model.rate.lmm;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.linear.Matrices;

/**
 * One time step of the market model.
 *
 * @param first the first forward that is still to reset
 * @param loadings a row for each forward from the first, and a column for each factor
 * @param covariances their products; empty where it is cheaper to go through the factors
 */
record LmmStep(int first, List<double[]> loadings, List<double[]> covariances) {
    static LmmStep of(int first, double[][] loadings) {
        boolean manyFactors = loadings.length > 0 && 4 * loadings[0].length > loadings.length;
        return new LmmStep(
                first,
                List.of(loadings),
                manyFactors ? List.of(Matrices.gram(loadings, Job.singleThreaded())) : List.of());
    }

    int alive() {
        return loadings.size();
    }

    int factors() {
        return loadings.isEmpty() ? 0 : loadings.get(0).length;
    }

    /** Writes τ·F/(1 + τ·(F - shift)), by which a forward's loading counts in the volatility of the bonds after it. */
    static void weight(double[] shifted, double tenor, double shift, double[] out) {
        double offset = 1 / tenor - shift;
        for (int i = 0; i < out.length; i++) {
            out[i] = shifted[i] / (shifted[i] + offset);
        }
    }

    /**
     * Adds a share of the drift to each log forward: the sum of weight·covariance over the forwards up to it under the
     * spot measure, and minus that over those after it under the terminal one. With few factors it keeps a running sum
     * for each, so that the cost is forwards times factors.
     */
    void addDrift(double[][] weights, boolean terminal, double share, double[][] logs, Workspace workspace) {
        int alive = alive();
        if (!covariances.isEmpty()) {
            for (int i = 0; i < alive; i++) {
                VectorOps.addCombination(
                        logs[i],
                        terminal ? -share : share,
                        covariances.get(i),
                        j -> weights[j],
                        terminal ? i + 1 : 0,
                        terminal ? alive : i + 1);
            }
            return;
        }
        try (Workspace.ScratchScope scratch = workspace.scratch()) {
            double[][] sums = IntStream.range(0, factors())
                    .mapToObj(factor -> scratch.filled(0))
                    .toArray(double[][]::new);
            for (int k = 0; k < alive; k++) {
                int i = terminal ? alive - 1 - k : k;
                int entering = terminal ? i + 1 : i;
                for (int factor = 0; factor < sums.length && entering < alive; factor++) {
                    VectorOps.addScaled(sums[factor], loadings.get(entering)[factor], weights[entering]);
                }
                VectorOps.addCombination(
                        logs[i], terminal ? -share : share, loadings.get(i), factor -> sums[factor], 0, sums.length);
            }
        }
    }
}
