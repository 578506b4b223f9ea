package org.montecell.finance.calibration;

import org.montecell.finance.model.rate.lmm.LiborMarketModel;
import org.montecell.finance.product.rate.Periods;
import org.montecell.math.kernel.VectorOps;

/**
 * The volatility of a shifted swap rate in the market model, with its elasticity to each forward frozen at today's
 * value. The elasticities include the shape correction: the effect of a forward on the weights (Jäckel 12.22 and 12.24).
 */
final class SwaptionApproximation {
    private SwaptionApproximation() {}

    static double vol(LiborMarketModel model, Periods periods) {
        int first = model.periodsTo(periods.dates().get(0));
        int end = model.periodsTo(periods.dates().last());
        double tenor = model.tenor();
        double rate = periods.parRate(model::discount);
        double annuity = periods.annuity(model::discount);
        // The swap is a sum of bonds, and a forward lowers every bond after it by the same fraction.
        double[] elasticities = new double[end - first];
        double later = 0;
        int date = periods.count();
        for (int forward = end - 1; forward >= first; forward--) {
            if (model.periodsTo(periods.dates().get(date)) == forward + 1) {
                double next = date < periods.count() ? periods.notionals().get(date) : 0;
                later += model.discount(periods.dates().get(date))
                        * (periods.notionals().get(date - 1) * (1 + rate * periods.tenor()) - next);
                date--;
            }
            elasticities[forward - first] = later
                    / annuity
                    * tenor
                    / (1 + tenor * model.forwards().get(forward))
                    * model.shifted(forward)
                    / (rate + model.shift());
        }
        double variance = 0;
        for (int period = 0; period < first; period++) {
            double[][] loadings = model.loadings(
                    period * tenor,
                    (period + 1) * tenor,
                    period + 1,
                    end,
                    model.structure().factors().orElse(end));
            double[] swap = new double[loadings[0].length];
            for (int forward = first; forward < end; forward++) {
                VectorOps.addScaled(swap, elasticities[forward - first], loadings[forward - period - 1]);
            }
            variance += VectorOps.dot(swap, swap);
        }
        return first == 0 ? 0 : Math.sqrt(variance / (first * tenor));
    }
}
