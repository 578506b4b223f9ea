package org.montecell.finance.model.process;

import org.montecell.math.check.Require;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.kernel.VectorOps;

/**
 * Correlated Brownian motions: dX(i) = drift(i)·dt + vol(i)·dW(i).
 *
 * <p>The factors are the principal components of the correlations, the largest first. Each gets its most important draw
 * before any gets its second (Jäckel, section 10.8.5).
 */
public final class Brownian implements MarkovProcess {
    private final double[] start;
    private final double[] drift;
    private final double[][] loadings;

    /** Each list has a value for each variable of the matrix. */
    public Brownian(double[] start, double[] drift, double[] vol, CorrelationMatrix correlation) {
        this.start = start.clone();
        this.drift = drift.clone();
        loadings = correlation.principalRoot();
        for (int i = 0; i < loadings.length; i++) {
            VectorOps.affine(0, Require.nonNegative("vol", vol[i]), loadings[i], loadings[i]);
        }
    }

    @Override
    public double[] today() {
        return start.clone();
    }

    @Override
    public int factors() {
        return loadings[0].length;
    }

    @Override
    public Transition transition(double from, double to) {
        double root = Math.sqrt(to - from);
        return (state, normals) -> {
            for (int i = 0; i < state.length; i++) {
                for (int k = 0; k < normals.length; k++) {
                    VectorOps.addAffine(
                            state[i], k == 0 ? drift[i] * (to - from) : 0, root * loadings[i][k], normals[k]);
                }
            }
        };
    }
}
