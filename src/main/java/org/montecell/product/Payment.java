package org.montecell.product;

import org.montecell.market.Schedule;
import org.montecell.numerics.formula.Amount;

/** A known amount, paid at a time in years. It is what is left of a contract whose outcome is settled. */
public record Payment(double amount, double expiry) implements Product {
    @Override
    public Amount presentValue(Ledger ledger) {
        return ledger.paid(ledger.constant(amount), expiry);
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
