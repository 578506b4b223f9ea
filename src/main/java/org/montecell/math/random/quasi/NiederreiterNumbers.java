package org.montecell.math.random.quasi;

import static org.montecell.math.random.quasi.DigitalSequence.BITS;

import java.util.ArrayList;
import java.util.List;

/**
 * The direction numbers of Niederreiter's sequence in base 2, with the free choices of Bratley, Fox and Niederreiter
 * (1992). Dimension k has the k-th irreducible polynomial modulo 2, held as the bits of a long.
 */
public final class NiederreiterNumbers {
    private static final List<Long> POLYNOMIALS = new ArrayList<>();
    private static final List<int[]> DIRECTIONS = new ArrayList<>();

    private NiederreiterNumbers() {}

    /** The arrays are shared: read only. */
    public static synchronized List<int[]> directions(int dimensions) {
        long candidate = POLYNOMIALS.isEmpty() ? 2 : POLYNOMIALS.get(POLYNOMIALS.size() - 1) + 1;
        for (; DIRECTIONS.size() < dimensions; candidate++) {
            if (isIrreducible(candidate)) {
                POLYNOMIALS.add(candidate);
                DIRECTIONS.add(expand(candidate));
            }
        }
        return List.copyOf(DIRECTIONS.subList(0, dimensions));
    }

    private static boolean isIrreducible(long candidate) {
        return POLYNOMIALS.stream()
                .takeWhile(factor -> 2 * degree(factor) <= degree(candidate))
                .noneMatch(factor -> remainder(candidate, factor) == 0);
    }

    /** Each power of the polynomial drives a recurrence, whose successive shifts give the next few digits. */
    private static int[] expand(long polynomial) {
        int degree = degree(polynomial);
        int[] directions = new int[BITS];
        long power = 1;
        for (int first = 0; first < BITS; first += degree) {
            power = product(power, polynomial);
            int order = first + degree;
            long terms = (1L << order) - (1L << first);
            for (int r = order; r < BITS + degree; r++) {
                terms |= (long) (Long.bitCount((terms >>> (r - order)) & power) & 1) << r;
            }
            for (int digit = first; digit < Math.min(BITS, order); digit++) {
                for (int r = 0; r < BITS; r++) {
                    directions[r] |= (int) ((terms >>> (r + digit - first)) & 1) << digit;
                }
            }
        }
        return directions;
    }

    private static int degree(long polynomial) {
        return 63 - Long.numberOfLeadingZeros(polynomial);
    }

    private static long product(long a, long b) {
        long product = 0;
        for (int k = 0; k <= degree(b); k++) {
            product ^= ((b >>> k) & 1) * (a << k);
        }
        return product;
    }

    private static long remainder(long dividend, long divisor) {
        long rest = dividend;
        while (degree(rest) >= degree(divisor)) {
            rest ^= divisor << (degree(rest) - degree(divisor));
        }
        return rest;
    }
}
