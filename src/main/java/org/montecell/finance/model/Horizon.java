package org.montecell.finance.model;

/**
 * The time scales of a product, from which a model sizes its bumps.
 *
 * @param smoothingTime the payoff's kinks are blurred by about the total volatility at this time
 * @param expiry the time of the last payment
 * @param reach the latest maturity of any bond that it reads, or else the expiry
 */
public record Horizon(double smoothingTime, double expiry, double reach) {
    /** A bump moves what is simulated by this fraction of its standard deviation. */
    private static final double BUMP_IN_DEVIATIONS = 0.05;

    /** Smaller bumps would leave a second difference that is mostly rounding. */
    private static final double MIN_BUMP = 1e-5;

    /** How far a bump should move the log of what the model simulates. */
    public double logBump(Model model) {
        return Math.max(MIN_BUMP, BUMP_IN_DEVIATIONS * Math.min(1, model.totalVolatility(smoothingTime)));
    }

    /** The expiry, or one year if that is today. */
    public double years() {
        return expiry > 0 ? expiry : 1;
    }
}
