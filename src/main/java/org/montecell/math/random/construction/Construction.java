package org.montecell.math.random.construction;

import org.montecell.math.random.Generator;

/** The ways to build a Brownian path from normal draws (Jäckel, section 10.8). */
public enum Construction {
    /** The end point first, then ever finer midpoints. */
    BRIDGE,
    /** One step after another. */
    INCREMENTAL,
    /** The path's principal components, the largest first. */
    PCA;

    /** The bridge gives the best Sobol dimensions the most variance. It gains nothing with pseudo-random numbers. */
    public static Construction suitedTo(Generator generator) {
        return generator.isLowDiscrepancy() ? BRIDGE : INCREMENTAL;
    }

    /** The construction for steps that end at these positive, increasing times. */
    public PathConstruction on(double[] times) {
        return switch (this) {
            case BRIDGE -> new BrownianBridge(times);
            case INCREMENTAL -> new Incremental();
            case PCA -> times.length < 2 ? new Incremental() : new PrincipalComponents(times);
        };
    }

    /** Each draw is its step's increment already. */
    private static final class Incremental implements PathConstruction {
        @Override
        public int stepOf(int rank) {
            return rank;
        }

        @Override
        public void transform(double[][] steps) {}
    }
}
