package org.montecell.product.asset;

import java.util.Optional;
import java.util.function.Function;
import org.montecell.market.Schedule;
import org.montecell.numerics.Require;
import org.montecell.numerics.formula.Amount;
import org.montecell.numerics.formula.Operation;
import org.montecell.path.Observable;
import org.montecell.product.Ledger;
import org.montecell.product.OptionType;
import org.montecell.product.Product;

/**
 * A call or put on the asset's price at expiry, paid then.
 *
 * @param strike may be negative, as a normal price may
 * @param expiry in years
 */
public record European(OptionType option, double strike, double expiry) implements Product {
    public European {
        Require.finite("strike", strike);
        Require.nonNegative("expiry", expiry);
    }

    @Override
    public Amount presentValue(Ledger ledger) {
        ledger.observations().requireOneAsset("a european option");
        return paidOn(ledger.price(0, expiry), ledger);
    }

    /** The present value if the underlying at expiry is this. */
    Amount paidOn(Amount underlying, Ledger ledger) {
        return ledger.paid(option.intrinsic(underlying, strike).positivePart(), expiry);
    }

    @Override
    public Optional<Function<Ledger, Amount>> conditionalValue() {
        return Optional.of(ledger -> {
            Amount asset =
                    ledger.observe(new Observable.ConditionalForward(expiry)).times(chanceOfExercise(ledger, 0.5));
            return ledger.paid(
                    option.intrinsic(asset, chanceOfExercise(ledger, -0.5).times(strike)), expiry);
        });
    }

    /** Black's N(±d1) for a half of +0.5, and N(±d2) for -0.5, given the path of the volatility. */
    Amount chanceOfExercise(Ledger ledger, double half) {
        Amount variance =
                ledger.observe(new Observable.ConditionalVariance(expiry)).plus(1e-300);
        Amount moneyness = ledger.observe(new Observable.ConditionalForward(expiry))
                .over(Math.max(strike, 1e-200))
                .apply(Operation.LN);
        return moneyness
                .plus(variance.times(half))
                .over(variance.apply(Operation.SQRT))
                .times(option.sign())
                .apply(Operation.NORMAL_CDF);
    }

    @Override
    public European aged(double years) {
        return new European(option, strike, Schedule.aged(expiry, years));
    }

    @Override
    public boolean isBounded() {
        return option == OptionType.PUT;
    }
}
