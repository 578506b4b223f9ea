package org.montecell.finance.engine.greeks;

/** The ways to estimate a Greek (Jäckel, chapter 11). */
public enum GreekMethod {
    /** The best valid one for each Greek. */
    AUTO,
    /** Differences on recycled paths. Always valid. */
    BUMP,
    /** The derivative of each path's value. It needs a payoff that does not jump. */
    PATHWISE,
    /** The payoff times the derivative of the path's log density. It needs Black-Scholes. */
    LIKELIHOOD_RATIO,
    /** Every pathwise derivative from one backward sweep. It needs Black-Scholes and a payoff that does not jump. */
    ADJOINT
}
