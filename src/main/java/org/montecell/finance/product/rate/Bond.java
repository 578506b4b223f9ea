package org.montecell.finance.product.rate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.math.check.Require;

/**
 * Pays 1 at its last date, and a coupon on each date. Its price includes accrued interest.
 *
 * @param payments when it pays
 * @param coupon the amount of each coupon
 */
public record Bond(Schedule payments, double coupon) implements Product {
    public Bond {
        payments.requireSome("the bond");
        Require.finite("coupon", coupon);
    }

    public static Bond zero(double maturity) {
        return new Bond(Schedule.of("maturity", maturity), 0);
    }

    /** Coupons of rate·tenor at the maturity and every tenor before it, back to but not including {@code after}. */
    public static Bond of(double maturity, double rate, double tenor, double after) {
        double periods = (maturity - after) / Require.positive("tenor", tenor);
        int count = (int) Math.max(
                1,
                Math.ceil(Require.that(periods <= 1200, "the number of coupons", periods, "be within the limit of 1200")
                        - 1e-6));
        return rate == 0
                ? zero(maturity)
                : new Bond(
                        Schedule.of(
                                "the coupons",
                                IntStream.range(0, count)
                                        .mapToDouble(k -> maturity - (count - 1 - k) * tenor)
                                        .toArray()),
                        rate * tenor);
    }

    /** The amount paid on each date. */
    List<Double> amounts() {
        return IntStream.range(0, payments.size())
                .mapToObj(k -> coupon + (k == payments.size() - 1 ? 1 : 0))
                .toList();
    }

    /** Each is simulated to its own date, so that a bond tests the model's discounting. */
    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        List<Double> amounts = amounts();
        return IntStream.range(0, payments.size())
                .mapToObj(k -> CashFlow.at(payments.get(k), builder.constant(amounts.get(k))))
                .toList();
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        List<Double> amounts = amounts();
        return model.discountCurve()
                .map(curve -> () -> IntStream.range(0, payments.size())
                        .mapToDouble(k -> amounts.get(k) * curve.discount(payments.get(k)))
                        .reduce(0, Double::sum));
    }

    @Override
    public double expiry() {
        return payments.last();
    }

    @Override
    public Bond aged(double years) {
        return new Bond(payments.aged(years), coupon);
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.BOUNDED;
    }
}
