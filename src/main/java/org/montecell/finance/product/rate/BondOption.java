package org.montecell.finance.product.rate;

import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Observable;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/** A European option on a bond whose payments all come after the expiry. */
public record BondOption(OptionType option, double strike, double expiry, Bond bond) implements Product {
    public BondOption {
        Require.nonNegative("strike", strike);
        Require.that(
                bond.payments().get(0) > Require.nonNegative("expiry", expiry),
                "maturity",
                bond.expiry(),
                "be after expiry, " + Decimals.exact(expiry));
    }

    @Override
    public Expression presentValue(PayoffBuilder builder) {
        return builder.paid(
                option.intrinsic(
                                bond.value(maturity -> builder.observe(new Observable.ZeroBond(expiry, maturity))),
                                strike)
                        .positivePart(),
                expiry);
    }

    @Override
    public BondOption aged(double years) {
        return new BondOption(option, strike, Schedule.aged(expiry, years), bond.aged(years));
    }

    @Override
    public boolean isBounded() {
        return true;
    }
}
