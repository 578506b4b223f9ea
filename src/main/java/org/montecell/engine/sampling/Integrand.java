package org.montecell.engine.sampling;

import org.montecell.market.Schedule;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;

/** Quantities whose expectations are wanted, as functions of the noise. The {@link Sampler} knows nothing else. */
public interface Integrand {
    /** One thread's means of computing the quantities. */
    interface Evaluator {
        /** Says which independent group of paths the next block is in. */
        default void enter(int group) {}

        /** Writes an array of lanes for each quantity. */
        void evaluate(Noise noise, double[][] quantities);

        /** Adds, for the block just evaluated, the sums of the {@link #summedQuantities} over its first lanes. */
        default void addSums(int lanes, double[] sums) {}
    }

    /** The times at which the steps of the noise end. */
    Schedule steps();

    int factors();

    int quantities();

    /** Further quantities, which are cheaper to sum over a block than to write for each path. */
    default int summedQuantities() {
        return 0;
    }

    /** How many times each path is stepped through, for the limit on work. */
    default double passes() {
        return 1;
    }

    /** About how many arrays an evaluator holds, so that blocks can narrow to fit in memory. */
    int arrays();

    Evaluator newEvaluator(Workspace workspace);
}
