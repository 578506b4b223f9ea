package org.montecell.finance.market;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.montecell.math.check.Require;

/**
 * An asset's price and carry, which fix its forwards whatever its volatility.
 *
 * @param rate discounts payments
 * @param dividend the dividend yields, or foreign rates
 * @param growth ln(forward/spot)/time from quoted forwards, which then takes the place of the rate in the drift
 */
public record AssetMarket(double spot, RateCurve rate, RateCurve dividend, Optional<RateCurve> growth) {
    public AssetMarket {
        Require.finite("spot", spot);
    }

    public static AssetMarket flat(double spot, double rate, double dividend) {
        return new AssetMarket(spot, RateCurve.flat(rate), RateCurve.flat(dividend), Optional.empty());
    }

    /** The market with these forwards, log-linear between them. */
    public static AssetMarket ofForwards(double spot, RateCurve rate, Schedule times, double[] forwards) {
        double[] growth = new double[forwards.length];
        for (int i = 0; i < growth.length; i++) {
            growth[i] = StrictMath.log(
                            Require.positive("a price in forwards", forwards[i]) / Require.positive("spot", spot))
                    / Require.positive("a time in forwards", times.get(i));
        }
        return new AssetMarket(spot, rate, RateCurve.flat(0), Optional.of(new RateCurve(times, growth)));
    }

    /** ln(forward/spot). */
    public double logGrowth(double time) {
        return growth.orElse(rate).integral(time) - dividend.integral(time);
    }

    /** The expected price at {@code time}. */
    public double forward(double time) {
        return spot * StrictMath.exp(logGrowth(time));
    }

    /** Today's value of receiving the asset at {@code time}: with no dividend, exactly the spot. */
    public double valueOfDelivery(double time) {
        return growth.isPresent() ? forward(time) * rate.discount(time) : spot * dividend.discount(time);
    }

    /** Whether the drift and the discount rate are constant. */
    public boolean isFlat() {
        return rate.isFlat()
                && dividend.isFlat()
                && growth.map(RateCurve::isFlat).orElse(true);
    }

    /** The times at which the drift may change. */
    public DoubleStream pillars() {
        return Stream.of(growth.orElse(rate), dividend)
                .flatMapToDouble(curve -> Arrays.stream(curve.pillars().toArray()));
    }

    /** The times at which the drift or the discount rate may jump. */
    public DoubleStream breaks() {
        return Stream.of(rate, dividend, growth.orElse(dividend)).flatMapToDouble(RateCurve::breaks);
    }

    /** The forwards move in proportion to the spot. */
    public AssetMarket withSpot(double price) {
        return new AssetMarket(price, rate, dividend, growth);
    }

    public AssetMarket withRate(RateCurve curve) {
        return new AssetMarket(spot, curve, dividend, growth);
    }

    public AssetMarket withDividend(RateCurve curve) {
        return new AssetMarket(spot, rate, curve, growth);
    }

    /** The quoted forwards, or none. */
    public List<Double> quotedForwards() {
        return growth.stream()
                .flatMap(curve -> Arrays.stream(curve.pillars().toArray())
                        .mapToObj(time -> spot * StrictMath.exp(curve.integral(time))))
                .toList();
    }

    /** With other forwards for the same times, if it has any. */
    public AssetMarket withQuotedForwards(List<Double> forwards) {
        return growth.map(curve -> ofForwards(spot, rate, curve.pillars(), Pillars.array(forwards)))
                .orElse(this);
    }
}
