package org.montecell.finance.product;

import org.montecell.finance.market.Schedule;
import org.montecell.math.expression.Expression;

/** A known amount, paid at a time in years. It is what is left of a contract whose outcome is settled. */
public record Payment(double amount, double expiry) implements Product {
    @Override
    public Expression presentValue(PayoffBuilder builder) {
        return builder.paid(builder.constant(amount), expiry);
    }

    @Override
    public Payment aged(double years) {
        return new Payment(amount, Schedule.aged(expiry, years));
    }

    @Override
    public boolean isBounded() {
        return true;
    }
}
