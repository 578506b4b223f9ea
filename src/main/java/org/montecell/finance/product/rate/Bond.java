package org.montecell.finance.product.rate;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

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

    /** The amount paid on a date. */
    public double amount(int payment) {
        return coupon + (payment == payments.size() - 1 ? 1 : 0);
    }

    /** Its value, given the value of 1 paid at any time. */
    Expression value(DoubleFunction<Expression> unit) {
        return IntStream.range(0, payments.size())
                .mapToObj(k -> unit.apply(payments.get(k)).times(amount(k)))
                .reduce(Expression::plus)
                .orElseThrow();
    }

    @Override
    public Expression presentValue(PayoffBuilder builder) {
        return value(builder::deflator);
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
    public boolean isBounded() {
        return true;
    }
}
