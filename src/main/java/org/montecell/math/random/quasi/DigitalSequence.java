package org.montecell.math.random.quasi;

import java.util.List;
import java.util.OptionalLong;
import org.montecell.math.random.points.PointSequence;
import org.montecell.math.random.points.PointStream;
import org.montecell.math.random.points.SplitMix;

/**
 * Sobol or Niederreiter points in Gray-code order, with 32 binary digits.
 *
 * <p>Scrambling is nested, as Owen's (1995): whether a digit flips depends on the digits before it. The flips come from
 * a hash (Laine and Karras 2011; Burley 2020). With a number's digits reversed, addition and multiplication carry only
 * from earlier digits to later ones, which is just that dependence. Every point is then uniform, and the points keep
 * their stratification. Unlike linear scrambling, it leaves errors near enough to normal for a confidence interval.
 */
public final class DigitalSequence implements PointSequence {
    static final int BITS = 32;

    private static final int WALKED_LANES = 64;

    private final List<int[]> directions;
    private final boolean scrambled;
    private final long key;

    /**
     * @param directions for each dimension, its direction numbers with the first binary digit in bit 0
     * @param key chooses the scramble. With none, point 0 is the origin, which is not inside the cube.
     */
    public DigitalSequence(List<int[]> directions, OptionalLong key) {
        this.directions = directions;
        this.scrambled = key.isPresent();
        this.key = key.orElse(0);
    }

    @Override
    public PointStream open(int lanes) {
        return new Reader(lanes);
    }

    /** Digits are held reversed, the first in bit 0, until they become a double. */
    private final class Reader implements PointStream {
        private final int[] digits;
        private long firstPoint;
        private int dimension;

        Reader(int lanes) {
            digits = new int[lanes];
        }

        @Override
        public void startBundle(long bundle) {
            firstPoint = bundle * digits.length;
            dimension = 0;
        }

        @Override
        public void nextCoordinate(double[] uniforms) {
            walk(directions.get(dimension), firstPoint, digits);
            if (scrambled) {
                for (int round = 0; round < 2; round++) {
                    long random = SplitMix.output(key, 2L * dimension + round);
                    hash(digits, (int) random, (int) (random >>> 32) | 1);
                }
            }
            reverseWithinBytes(digits);
            toUniforms(digits, scrambled ? 0.5 : 0, uniforms);
            dimension++;
        }
    }

    /**
     * In Gray-code order each point differs from the one before by a single direction number. Past the first few lanes,
     * the next h points are the first h with two direction numbers added, which is a loop that vectorises.
     */
    private static void walk(int[] directions, long firstPoint, int[] digits) {
        int x = 0;
        for (long gray = firstPoint ^ (firstPoint >>> 1); gray != 0; gray &= gray - 1) {
            x ^= directions[Long.numberOfTrailingZeros(gray)];
        }
        digits[0] = x;
        for (int i = 1; i < Math.min(WALKED_LANES, digits.length); i++) {
            x ^= directions[Integer.numberOfTrailingZeros(i)];
            digits[i] = x;
        }
        for (int half = WALKED_LANES; half < digits.length; half *= 2) {
            int level = Integer.numberOfTrailingZeros(half);
            int count = Math.min(half, digits.length - half);
            System.arraycopy(digits, 0, digits, half, count);
            flip(digits, half, half + count, directions[level] ^ directions[level - 1]);
        }
    }

    private static void flip(int[] digits, int from, int to, int mask) {
        for (int i = from; i < to; i++) {
            digits[i] ^= mask;
        }
    }

    /** The even multipliers are Vegdahl's (2021). */
    private static void hash(int[] digits, int offset, int oddMultiplier) {
        for (int i = 0; i < digits.length; i++) {
            int x = digits[i];
            x ^= x * 0x3d20adea;
            x = (x + offset) * oddMultiplier;
            x ^= x * 0x05526c56;
            digits[i] = x ^ (x * 0x53a22864);
        }
    }

    /** Java 17 does not vectorise {@code Integer.reverse}. */
    private static void reverseWithinBytes(int[] digits) {
        for (int i = 0; i < digits.length; i++) {
            int x = digits[i];
            x = ((x & 0x55555555) << 1) | ((x >>> 1) & 0x55555555);
            x = ((x & 0x33333333) << 2) | ((x >>> 2) & 0x33333333);
            digits[i] = ((x & 0x0f0f0f0f) << 4) | ((x >>> 4) & 0x0f0f0f0f);
        }
    }

    /** The offset, in units of the last digit, moves scrambled points to the middle of their cells and so off zero. */
    private static void toUniforms(int[] digits, double offset, double[] uniforms) {
        double origin = 1 - offset * 0x1p-32;
        long one = Double.doubleToRawLongBits(1);
        for (int i = 0; i < digits.length; i++) {
            uniforms[i] = Double.longBitsToDouble(one | Integer.toUnsignedLong(Integer.reverseBytes(digits[i])) << 20)
                    - origin;
        }
    }
}
