package org.montecell.math.random.pseudo;

import org.montecell.math.random.points.SplitMix;

/**
 * A congruential generator behind the shuffle of Bays and Durham (1976): each output chooses which of 32 waiting numbers
 * leaves next. With Park and Miller's generator this is Jäckel's Ran1. With the two that L'Ecuyer combined (1988), the
 * second being subtracted after the shuffle, it is Ran2.
 */
public final class Shuffled implements Source {
    private static final int SLOTS = 32;
    private static final int WARM_UP = 8;
    private static final long FIRST_MULTIPLIER = 40_014;
    private static final long FIRST_MODULUS = 2_147_483_563;
    private static final long SECOND_MULTIPLIER = 40_692;
    private static final long SECOND_MODULUS = 2_147_483_399;

    private final boolean combined;
    private final long[] waiting;
    private long first;
    private long second;
    private long output;

    private Shuffled(boolean combined, long[] waiting, long first, long second) {
        this.combined = combined;
        this.waiting = waiting;
        this.first = first;
        this.second = second;
    }

    public static Source parkMiller(long seed) {
        return filled(false, SplitMix.within(seed, ParkMiller.MODULUS - 1));
    }

    public static Source lecuyer(long seed) {
        return filled(true, SplitMix.within(seed, SECOND_MODULUS - 1));
    }

    private static Source filled(boolean combined, long seed) {
        Shuffled source = new Shuffled(combined, new long[SLOTS], seed, seed);
        for (int slot = SLOTS + WARM_UP - 1; slot >= 0; slot--) {
            source.waiting[slot % SLOTS] = source.advanceFirst();
        }
        source.output = source.waiting[0];
        return source;
    }

    @Override
    public double next() {
        int slot = (int)
                (combined
                        ? output / (1 + (FIRST_MODULUS - 1) / SLOTS)
                        : output / (1 + (ParkMiller.MODULUS - 1) / SLOTS));
        output = waiting[slot];
        waiting[slot] = advanceFirst();
        if (!combined) {
            return (double) output / ParkMiller.MODULUS;
        }
        second = second * SECOND_MULTIPLIER % SECOND_MODULUS;
        output += (output > second ? 0 : FIRST_MODULUS - 1) - second;
        return (double) output / FIRST_MODULUS;
    }

    private long advanceFirst() {
        first = combined
                ? first * FIRST_MULTIPLIER % FIRST_MODULUS
                : first * ParkMiller.MULTIPLIER % ParkMiller.MODULUS;
        return first;
    }

    @Override
    public Source copy() {
        Shuffled copy = new Shuffled(combined, waiting.clone(), first, second);
        copy.output = output;
        return copy;
    }

    @Override
    public long length() {
        return combined ? Source.super.length() : ParkMiller.MODULUS - 1;
    }
}
