package org.montecell.finance.market;

import org.montecell.math.expression.Expression;

/** The right to buy or to sell. */
public enum OptionType {
    CALL,
    PUT;

    /** The option pays max(sign·(underlying - strike), 0). */
    public double sign() {
        return this == CALL ? 1 : -1;
    }

    /** How far the option is in the money, or negative. */
    public Expression intrinsic(Expression underlying, Expression strike) {
        return this == CALL ? underlying.minus(strike) : strike.minus(underlying);
    }

    public Expression intrinsic(Expression underlying, double strike) {
        return intrinsic(underlying, Expression.of(underlying.graph(), strike));
    }
}
