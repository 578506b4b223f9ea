package org.montecell.finance.engine;

import java.util.Locale;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/**
 * How the price is found.
 *
 * @param upperBoundPaths outer paths for the upper bound that a report gives for early exercise; 0 for no bound
 * @param varianceMatching whether a tree matches the variance of each forward, in place of that of its logarithm
 */
public record Algorithm(Method method, Exercise exercise, long upperBoundPaths, boolean varianceMatching) {
    public static final Algorithm DEFAULT = new Algorithm(Method.MONTE_CARLO, Exercise.REGRESSION, 0, false);

    /** The numerical method. */
    public enum Method {
        MONTE_CARLO,
        /** Coupled levels of ever finer steps. */
        MULTILEVEL,
        /** Levels in steps and in Fourier modes separately. */
        MULTI_INDEX,
        /** A non-recombining tree, for swaptions in the market model. */
        TREE,
        /** Finite differences, for a model of one state. */
        PDE;

        public boolean hasLevels() {
            return this == MULTILEVEL || this == MULTI_INDEX;
        }
    }

    /** The form of a simulated exercise rule. */
    public enum Exercise {
        REGRESSION,
        BOUNDARY
    }

    public Algorithm {
        Require.that(
                upperBoundPaths == 0 || (upperBoundPaths >= 2 && upperBoundPaths <= 1_000_000),
                "upper_bound_paths",
                (double) upperBoundPaths,
                "be from 2 to a million");
        if (upperBoundPaths > 0 && method != Method.MONTE_CARLO) {
            throw new InvalidInputException("upper_bound is true, but that needs method=monte_carlo");
        }
        if (varianceMatching && method != Method.TREE) {
            throw new InvalidInputException("variance_matching is true, but that needs method=tree");
        }
    }

    /** Refuses the other methods, for a function that has only this one. */
    public void requireMonteCarlo() {
        if (method != Method.MONTE_CARLO) {
            throw new InvalidInputException(
                    "method is " + method.name().toLowerCase(Locale.ROOT) + ", but this function needs monte_carlo");
        }
    }
}
