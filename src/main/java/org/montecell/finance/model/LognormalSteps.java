package org.montecell.finance.model;

import org.montecell.finance.path.GaussianIncrements;

/**
 * Steps in which each asset's log price moves by drift + deviation·(B·Z), where B·Bᵀ is the correlation matrix and Z the
 * step's normal draws. Likelihood ratios, adjoints and one-step survival need this form.
 */
public interface LognormalSteps {
    int assets();

    /** Whether {@link #root} has an inverse. */
    boolean isFullRank();

    double spot(int asset);

    /** The mean move of a log price over a step. */
    double drift(int asset, int step);

    double deviation(int asset, int step);

    /** B: a row for each asset and a column for each factor. */
    double[][] root();

    /** Adds scale·(B·Z) for one asset. */
    void addShock(int asset, int step, double scale, GaussianIncrements increments, double[] sum);
}
