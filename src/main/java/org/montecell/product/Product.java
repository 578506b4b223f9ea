package org.montecell.product;

import org.montecell.path.Observations;

/** A contract on a notional of 1. Immutable, valid once constructed, and unaware of any model. */
public interface Product {
    /** Asks for the observables that the contract reads, and returns the rule that turns them into money. */
    Payoff payoff(Observations observations);

    /** The time of the last payment, in years. */
    double expiry();

    /** The same contract {@code years} later, which is before its first future date. */
    Product aged(double years);

    /** Whether the payoff has a ceiling, so that paths too rare to be drawn cannot carry much of its value. */
    boolean isBounded();
}
