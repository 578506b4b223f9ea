package org.montecell.finance.analytic;

import org.montecell.finance.market.DiscountCurve;

/** Bond prices that are lognormal, so that options on them have Black's formula. */
public interface LognormalBonds extends DiscountCurve {
    /** Whether all bonds on one date move with a single normal variable, which Jamshidian's formula needs. */
    boolean hasOneState();

    /** The variance of the log price, at expiry, of the bond of this maturity. */
    double bondVariance(double expiry, double maturity);
}
