package org.montecell.math.random;

import java.util.OptionalLong;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.random.points.PointSequence;
import org.montecell.math.random.points.SplitMix;
import org.montecell.math.random.pseudo.ParkMiller;
import org.montecell.math.random.pseudo.Philox;
import org.montecell.math.random.pseudo.SerialSequence;
import org.montecell.math.random.pseudo.Shuffled;
import org.montecell.math.random.pseudo.Subtractive;
import org.montecell.math.random.pseudo.Twister;
import org.montecell.math.random.pseudo.XoshiroSequence;
import org.montecell.math.random.quasi.DigitalSequence;
import org.montecell.math.random.quasi.HaltonSequence;
import org.montecell.math.random.quasi.LatinHypercube;
import org.montecell.math.random.quasi.NiederreiterNumbers;
import org.montecell.math.random.quasi.SobolNumbers;

/** The sources of uniform numbers. A generator and a seed fix every draw, in this and every later version. */
public enum Generator {
    /** See {@link XoshiroSequence}. */
    XOSHIRO(Kind.PSEUDO_RANDOM),
    /** See {@link Twister}. */
    MERSENNE_TWISTER(Kind.PSEUDO_RANDOM),
    /** See {@link Philox}. */
    PHILOX(Kind.PSEUDO_RANDOM),
    /** Sobol points with Joe and Kuo's initialisation: see {@link DigitalSequence}. */
    SOBOL(Kind.LOW_DISCREPANCY),
    /** Sobol points with Jäckel's regularity-breaking initialisation: see {@link SobolNumbers}. */
    SOBOL_JAECKEL(Kind.LOW_DISCREPANCY),
    /** See {@link HaltonSequence}. */
    HALTON(Kind.LOW_DISCREPANCY),
    /** See {@link NiederreiterNumbers}. */
    NIEDERREITER(Kind.LOW_DISCREPANCY),
    /** See {@link LatinHypercube}. */
    LATIN_HYPERCUBE(Kind.LOW_DISCREPANCY),
    /** See {@link ParkMiller}. */
    PARK_MILLER(Kind.CLASSIC),
    /** See {@link Shuffled}. */
    PARK_MILLER_SHUFFLED(Kind.CLASSIC),
    /** See {@link Shuffled}. */
    LECUYER(Kind.CLASSIC),
    /** See {@link Subtractive}. */
    KNUTH(Kind.CLASSIC);

    private enum Kind {
        PSEUDO_RANDOM,
        LOW_DISCREPANCY,
        CLASSIC
    }

    /** The length of Joe and Kuo's table. The other sequences are no better beyond it. */
    private static final int MAX_DIMENSIONS = 21_201;

    private static final long MAX_POINTS = 1L << 32;

    private final Kind kind;

    Generator(Kind kind) {
        this.kind = kind;
    }

    /** Whether the points depend on each other, so that an error estimate needs independent randomisations. */
    public boolean isLowDiscrepancy() {
        return kind == Kind.LOW_DISCREPANCY;
    }

    /** Whether it is an old generator with known statistical flaws, offered only to cross-check other programs. */
    public boolean isClassic() {
        return kind == Kind.CLASSIC;
    }

    /**
     * The points for a seed.
     *
     * @param points how many points will be read: the size of a Latin hypercube, and otherwise only checked against a limit
     * @param scramble which independent randomisation of a low-discrepancy sequence, from 0; others have only one
     */
    public PointSequence sequence(int dimensions, long points, long seed, int scramble) {
        return sequence(dimensions, points, seed, OptionalLong.of(SplitMix.output(seed, scramble)));
    }

    /** With no key, a sequence is as published and starts at the origin, and a Latin hypercube has its points centred. */
    PointSequence sequence(int dimensions, long points, long seed, OptionalLong key) {
        if (isLowDiscrepancy() && this != LATIN_HYPERCUBE) {
            requireWithin(dimensions, MAX_DIMENSIONS, "dimensions");
            requireWithin(points, MAX_POINTS, "points");
        }
        return switch (this) {
            case XOSHIRO -> new XoshiroSequence(seed);
            case MERSENNE_TWISTER -> new SerialSequence(Twister.seeded(seed), dimensions, points);
            case PHILOX -> new SerialSequence(new Philox(seed), dimensions, points);
            case SOBOL -> new DigitalSequence(SobolNumbers.joeKuo(dimensions), key);
            case SOBOL_JAECKEL -> new DigitalSequence(SobolNumbers.jaeckel(dimensions), key);
            case HALTON -> new HaltonSequence(dimensions, key);
            case NIEDERREITER -> new DigitalSequence(NiederreiterNumbers.directions(dimensions), key);
            case LATIN_HYPERCUBE ->
                new LatinHypercube(Math.max(1, points), key.orElse(SplitMix.output(seed, 0)), key.isEmpty());
            case PARK_MILLER -> new SerialSequence(new ParkMiller(seed), dimensions, points);
            case PARK_MILLER_SHUFFLED -> new SerialSequence(Shuffled.parkMiller(seed), dimensions, points);
            case LECUYER -> new SerialSequence(Shuffled.lecuyer(seed), dimensions, points);
            case KNUTH -> new SerialSequence(Subtractive.seeded(seed), dimensions, points);
        };
    }

    private void requireWithin(long needed, long limit, String what) {
        if (needed > limit) {
            String family = this == HALTON ? "Halton" : this == NIEDERREITER ? "Niederreiter" : "Sobol";
            throw new InvalidInputException(Decimals.grouped(needed) + " " + what + " are needed, but the limit for "
                    + family + " numbers is " + Decimals.grouped(limit) + ". Use generator=xoshiro");
        }
    }
}
