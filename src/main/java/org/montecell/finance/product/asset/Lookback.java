package org.montecell.finance.product.asset;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.BarrierFormulas;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/**
 * An option on the highest or lowest price seen. With a strike, a call pays max(highest - strike, 0) and a put
 * max(strike - lowest, 0). Without one, a call pays max(S - lowest, 0) and a put max(highest - S, 0), for the price S
 * at expiry.
 *
 * @param monitoring when the price is seen; empty for all the time, today included
 * @param pastExtreme the highest or lowest so far, whichever the option uses
 */
public record Lookback(
        OptionType option,
        OptionalDouble strike,
        double expiry,
        Optional<Schedule> monitoring,
        OptionalDouble pastExtreme)
        implements Product {
    public Lookback {
        Require.nonNegative("expiry", expiry);
        strike.ifPresent(fixed -> Require.finite("strike", fixed));
        pastExtreme.ifPresent(price -> Require.finite("past_extreme", price));
        monitoring.ifPresent(dates ->
                (pastExtreme.isPresent() ? dates : dates.requireSome("monitoring")).requireEndBy("monitoring", expiry));
    }

    public boolean usesHighest() {
        return usesHighest(option, strike);
    }

    public static boolean usesHighest(OptionType option, OptionalDouble strike) {
        return strike.isPresent() == (option == OptionType.CALL);
    }

    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        builder.observations().requireOneAsset("a lookback option");
        Stream<Expression> seen = monitoring
                .map(dates -> Arrays.stream(dates.toArray()).mapToObj(time -> builder.price(0, time)))
                .orElseGet(() -> Stream.of(builder.observe(new Observable.Extreme(usesHighest(), expiry))));
        Expression extreme = Stream.concat(pastExtreme.stream().mapToObj(builder::constant), seen)
                .reduce(usesHighest() ? Expression::max : Expression::min)
                .orElseThrow();
        Expression intrinsic = strike.isPresent()
                ? option.intrinsic(extreme, strike.getAsDouble())
                : option.intrinsic(builder.price(0, expiry), extreme);
        return List.of(CashFlow.at(expiry, intrinsic.positivePart()));
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return model.lognormalAsset()
                .filter(asset -> monitoring.isEmpty() && asset.isFlat())
                .map(asset -> () -> new BarrierFormulas(asset, expiry).lookback(usesHighest(), strike, pastExtreme));
    }

    @Override
    public Optional<Product> europeanControl() {
        return European.struckAt(option, strike, expiry);
    }

    @Override
    public Lookback fixedAt(Today today) {
        if (monitoring.isPresent() && !monitoring.get().contains(0)) {
            return this;
        }
        double seen = furthest(today.spot(), pastExtreme);
        return new Lookback(option, strike, expiry, monitoring.map(Schedule::future), OptionalDouble.of(seen));
    }

    /** Past the record so far, and past the strike, the spot itself sets the payoff. */
    @Override
    public Optional<BarrierLevel> spotLimit() {
        return monitoring.isEmpty() && pastExtreme.isPresent()
                ? Optional.of(new BarrierLevel(furthest(pastExtreme.getAsDouble(), strike), usesHighest(), monitoring))
                : Optional.empty();
    }

    private double furthest(double price, OptionalDouble other) {
        return usesHighest() ? Math.max(price, other.orElse(price)) : Math.min(price, other.orElse(price));
    }

    @Override
    public Lookback aged(double years) {
        return new Lookback(
                option, strike, Schedule.aged(expiry, years), monitoring.map(dates -> dates.aged(years)), pastExtreme);
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.boundedIf(option == OptionType.PUT && strike.isPresent());
    }
}
