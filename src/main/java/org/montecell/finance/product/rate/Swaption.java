package org.montecell.finance.product.rate;

import org.montecell.finance.market.OptionType;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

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
    Expression swapValue(int reset, int period, PayoffBuilder builder) {
        double time = periods.dates().get(reset);
        return option.intrinsic(
                periods.floatingLeg(time, period, periods.count(), builder),
                periods.annuity(time, period, periods.count(), builder).times(strike));
    }

    @Override
    public Expression presentValue(PayoffBuilder builder) {
        return builder.paid(swapValue(0, 0, builder).positivePart(), expiry());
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
