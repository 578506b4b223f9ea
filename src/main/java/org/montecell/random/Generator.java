package org.montecell.random;

/** The sources of uniform numbers. A generator and a seed fix every draw, in this and every later version. */
public enum Generator {
    /** Pseudo-random xoshiro256++: see {@link XoshiroSequence}. */
    XOSHIRO,
    /** Scrambled Sobol points: see {@link SobolSequence}. */
    SOBOL;

    /** Whether the points depend on each other, so that an error estimate needs independent randomisations. */
    public boolean isLowDiscrepancy() {
        return this == SOBOL;
    }

    /**
     * The points for a seed.
     *
     * @param points how many points will be read, which only a design such as a Latin hypercube needs to know
     * @param scramble which independent randomisation of a low-discrepancy sequence, from 0; others have only one
     */
    public PointSequence sequence(int dimensions, long points, long seed, int scramble) {
        return switch (this) {
            case XOSHIRO -> new XoshiroSequence(seed);
            case SOBOL -> SobolSequence.scrambled(dimensions, seed, scramble);
        };
    }
}
