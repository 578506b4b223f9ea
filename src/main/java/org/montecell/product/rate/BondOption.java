package org.montecell.product.rate;

import org.montecell.market.Schedule;
import org.montecell.numerics.Decimals;
import org.montecell.numerics.Require;
import org.montecell.numerics.formula.Amount;
import org.montecell.path.Observable;
import org.montecell.product.Ledger;
import org.montecell.product.OptionType;
import org.montecell.product.Product;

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
    public Amount presentValue(Ledger ledger) {
        return ledger.paid(
                option.intrinsic(
                                bond.value(maturity -> ledger.observe(new Observable.ZeroBond(expiry, maturity))),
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
