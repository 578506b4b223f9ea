package org.montecell.math.random.quasi;

import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.montecell.math.random.points.SplitMix;

/**
 * Halton points (Jäckel, section 8.2): coordinate k of point n is n's digits in the k-th prime base, reflected about the
 * point. Scrambling is nested: each digit d becomes a·d + c, with a and c hashed from the digits before it.
 */
public final class HaltonSequence implements Coordinates {
    private static final long POINTS = 1L << DigitalSequence.BITS;

    private final int[] bases;
    private final OptionalLong key;

    /** With no key there is no scramble, and point 0 is the origin. */
    public HaltonSequence(int dimensions, OptionalLong key) {
        bases = IntStream.iterate(2, prime -> Primes.nextPrime(prime + 1))
                .limit(dimensions)
                .toArray();
        this.key = key;
    }

    @Override
    public double coordinate(long point, int dimension) {
        long base = bases[dimension];
        long hash = SplitMix.output(key.orElse(0), dimension);
        long rest = point;
        long numerator = 0;
        long denominator = 1;
        while (denominator < POINTS) {
            long digit = rest % base;
            long shown = digit;
            if (key.isPresent()) {
                long multiplier = 1 + (((hash >>> 32) * (base - 1)) >>> 32);
                long shift = ((hash & 0xffffffffL) * base) >>> 32;
                shown = (multiplier * digit + shift) % base;
                hash = SplitMix.output(hash, digit);
            }
            numerator = numerator * base + shown;
            denominator *= base;
            rest /= base;
        }
        return ((double) numerator + (key.isPresent() ? 0.5 : 0)) / (double) denominator;
    }
}
