package org.montecell.finance.product;

import java.util.OptionalDouble;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/**
 * One accrual period of a swap or cap. Times are years from today.
 *
 * @param fixing when its rate is set
 * @param start when interest starts to accrue, up to {@code end}
 * @param accrual the year fraction from start to end
 * @param fixedRate its simple rate, once that is known
 */
public record Period(
        double fixing,
        double start,
        double end,
        double payment,
        double accrual,
        double notional,
        OptionalDouble fixedRate) {
    public Period {
        Require.nonNegative("a notional", notional);
    }

    /** A period that is fixed at its start and paid at its end. */
    public static Period plain(double start, double end, double accrual, double notional) {
        return new Period(start, start, end, end, accrual, notional, OptionalDouble.empty());
    }

    /** Its simple rate, as seen at its fixing or earlier. */
    public Expression rate(double time, PayoffBuilder builder) {
        return fixedRate.isPresent()
                ? builder.constant(fixedRate.getAsDouble())
                : builder.indexRate(time, start, end, accrual);
    }

    /** The interest at a rate that is known at the fixing. */
    public CashFlow interest(Expression rate) {
        return new CashFlow(fixing, payment, rate.times(notional * accrual));
    }

    /** The value, at the fixing or earlier, of the interest at its own rate. */
    Expression floatingValue(double time, PayoffBuilder builder) {
        // Lending from start to end earns the index, which spares a division.
        return fixedRate.isEmpty() && payment == end
                ? builder.bond(time, start).minus(builder.bond(time, end)).times(notional)
                : rate(time, builder).times(annuity(time, builder));
    }

    /** The value of interest at a rate of 1. */
    Expression annuity(double time, PayoffBuilder builder) {
        return builder.bond(time, payment).times(notional * accrual);
    }

    Period withUnitNotional() {
        return new Period(fixing, start, end, payment, accrual, 1, fixedRate);
    }

    /** With its rate written in, if that is set today. */
    Period fixedAt(Today today) {
        return fixing > 0 || fixedRate.isPresent()
                ? this
                : new Period(
                        fixing,
                        start,
                        end,
                        payment,
                        accrual,
                        notional,
                        OptionalDouble.of((1 / today.value(new Observable.ZeroBond(0, end)) - 1) / accrual));
    }

    Period aged(double years) {
        Require.that(
                fixing > 0 || fixedRate.isPresent(),
                "the first reset",
                fixing,
                "be after today, or fixed, for time to pass");
        return new Period(
                Schedule.aged(fixing, years),
                Schedule.aged(start, years),
                end - years,
                payment - years,
                accrual,
                notional,
                fixedRate);
    }
}
