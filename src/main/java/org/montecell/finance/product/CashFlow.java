package org.montecell.finance.product;

import org.montecell.math.expression.Expression;

/**
 * A payment on each path, which is 0 where it is not made. Times are years from today.
 *
 * @param fixing when its amount becomes known
 * @param payment when it is paid, which is no earlier
 * @param amount positive if the holder receives it, and not discounted
 */
public record CashFlow(double fixing, double payment, Expression amount) {
    /** An amount that is paid as soon as it is known. */
    public static CashFlow at(double time, Expression amount) {
        return new CashFlow(time, time, amount);
    }

    public CashFlow times(Expression factor) {
        return new CashFlow(fixing, payment, amount.times(factor));
    }
}
