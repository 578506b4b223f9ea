package org.montecell.math.random.pseudo;

import java.math.BigInteger;
import org.montecell.math.random.points.SplitMix;

/** The minimal standard of Park and Miller (1988): x becomes 16807·x modulo 2³¹ - 1, and the uniform is x over that modulus. */
public final class ParkMiller implements Source {
    static final long MULTIPLIER = 16_807;
    static final long MODULUS = Integer.MAX_VALUE;

    private long state;

    public ParkMiller(long seed) {
        state = SplitMix.within(seed, MODULUS - 1);
    }

    @Override
    public double next() {
        state = state * MULTIPLIER % MODULUS;
        return (double) state / MODULUS;
    }

    @Override
    public Source copy() {
        return new ParkMiller(state);
    }

    @Override
    public void skip(long count) {
        BigInteger leap = BigInteger.valueOf(MULTIPLIER).modPow(BigInteger.valueOf(count), BigInteger.valueOf(MODULUS));
        state = state * leap.longValue() % MODULUS;
    }

    @Override
    public boolean jumps() {
        return true;
    }

    @Override
    public long length() {
        return MODULUS - 1;
    }
}
