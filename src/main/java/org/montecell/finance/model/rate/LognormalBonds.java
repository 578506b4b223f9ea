package org.montecell.finance.model.rate;

/** A model in which bond prices may be lognormal, so that options on them have Black's formula. */
public interface LognormalBonds extends RateModel {
    default boolean hasLognormalBonds() {
        return true;
    }

    /** Whether all bonds on one date move with a single normal variable, which Jamshidian's formula needs. */
    boolean hasOneState();

    /** The variance of the log price, at expiry, of the bond of this maturity. */
    double bondVariance(double expiry, double maturity);
}
