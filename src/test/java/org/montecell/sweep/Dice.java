package org.montecell.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded choices. Numbers have four digits, so that a failing case is short to paste. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(4)).doubleValue();
    }

    double between(double low, double high) {
        return rounded(low + (high - low) * random.nextDouble());
    }

    /** Evenly in the logarithm. */
    double spanning(double low, double high) {
        return rounded(low * StrictMath.pow(high / low, random.nextDouble()));
    }

    int from(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    @SafeVarargs
    final <T> T among(T... choices) {
        return among(List.of(choices));
    }

    <T> T among(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    double[] several(int count, double low, double high) {
        return IntStream.range(0, count).mapToDouble(i -> between(low, high)).toArray();
    }
}
