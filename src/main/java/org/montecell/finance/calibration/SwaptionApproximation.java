package org.montecell.finance.calibration;

import java.util.HashMap;
import java.util.Map;
import org.montecell.finance.analytic.Black;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.product.Leg;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.kernel.VectorOps;

/**
 * The volatility of a shifted swap rate in the market model, with its elasticity to each forward frozen at today's
 * value. The elasticities include the shape correction: the effect of a forward on the weights (Jäckel 12.22 and 12.24).
 */
final class SwaptionApproximation {
    private SwaptionApproximation() {}

    static double price(ForwardRates rates, SwapOption option) {
        Leg leg = option.leg();
        return leg.annuity(rates)
                * Black.price(
                        option.option(),
                        leg.parRate(rates) + rates.shift(),
                        option.strike() + rates.shift(),
                        vol(rates, leg) * Math.sqrt(option.expiry()));
    }

    static double vol(ForwardRates rates, Leg leg) {
        int first = rates.periodsTo(leg.get(0).start());
        int end = rates.periodsTo(leg.end());
        double tenor = rates.tenor();
        double rate = leg.parRate(rates);
        double annuity = leg.annuity(rates);
        Map<Integer, Double> bonds = new HashMap<>();
        leg.receiverAsBonds(rate)
                .forEach((time, amount) ->
                        bonds.merge(rates.periodsTo(time), amount * rates.discount(time), Double::sum));
        // The swap is a sum of bonds, and a forward lowers every bond after it by the same fraction.
        double[] elasticities = new double[end - first];
        double later = 0;

        for (int forward = end - 1; forward >= first; forward--) {
            later += bonds.getOrDefault(forward + 1, 0.0);
            elasticities[forward - first] = later
                    / annuity
                    * tenor
                    / (1 + tenor * rates.forwards().get(forward))
                    * rates.shifted(forward)
                    / (rate + rates.shift());
        }
        double variance = 0;
        for (int period = 0; period < first; period++) {
            double[][] loadings = rates.loadings(
                    period * tenor,
                    (period + 1) * tenor,
                    period + 1,
                    end,
                    rates.structure().factors().orElse(end));
            double[] swap = new double[loadings[0].length];
            for (int forward = first; forward < end; forward++) {
                VectorOps.addScaled(swap, elasticities[forward - first], loadings[forward - period - 1]);
            }
            variance += VectorOps.dot(swap, swap);
        }
        return first == 0 ? 0 : Math.sqrt(variance / (first * tenor));
    }
}
