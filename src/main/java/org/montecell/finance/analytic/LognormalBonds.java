package org.montecell.finance.analytic;

import java.util.Optional;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.market.Schedule;

/** Bond prices that are lognormal, so that options on them have Black's formula. */
public interface LognormalBonds extends DiscountCurve {
    /** Whether all bonds on one date move with a single normal variable, which Jamshidian's formula needs. */
    boolean hasOneState();

    /** The variance of the log price, at expiry, of the bond of this maturity. */
    double bondVariance(double expiry, double maturity);

    /** If two normals move all the bonds of an expiry: for each maturity, the loadings of its log price on them. */
    default Optional<double[][]> twoFactorLoadings(double expiry, Schedule maturities) {
        return Optional.empty();
    }
}
