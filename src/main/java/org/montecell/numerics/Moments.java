package org.montecell.numerics;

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
        double origin = values[0];
        double sum = 0;
        long nonZero = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i] - origin;
            // 1 unless the magnitude's bits are all 0. A branch here would be mispredicted on every other path.
            nonZero += -(Double.doubleToRawLongBits(values[i]) & Long.MAX_VALUE) >>> 63;
        }
        double mean = origin + sum / count;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += (values[i] - mean) * (values[i] - mean);
        }
        return new Moments(count, nonZero, mean, squares);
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
