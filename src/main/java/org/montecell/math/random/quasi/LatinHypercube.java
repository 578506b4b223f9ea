package org.montecell.math.random.quasi;

import org.montecell.math.random.points.SplitMix;

/**
 * A design with one point in each of n equal strata of every coordinate (McKay, Beckman and Conover, 1979).
 *
 * <p>A dimension's permutation is computed, not stored, so memory does not grow with the points. It is a Feistel cipher on
 * a power of four, repeated until it lands below n (Black and Rogaway, 2002), and then a random rotation.
 *
 * @param centred whether a point is in the middle of its stratum, or anywhere in it
 */
public record LatinHypercube(long points, long key, boolean centred) implements Coordinates {
    private static final int ROUNDS = 6;

    /** A cipher on fewer bits reaches too few permutations. */
    private static final int LEAST_HALF_WIDTH = 3;

    @Override
    public double coordinate(long point, int dimension) {
        long secret = SplitMix.output(key, dimension);
        // A bundle may run past the design, and its spare lanes need some value.
        long stratum = point % points;
        do {
            stratum = encipher(stratum, secret);
        } while (stratum >= points);
        stratum = (stratum + (SplitMix.output(secret, -1) >>> 1) % points) % points;
        double offset = centred ? 0.5 : ((double) (SplitMix.output(secret, -2 - point) >>> 32) + 0.5) * 0x1p-32;
        return Math.min(((double) stratum + offset) / (double) points, 1 - 0x1p-53);
    }

    private long encipher(long value, long secret) {
        int half = Math.max(LEAST_HALF_WIDTH, (65 - Long.numberOfLeadingZeros(points - 1)) / 2);
        long left = value >>> half;
        long right = value & ((1L << half) - 1);
        for (int round = 0; round < ROUNDS; round++) {
            long mixed = left ^ (SplitMix.output(secret, right * ROUNDS + round) >>> (64 - half));
            left = right;
            right = mixed;
        }
        return (left << half) | right;
    }
}
