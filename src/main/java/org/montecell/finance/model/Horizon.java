package org.montecell.finance.model;

/**
 * The time scales of a product, in years, from which a model sizes its bumps.
 *
 * @param smoothingTime the payoff's kinks are blurred by about the total volatility at this time
 * @param expiry the time at which the last payment is known
 * @param reach the latest maturity of any bond that it reads, or else the expiry
 */
public record Horizon(double smoothingTime, double expiry, double reach) {
    /** The expiry, or one year if that is today. */
    public double years() {
        return expiry > 0 ? expiry : 1;
    }
}
