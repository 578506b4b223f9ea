package org.montecell.finance.market;

import java.util.Optional;

/**
 * Today's curves, as a swap needs them. A model moves the discount curve alone. The index's growth over a period stays in
 * today's proportion to that curve's, and a payment's few days of delay are discounted at today's forward rates.
 *
 * @param projection the index's own curve, if it has one
 * @param isForTermRates whether that is of a term rate, so that an overnight rate follows the discount curve
 */
public record SwapCurves(DiscountCurve discount, Optional<DiscountCurve> projection, boolean isForTermRates) {
    public static SwapCurves of(DiscountCurve both) {
        return new SwapCurves(both, Optional.empty(), false);
    }

    /** The index's growth from start to end, over the discount curve's. */
    public double basis(double start, double end, boolean overnight) {
        if (projection.isEmpty() || (overnight && isForTermRates)) {
            return 1;
        }
        return projection.get().discount(start)
                / projection.get().discount(end)
                * discount.discount(end)
                / discount.discount(start);
    }

    /** What 1 at the payment is worth at the end of its period. */
    public double delay(double end, double payment) {
        return payment == end ? 1 : discount.discount(payment) / discount.discount(end);
    }
}
