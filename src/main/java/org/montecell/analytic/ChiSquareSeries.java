package org.montecell.analytic;

import org.apache.commons.math3.special.Gamma;
import org.montecell.numerics.InvalidInputException;

/** The noncentral chi-square distribution function, as a Poisson mixture summed both ways from its largest term. */
public final class ChiSquareSeries {
    private static final double MAX_NONCENTRALITY = 1e9;

    private ChiSquareSeries() {}

    public static double cdf(double x, double freedom, double noncentrality) {
        double deviations = (x - freedom - noncentrality) / Math.sqrt(2 * freedom + 4 * noncentrality + 4);
        if (x <= 0 || Math.abs(deviations) > 100) {
            return deviations > 0 ? 1 : 0;
        }
        if (noncentrality > MAX_NONCENTRALITY) {
            throw new InvalidInputException("the formula loses its accuracy with so little variance. Use MC.PRICE");
        }
        double mean = noncentrality / 2;
        double half = x / 2;
        int mode = (int) mean;
        double shape = freedom / 2 + mode;
        double centre = Gamma.regularizedGammaP(shape, half, 1e-16, Integer.MAX_VALUE);
        // P(shape) - P(shape + 1).
        double centreDrop = StrictMath.exp(shape * StrictMath.log(half) - half - Gamma.logGamma(shape + 1));
        double sum = centre;
        double weights = 1;
        double probability = centre;
        double drop = centreDrop;
        double weight = 1;
        for (int k = 1; weight > 1e-18; k++) {
            weight *= mean / (mode + k);
            probability -= drop;
            drop *= half / (shape + k);
            sum += weight * probability;
            weights += weight;
        }
        probability = centre;
        drop = centreDrop;
        weight = 1;
        for (int k = 0; k < mode && weight > 1e-18; k++) {
            weight *= (mode - k) / mean;
            drop *= (shape - k) / half;
            probability += drop;
            sum += weight * probability;
            weights += weight;
        }
        return Math.max(0, Math.min(1, sum / weights));
    }
}
