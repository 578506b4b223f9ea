package org.montecell.product.rate;

import org.montecell.numerics.Require;
import org.montecell.numerics.formula.Amount;
import org.montecell.path.Today;
import org.montecell.product.Ledger;
import org.montecell.product.OptionType;
import org.montecell.product.Product;

/**
 * The right, at the first reset, to enter a swap of the simple floating rate against the strike.
 *
 * @param option a call on the swap rate is a payer swaption, and a put a receiver
 */
public record Swaption(OptionType option, double strike, Periods periods) implements Product {
    public Swaption {
        Require.finite("strike", strike);
    }

    /** The holder's value, at a reset, of the swap from that period or a later one on. */
    Amount swapValue(int reset, int period, Ledger ledger) {
        double time = periods.dates().get(reset);
        return option.intrinsic(
                periods.floatingLeg(time, period, periods.count(), ledger),
                periods.annuity(time, period, periods.count(), ledger).times(strike));
    }

    @Override
    public Amount presentValue(Ledger ledger) {
        return ledger.paid(swapValue(0, 0, ledger).positivePart(), expiry());
    }

    @Override
    public double expiry() {
        return periods.dates().get(0);
    }

    @Override
    public Swaption fixedAt(Today today) {
        return new Swaption(option, strike, periods.fixedAt(today));
    }

    @Override
    public Swaption aged(double years) {
        return new Swaption(option, strike, periods.aged(years));
    }

    @Override
    public boolean isBounded() {
        return true;
    }
}
