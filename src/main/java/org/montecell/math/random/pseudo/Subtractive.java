package org.montecell.math.random.pseudo;

import org.montecell.math.random.points.SplitMix;

/**
 * Knuth's subtractive generator (Seminumerical Algorithms, 1981, section 3.6), which is Jäckel's Ran3: x(n) is x(n - 55) -
 * x(n - 24) modulo 10⁹, and the uniform is (x + ½)/10⁹.
 */
public final class Subtractive implements Source {
    private static final int LONG_LAG = 55;
    private static final int SHORT_LAG = 24;
    private static final int MODULUS = 1_000_000_000;
    private static final int GOLDEN_DIGITS = 161_803_398;
    private static final int WARM_UP = 4 * LONG_LAG;

    private final int[] recent;
    private int oldest;

    private Subtractive(int[] recent, int oldest) {
        this.recent = recent;
        this.oldest = oldest;
    }

    /** The seed starts a Fibonacci-like run of differences, which is scattered over the lags 21 apart. */
    public static Source seeded(long seed) {
        int[] recent = new int[LONG_LAG];
        int earlier = GOLDEN_DIGITS - (int) SplitMix.within(seed, GOLDEN_DIGITS);
        int later = 1;
        recent[LONG_LAG - 1] = earlier;
        for (int i = 1; i < LONG_LAG; i++) {
            recent[21 * i % LONG_LAG - 1] = later;
            int difference = Math.floorMod(earlier - later, MODULUS);
            earlier = later;
            later = difference;
        }
        Source source = new Subtractive(recent, 0);
        source.skip(WARM_UP);
        return source;
    }

    @Override
    public double next() {
        int value = Math.floorMod(recent[oldest] - recent[(oldest + LONG_LAG - SHORT_LAG) % LONG_LAG], MODULUS);
        recent[oldest] = value;
        oldest = (oldest + 1) % LONG_LAG;
        return (value + 0.5) / MODULUS;
    }

    @Override
    public Source copy() {
        return new Subtractive(recent.clone(), oldest);
    }
}
