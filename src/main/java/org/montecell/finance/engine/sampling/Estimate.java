package org.montecell.finance.engine.sampling;

import org.apache.commons.math3.distribution.TDistribution;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.numerics.Normal;

/**
 * A simulated value and its error: that of sampling, and any other that has been measured.
 *
 * @param samples the number of independent values behind the error: paths, or scrambles of a low-discrepancy sequence
 * @param nonZeroPaths how many paths contributed anything
 */
public record Estimate(double value, double standardError, long samples, long nonZeroPaths) {
    /** Half the width of the 95% confidence interval, from Student's t. */
    public double halfWidth95() {
        long freedom = samples - 1;
        if (freedom < 10_000) {
            // No generator: the distribution is never sampled.
            return standardError * new TDistribution(null, (double) freedom, 1e-12).inverseCumulativeProbability(0.975);
        }
        // Fisher's expansion, where the incomplete beta function converges slowly.
        double z = Normal.inverse(0.975);
        return standardError * (z + (z * z * z + z) / (4.0 * freedom));
    }

    /** For so many of the product, which may be negative. */
    public Estimate times(double notional) {
        return new Estimate(value * notional, standardError * Math.abs(notional), samples, nonZeroPaths);
    }

    /** With a further, independent error. */
    public Estimate widenedBy(double error) {
        return new Estimate(value, StrictMath.hypot(standardError, error), samples, nonZeroPaths);
    }

    /** This estimate, if it is a number. */
    public Estimate requireFinite() {
        if (!Double.isFinite(value) || !Double.isFinite(standardError)) {
            throw new InvalidInputException(
                    "the simulated values overflow or are undefined. Check that rates and volatilities are decimals and times are years, "
                            + "and that no formula divides by 0 or takes the root or logarithm of a negative number");
        }
        return this;
    }
}
