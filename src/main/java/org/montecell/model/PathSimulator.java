package org.montecell.model;

import org.montecell.path.Noise;
import org.montecell.path.PathBlock;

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

    /** Fills every slot of the block from the noise. */
    void simulate(Noise noise, PathBlock paths);

    /** Whether it steers paths clear of a barrier, so that their payoffs move continuously. */
    default boolean steers() {
        return false;
    }
}
