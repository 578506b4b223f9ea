package org.montecell.finance.model;

import java.util.Optional;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.PathBundle;

/** A model prepared for one list of observables. Immutable, so all threads share it. */
public interface PathSimulator {
    TimeGrid grid();

    /** The number of independent normal draws in each step. */
    int factors();

    /** How the steps are taken, for the report: {@code exact} if there is no discretisation bias. */
    String scheme();

    /** Whether its results would change with finer steps. */
    default boolean hasStepBias() {
        return !scheme().equals("exact");
    }

    /** Fills every slot of the bundle from the noise. */
    void simulate(GaussianIncrements increments, PathBundle paths);

    /** False if the model has features narrower than a step's move. Its bias then falls only as the root of the step. */
    default boolean isResolved() {
        return true;
    }

    /** Whether it steers paths clear of a barrier, so that their payoffs move continuously. */
    default boolean steers() {
        return false;
    }

    /** Its steps, if they are those of correlated lognormal assets. */
    default Optional<LognormalSteps> lognormalSteps() {
        return Optional.empty();
    }
}
