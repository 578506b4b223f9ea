package org.montecell.math.random.construction;

/**
 * An orthogonal map from independent normal draws, the most important first, to the standardised increments
 * ΔW/√Δt of a Brownian motion. Being orthogonal, it leaves the increments independent and standard normal.
 */
public interface PathConstruction {
    /** The step whose array receives draw number {@code rank}. */
    int stepOf(int rank);

    /** Turns the draws, an array of lanes for each step, into the increments, in place. */
    void transform(double[][] steps);
}
