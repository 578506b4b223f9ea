package org.montecell.math.random.distribution;

/**
 * Half a noncentral chi-square variable: a gamma variable whose shape is raised by a Poisson count.
 *
 * <p>The smaller tail is summed over the counts, in the direction in which each gamma tail is the last one plus a positive
 * step. It starts where the terms first matter, so nothing cancels and nothing underflows before the answer does.
 */
public final class NoncentralGamma extends PositiveDistribution {
    private static final double NEGLIGIBLE = 1e-17;

    private final double shape;
    private final double meanCount;

    private NoncentralGamma(double shape, double meanCount) {
        this.shape = shape;
        this.meanCount = meanCount;
    }

    /** It checks nothing: the shape must be positive, and the cost grows with the root of the mean count. */
    public static Distribution of(double shape, double meanCount) {
        return meanCount == 0 ? new StandardGamma(shape) : new NoncentralGamma(shape, meanCount);
    }

    @Override
    Tails at(double x) {
        // The count that adds most to the density.
        double peak = Math.floor(meanCount * (2 * x / (shape + Math.sqrt(shape * shape + 4 * meanCount * x))));
        boolean below = x < shape + meanCount;
        if (!(peak < 1e15) || SaddlePoint.poisson(peak, meanCount) * SaddlePoint.poisson(shape + peak, x) == 0) {
            return below ? new Tails(0, 1, 0) : new Tails(1, 0, 0);
        }
        return below ? lower(x, peak) : upper(x, peak);
    }

    private Tails lower(double x, double peak) {
        double count = peak;
        for (double share = rise(x, count); share > NEGLIGIBLE; share *= rise(x, count)) {
            count++;
        }
        Tails gamma = new StandardGamma(shape + count).at(x);
        double weight = SaddlePoint.poisson(count, meanCount);
        double tail = gamma.lower();
        double slope = gamma.slope();
        double tails = weight * tail;
        double slopes = weight * slope;
        for (; count > 0 && (count >= peak || weight * tail > NEGLIGIBLE * tails); count--) {
            weight *= count / meanCount;
            tail += slope / x;
            slope *= (shape + (count - 1)) / x;
            tails += weight * tail;
            slopes += weight * slope;
        }
        return Tails.fromLower(tails, slopes);
    }

    private Tails upper(double x, double peak) {
        double count = peak;
        for (double share = 1; count > 0 && share > NEGLIGIBLE; count--) {
            share /= rise(x, count - 1);
        }
        Tails gamma = new StandardGamma(shape + count).at(x);
        double weight = SaddlePoint.poisson(count, meanCount);
        double tail = gamma.upper();
        double slope = gamma.slope();
        double tails = weight * tail;
        double slopes = weight * slope;
        for (; count <= peak || weight * tail > NEGLIGIBLE * tails; count++) {
            weight *= meanCount / (count + 1);
            tail += slope / (shape + count);
            slope *= x / (shape + count);
            tails += weight * tail;
            slopes += weight * slope;
        }
        return Tails.fromUpper(tails, slopes);
    }

    /** The density's term for the next count, over that for this one. */
    private double rise(double x, double count) {
        return meanCount * x / ((count + 1) * (shape + count));
    }

    /** The gamma variable with the same mean and variance. */
    @Override
    double guess(double z) {
        double scale = (shape + 2 * meanCount) / (shape + meanCount);
        return scale * new StandardGamma((shape + meanCount) / scale).guess(z);
    }

    @Override
    double densityAtZero() {
        return startingLike(shape, () -> StrictMath.exp(-meanCount));
    }
}
