package org.montecell.product;

import org.montecell.numerics.formula.Amount;

/** The right to buy or to sell. */
public enum OptionType {
    CALL,
    PUT;

    /** The option pays max(sign·(underlying - strike), 0). */
    public double sign() {
        return this == CALL ? 1 : -1;
    }

    /** How far the option is in the money, or negative. */
    public Amount intrinsic(Amount underlying, Amount strike) {
        return this == CALL ? underlying.minus(strike) : strike.minus(underlying);
    }

    public Amount intrinsic(Amount underlying, double strike) {
        return intrinsic(underlying, Amount.of(underlying.graph(), strike));
    }
}
