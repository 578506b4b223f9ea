package org.montecell.finance.calibration;

import java.util.HashMap;
import java.util.Map;
import org.montecell.finance.analytic.Black;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.market.libor.ForwardPeriods;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.product.SwapLegs;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.kernel.VectorOps;

/**
 * The volatility of a shifted swap rate in the market model, with its elasticity to each forward frozen at today's
 * value. The elasticities include the shape correction: the effect of a forward on the weights (Jäckel 12.22 and 12.24).
 */
final class SwaptionApproximation {
    private SwaptionApproximation() {}

    static double price(ForwardRates rates, SwapOption option, SwapCurves curves) {
        SwapLegs legs = option.legs();
        return legs.annuity(curves)
                * Black.price(
                        option.option(),
                        legs.parRate(curves) + rates.shift(),
                        option.strike() + rates.shift(),
                        vol(rates, option, curves) * Math.sqrt(option.expiry()));
    }

    static double vol(ForwardRates rates, SwapOption option, SwapCurves curves) {
        SwapLegs legs = option.legs();
        ForwardPeriods periods = rates.periods();
        int first = rates.periodsTo(legs.get(0).start());
        int end = rates.periodsTo(legs.end());
        double rate = legs.parRate(curves);
        double annuity = legs.annuity(curves);
        Map<Integer, Double> bonds = new HashMap<>();
        legs.receiverAsBonds(rate, curves)
                .forEach((time, amount) ->
                        bonds.merge(rates.periodsTo(time), amount * rates.discount(time), Double::sum));
        // The swap is a sum of bonds, and a forward lowers every bond after it by the same fraction.
        double[] elasticities = new double[end - first];
        double later = 0;
        for (int forward = end - 1; forward >= first; forward--) {
            later += bonds.getOrDefault(forward + 1, 0.0);
            elasticities[forward - first] = later
                    / annuity
                    * periods.accrual(forward)
                    / (1 + periods.accrual(forward) * rates.forwards().get(forward))
                    * rates.shifted(forward)
                    / (rate + rates.shift());
        }
        double expiry = periods.isEven() ? periods.time(rates.periodsTo(option.expiry())) : option.expiry();
        double variance = 0;
        for (int period = 0; period < first && periods.time(period) < expiry; period++) {
            double[][] loadings = rates.loadings(
                    periods.time(period),
                    Math.min(expiry, periods.time(period + 1)),
                    period + 1,
                    end,
                    rates.structure().factors().orElse(end));
            double[] swap = new double[loadings[0].length];
            for (int forward = first; forward < end; forward++) {
                VectorOps.addScaled(swap, elasticities[forward - first], loadings[forward - period - 1]);
            }
            variance += VectorOps.dot(swap, swap);
        }
        return expiry == 0 ? 0 : Math.sqrt(variance / expiry);
    }
}
