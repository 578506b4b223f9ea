package org.montecell.finance.product.asset;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.GeometricAverage;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;
import org.montecell.math.expression.Operation;

/**
 * An option on the equally weighted average A of the past and future fixings, paid at expiry. A call pays
 * max(A - strike, 0) or, with a floating strike, max(S - A, 0), where S is the price at expiry.
 *
 * @param strike empty for a floating strike
 * @param expiry the time of payment in years, at or after the last fixing
 * @param fixings the times of the fixings still to come; one at time 0 is today's spot
 * @param pastFixings the prices already fixed
 */
public record Asian(
        OptionType option,
        OptionalDouble strike,
        double expiry,
        Schedule fixings,
        Average average,
        List<Double> pastFixings)
        implements Product {
    /** How the fixings are averaged. */
    public enum Average {
        ARITHMETIC,
        GEOMETRIC
    }

    public Asian {
        strike.ifPresent(fixed -> Require.finite("strike", fixed));
        fixings.requireEndBy("fixings", Require.nonNegative("expiry", expiry));
        pastFixings = List.copyOf(pastFixings);
        pastFixings.forEach(price -> Require.that(
                price > 0 || average == Average.ARITHMETIC, "a price in past_fixings", price, "be positive"));
        if (fixings.size() + pastFixings.size() == 0) {
            throw new InvalidInputException("there is nothing to average: give fixings, past_fixings or both");
        }
    }

    /** A new fixed-strike contract with evenly spaced fixings, the last at expiry. */
    public static Asian of(OptionType option, double strike, double expiry, int fixings, Average average) {
        return new Asian(
                option,
                OptionalDouble.of(strike),
                expiry,
                Schedule.evenly("fixings", fixings, expiry),
                average,
                List.of());
    }

    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        builder.observations().requireOneAsset("an asian option");
        boolean geometric = average == Average.GEOMETRIC;
        Expression sum = builder.constant(pastSum());
        for (double time : fixings.toArray()) {
            sum = sum.plus(geometric ? builder.observe(new Observable.LogPrice(0, time)) : builder.price(0, time));
        }
        Expression mean = geometric ? sum.over(count()).apply(Operation.EXP) : sum.over(count());
        Expression intrinsic = strike.isPresent()
                ? option.intrinsic(mean, strike.getAsDouble())
                : option.intrinsic(builder.price(0, expiry), mean);
        return List.of(CashFlow.at(expiry, intrinsic.positivePart()));
    }

    /** The number of fixings, past and future. */
    private int count() {
        return fixings.size() + pastFixings.size();
    }

    /** The sum of the past fixings, or of their logarithms for a geometric average. */
    private double pastSum() {
        return pastFixings.stream()
                .map(price -> average == Average.GEOMETRIC ? StrictMath.log(price) : price)
                .reduce(0.0, Double::sum);
    }

    @Override
    public Optional<Product> geometricControl() {
        return average == Average.ARITHMETIC
                        && fixings.size() > 1
                        && pastFixings.stream().allMatch(price -> price > 0)
                ? Optional.of(new Asian(option, strike, expiry, fixings, Average.GEOMETRIC, pastFixings))
                : Optional.empty();
    }

    @Override
    public Optional<Product> europeanControl() {
        return European.struckAt(option, strike, expiry);
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return model.lognormalAsset()
                .filter(asset -> average == Average.GEOMETRIC)
                .map(asset ->
                        () -> new GeometricAverage(asset, fixings, pastSum(), count()).option(option, strike, expiry));
    }

    @Override
    public Asian fixedAt(Today today) {
        return fixings.contains(0)
                ? new Asian(
                        option,
                        strike,
                        expiry,
                        fixings.future(),
                        average,
                        Stream.concat(pastFixings.stream(), Stream.of(today.spot()))
                                .toList())
                : this;
    }

    @Override
    public Asian aged(double years) {
        return new Asian(option, strike, Schedule.aged(expiry, years), fixings.aged(years), average, pastFixings);
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.boundedIf(option == OptionType.PUT && strike.isPresent());
    }
}
