package org.montecell.finance.analytic;

import org.montecell.math.check.InvalidInputException;
import org.montecell.math.random.distribution.NoncentralGamma;

/** The noncentral chi-square distribution function, over the wide range that the CEV and CIR formulas need. */
public final class ChiSquareProbability {
    private static final double MAX_NONCENTRALITY = 1e9;

    private ChiSquareProbability() {}

    public static double below(double x, double freedom, double noncentrality) {
        double deviations = (x - freedom - noncentrality) / Math.sqrt(2 * freedom + 4 * noncentrality + 4);
        if (x <= 0 || Math.abs(deviations) > 100) {
            return deviations > 0 ? 1 : 0;
        }
        if (noncentrality > MAX_NONCENTRALITY) {
            throw new InvalidInputException("the formula loses its accuracy with so little variance. Use MC.PRICE");
        }
        return NoncentralGamma.of(freedom / 2, noncentrality / 2).cdf(x / 2);
    }
}
