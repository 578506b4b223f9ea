package org.montecell.finance.engine.exercise;

import java.util.Arrays;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.LeastSquares;

/**
 * Replaces each training path's cash by a quadratic fitted to its neighbours. With exercise at any time, the gain from
 * waiting is tiny beside the luck of later dates. The few paths that get far from the boundary then carry back what all
 * their neighbours found, and not their own luck.
 */
final class CashSmoother {
    /** Neighbours are close in the index, and in one of so many slices of the first feature. */
    private static final int SLICES = 4;

    private CashSmoother() {}

    /** {@code index} and {@code cash} are of the paths from {@code first} on. */
    static void smooth(DateSample sample, int first, IndexBins bins, double[] index, double[] cash) {
        if (sample.features().isEmpty()) {
            bins.strips(1).forEach(paths -> fit(sample, first, paths, index, cash));
            return;
        }
        float[] feature = sample.features().get(0);
        for (int[] strip : bins.strips(SLICES / 2)) {
            long[] keyed = new long[strip.length];
            Arrays.setAll(keyed, k -> (long) sortable(feature[first + strip[k]]) << Integer.SIZE | strip[k]);
            Arrays.sort(keyed);
            for (int slice = 0; slice < SLICES; slice++) {
                int[] paths = Arrays.stream(keyed, slice * keyed.length / SLICES, (slice + 1) * keyed.length / SLICES)
                        .mapToInt(key -> (int) key)
                        .toArray();
                fit(sample, first, paths, index, cash);
            }
        }
    }

    /** An int in the same order as the floats. */
    private static int sortable(float value) {
        int bits = Float.floatToIntBits(value);
        return bits ^ (bits >> 31 & Integer.MAX_VALUE);
    }

    private static void fit(DateSample sample, int first, int[] paths, double[] index, double[] cash) {
        int variables = 1 + sample.features().size();
        double[][] regressors = new double[(variables + 1) * (variables + 2) / 2][paths.length];
        double[] values = new double[paths.length];
        for (int k = 0; k < paths.length; k++) {
            regressors[0][k] = 1;
            regressors[1][k] = index[paths[k]] - index[paths[0]];
            values[k] = cash[paths[k]];
        }
        int term = 1 + variables;
        for (int i = 1; i <= variables; i++) {
            if (i > 1) {
                float[] column = sample.features().get(i - 2);
                Arrays.setAll(regressors[i], k -> column[first + paths[k]] - column[first + paths[0]]);
            }
            for (int j = 1; j <= i; j++) {
                VectorOps.product(regressors[i], regressors[j], regressors[term++]);
            }
        }
        double[] fit = LeastSquares.fit(regressors, values);
        Arrays.fill(values, 0);
        VectorOps.addCombination(values, 1, fit, each -> regressors[each], 0, fit.length);
        for (int k = 0; k < paths.length; k++) {
            cash[paths[k]] = values[k];
        }
    }
}
