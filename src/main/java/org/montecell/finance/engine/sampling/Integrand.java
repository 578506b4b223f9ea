package org.montecell.finance.engine.sampling;

import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.kernel.Workspace;

/** Quantities whose expectations are wanted, as functions of the noise. The {@link Sampler} knows nothing else. */
public interface Integrand {
    /** One thread's means of computing the quantities. */
    interface Evaluator {
        /** Says which independent group of paths the next bundle is in. */
        default void enter(int group) {}

        /** Writes an array of lanes for each quantity. */
        void evaluate(GaussianIncrements increments, double[][] quantities);

        /** Adds, for the bundle just evaluated, the sums of the {@link #summedQuantities} over its first lanes. */
        default void addSums(int lanes, double[] sums) {}
    }

    /** The times at which the steps of the noise end. */
    Schedule steps();

    int factors();

    int quantities();

    /** Further quantities, which are cheaper to sum over a bundle than to write for each path. */
    default int summedQuantities() {
        return 0;
    }

    /** How many times each path is stepped through, for the limit on work. */
    default double passes() {
        return 1;
    }

    /** About how many arrays an evaluator holds, so that bundles can narrow to fit in memory. */
    int arrays();

    Evaluator newEvaluator(Workspace workspace);
}
