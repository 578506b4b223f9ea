package org.montecell.finance.product.asset;

import java.util.Optional;
import java.util.function.Function;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Observable;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;
import org.montecell.math.expression.Operation;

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
    public Expression presentValue(PayoffBuilder builder) {
        builder.observations().requireOneAsset("a european option");
        return paidOn(builder.price(0, expiry), builder);
    }

    /** The present value if the underlying at expiry is this. */
    Expression paidOn(Expression underlying, PayoffBuilder builder) {
        return builder.paid(option.intrinsic(underlying, strike).positivePart(), expiry);
    }

    @Override
    public Optional<Function<PayoffBuilder, Expression>> conditionalValue() {
        return Optional.of(builder -> {
            Expression asset =
                    builder.observe(new Observable.ConditionalForward(expiry)).times(chanceOfExercise(builder, 0.5));
            return builder.paid(
                    option.intrinsic(asset, chanceOfExercise(builder, -0.5).times(strike)), expiry);
        });
    }

    /** Black's N(±d1) for a half of +0.5, and N(±d2) for -0.5, given the path of the volatility. */
    Expression chanceOfExercise(PayoffBuilder builder, double half) {
        Expression variance =
                builder.observe(new Observable.ConditionalVariance(expiry)).plus(1e-300);
        Expression moneyness = builder.observe(new Observable.ConditionalForward(expiry))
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
