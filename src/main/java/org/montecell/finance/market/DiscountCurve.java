package org.montecell.finance.market;

/** Today's prices of zero-coupon bonds. */
public interface DiscountCurve {
    /** The value today of 1 paid at {@code time}, in years. */
    double discount(double time);
}
