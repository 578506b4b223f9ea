package org.montecell.finance.product.asset;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.PriceBounds;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Observable;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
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
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        builder.observations().requireOneAsset("a european option");
        return List.of(paidOn(builder.price(0, expiry)));
    }

    /** The payment if the underlying at expiry is this. */
    CashFlow paidOn(Expression underlying) {
        return CashFlow.at(expiry, option.intrinsic(underlying, strike).positivePart());
    }

    /** The option, if there is a strike. */
    static Optional<Product> struckAt(OptionType option, OptionalDouble strike, double expiry) {
        return strike.stream()
                .<Product>mapToObj(fixed -> new European(option, fixed, expiry))
                .findFirst();
    }

    /** A call struck at 0 on a positive asset is its forward, whatever the model. */
    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        if (model.markets().size() != 1) {
            return Optional.empty();
        }
        AssetMarket market = model.markets().get(0);
        double asset = market.valueOfDelivery(expiry);
        return atExpiry(model, law -> law.option(option, strike))
                .<DoubleSupplier>map(price -> () -> PriceBounds.discounted(
                        option, asset, strike * market.rate().discount(expiry), price.getAsDouble()))
                .or(() -> option == OptionType.CALL && strike == 0 ? Optional.of(() -> asset) : Optional.empty());
    }

    /** The value today of a payment at expiry, whose mean follows from the asset's law. */
    Optional<DoubleSupplier> atExpiry(AnalyticModel model, ToDoubleFunction<TerminalLaw> mean) {
        return model.terminalLaw(expiry)
                .map(law -> () -> model.discountCurve().orElseThrow().discount(expiry) * mean.applyAsDouble(law));
    }

    @Override
    public Optional<Product> europeanControl() {
        return Optional.of(this);
    }

    @Override
    public Optional<Function<PayoffBuilder, Expression>> conditionalValue() {
        return Optional.of(builder -> {
            Expression asset =
                    builder.observe(new Observable.ConditionalForward(expiry)).times(chanceOfExercise(builder, 0.5));
            // Far in the tail both chances are the same least number, which would leave the difference negative.
            return builder.paid(
                    option.intrinsic(asset, chanceOfExercise(builder, -0.5).times(strike))
                            .positivePart(),
                    expiry);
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
    public PayoffShape shape() {
        return PayoffShape.boundedIf(option == OptionType.PUT);
    }
}
