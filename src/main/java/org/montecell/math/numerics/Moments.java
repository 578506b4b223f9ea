package org.montecell.math.numerics;

/**
 * A summary of a sample that can be merged with another. A constant sample has exactly its value as its mean, and
 * exactly zero variance.
 *
 * @param nonZero how many values were not zero
 * @param squaredDeviations the sum of squared deviations from the mean
 */
public record Moments(long count, long nonZero, double mean, double squaredDeviations) {
    public static final Moments EMPTY = new Moments(0, 0, 0, 0);

    /** The summary of the first {@code count} values, of which there is at least one. */
    public static Moments of(double[] values, int count) {
        double mean = values[0] + sumAbout(values[0], values, count) / count;
        long nonZero = 0;
        for (int i = 0; i < count; i++) {
            // 1 unless the magnitude's bits are all 0. A branch here would be mispredicted on every other path.
            nonZero += -(Double.doubleToRawLongBits(values[i]) & Long.MAX_VALUE) >>> 63;
        }
        return new Moments(count, nonZero, mean, squaresAbout(mean, values, count));
    }

    /** Partial sums let the processor overlap the additions, in an order that is fixed. */
    private static double sumAbout(double origin, double[] values, int count) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i < count - 1; i += 2) {
            even += values[i] - origin;
            odd += values[i + 1] - origin;
        }
        return even + odd + (i < count ? values[i] - origin : 0);
    }

    private static double squaresAbout(double mean, double[] values, int count) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i < count - 1; i += 2) {
            even += square(values[i] - mean);
            odd += square(values[i + 1] - mean);
        }
        return even + odd + (i < count ? square(values[i] - mean) : 0);
    }

    private static double square(double x) {
        return x * x;
    }

    /** The summary of both samples together (Chan, Golub and LeVeque, 1979). */
    public Moments merge(Moments other) {
        if (count == 0) {
            return other;
        }
        long total = count + other.count;
        double gap = other.mean - mean;
        double share = (double) other.count / total;
        return new Moments(
                total,
                nonZero + other.nonZero,
                mean + gap * share,
                squaredDeviations + other.squaredDeviations + gap * gap * share * count);
    }

    /** The standard error of the mean of independent values. */
    public double standardError() {
        return Math.sqrt(squaredDeviations / (count - 1) / count);
    }
}
