package org.montecell.model;

import org.montecell.market.Schedule;
import org.montecell.path.Noise;
import org.montecell.path.PathBlock;

/** A model prepared for one list of observables. Immutable, so all threads share it. */
public interface PathSimulator {
    /** The times at which the steps end, all after today. */
    Schedule steps();

    /** The number of independent Brownian motions. */
    int factors();

    /** How the steps are taken, for the report: {@code exact} if there is no discretisation bias. */
    String scheme();

    /** Fills every slot of the block from the noise. */
    void simulate(Noise noise, PathBlock paths);
}
