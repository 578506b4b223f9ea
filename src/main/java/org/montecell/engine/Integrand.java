package org.montecell.engine;

import org.montecell.market.Schedule;
import org.montecell.numerics.Workspace;
import org.montecell.path.Noise;

/** Quantities whose expectations are wanted, as functions of the noise. The {@link Sampler} knows nothing else. */
interface Integrand {
    /** One thread's means of computing the quantities. */
    interface Evaluator {
        /** Writes an array of lanes for each quantity. */
        void evaluate(Noise noise, double[][] quantities);
    }

    /** The times at which the steps of the noise end. */
    Schedule steps();

    int factors();

    int quantities();

    /** How many times each path is stepped through, for the limit on work. */
    int passes();

    Evaluator newEvaluator(Workspace workspace);
}
