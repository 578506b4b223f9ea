package org.montecell.finance.product;

import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/**
 * One accrual period of a swap or cap. Times are years from today.
 *
 * @param fixing when its rate is set or, for an overnight rate, begins to compound
 * @param start from when its rate is still to be found, up to {@code end}
 * @param accrual the year fraction of the whole period
 */
public record Period(
        double fixing, double start, double end, double payment, double accrual, double notional, Period.Reset reset) {
    private static final double DAY = 1 / 365.0;

    /**
     * What is known of a period's rate.
     *
     * @param isCompounded whether it is an overnight rate, compounded daily
     * @param accrued the growth from the overnight fixings that have passed
     * @param elapsed the year fraction that those cover
     * @param rate the simple rate, once that is known
     */
    public record Reset(boolean isCompounded, double accrued, double elapsed, OptionalDouble rate) {
        public static final Reset IN_ADVANCE = inAdvance(OptionalDouble.empty());

        public static Reset inAdvance(OptionalDouble rate) {
            return new Reset(false, 1, 0, rate);
        }

        public static Reset at(double rate) {
            return inAdvance(OptionalDouble.of(rate));
        }
    }

    public Period {
        Require.nonNegative("a notional", notional);
    }

    /** A period that is fixed at its start and paid at its end. */
    public static Period plain(double start, double end, double accrual, double notional) {
        return new Period(start, start, end, end, accrual, notional, Reset.IN_ADVANCE);
    }

    public boolean isFixed() {
        return reset.rate().isPresent();
    }

    /** What is still to come of it. */
    public AccrualPeriod rest() {
        double share = start < 0 ? end / (end - start) : 1;
        return new AccrualPeriod(Math.max(0, start), end, share * (accrual - reset.elapsed()));
    }

    /** The index's growth over the period, for each unit of the discount curve's over the {@link #rest}. */
    public double growthFactor(SwapCurves curves) {
        double factor = reset.accrued() * curves.basis(Math.max(0, start), end, reset.isCompounded());
        // For theta, the moment that has passed has earned the overnight rate.
        return start >= 0
                ? factor
                : factor
                        * StrictMath.pow(
                                curves.basis(0, DAY, true) / curves.discount().discount(DAY), -start / DAY);
    }

    /** One plus its interest, as seen at its fixing or earlier. */
    public Expression growth(double time, PayoffBuilder builder) {
        return builder.bond(time, Math.max(0, start))
                .over(builder.bond(time, end))
                .times(growthFactor(builder.swapCurves()));
    }

    /** Its simple rate, as seen then. */
    public Expression rate(double time, PayoffBuilder builder) {
        return isFixed()
                ? builder.constant(reset.rate().getAsDouble())
                : growth(time, builder).minus(1).over(accrual);
    }

    /** The interest at a rate that is known at a time. A delay in paying it is discounted as {@link SwapCurves} says. */
    public CashFlow interest(Expression rate, double time, PayoffBuilder builder) {
        Expression amount = rate.times(notional * accrual);
        return new CashFlow(
                time,
                payment,
                payment == end
                        ? amount
                        : amount.times(builder.bond(time, end).over(builder.bond(time, payment)))
                                .times(builder.swapCurves().delay(end, payment)));
    }

    /** The value, at the fixing or earlier, of the interest at its own rate. Lending from start to end earns that. */
    Expression floatingValue(double time, PayoffBuilder builder) {
        SwapCurves curves = builder.swapCurves();
        return isFixed()
                ? rate(time, builder).times(annuity(time, builder))
                : builder.bond(time, Math.max(0, start))
                        .times(growthFactor(curves))
                        .minus(builder.bond(time, end))
                        .times(atEnd(curves));
    }

    /** The value of interest at a rate of 1. */
    Expression annuity(double time, PayoffBuilder builder) {
        return builder.bond(time, end).times(atEnd(builder.swapCurves()) * accrual);
    }

    /** The notional, discounted from the payment to the end. */
    double atEnd(SwapCurves curves) {
        return notional * curves.delay(end, payment);
    }

    /** Hands over the amounts, with their times, that are worth what the interest at its own rate is. */
    void floatingAsBonds(SwapCurves curves, BiConsumer<Double, Double> amounts) {
        if (isFixed()) {
            amounts.accept(end, atEnd(curves) * accrual * reset.rate().getAsDouble());
        } else {
            amounts.accept(Math.max(0, start), atEnd(curves) * growthFactor(curves));
            amounts.accept(end, -atEnd(curves));
        }
    }

    Period withUnitNotional() {
        return new Period(fixing, start, end, payment, accrual, 1, reset);
    }

    /** With its rate written in, if that is set today. */
    Period fixedAt(Today today) {
        if (fixing > 0 || isFixed() || reset.isCompounded()) {
            return this;
        }
        double growth = (start == 0 ? 1 : today.value(new Observable.ZeroBond(0, start)))
                / today.value(new Observable.ZeroBond(0, end))
                * today.swapCurves().map(this::growthFactor).orElse(1.0);
        return new Period(fixing, start, end, payment, accrual, notional, Reset.at((growth - 1) / accrual));
    }

    Period aged(double years) {
        Require.that(
                fixing > 0 || isFixed() || reset.isCompounded(),
                "the first reset",
                fixing,
                "be after today, or fixed, for time to pass");
        return new Period(
                Schedule.aged(fixing, years),
                reset.isCompounded() ? start - years : Schedule.aged(start, years),
                Schedule.aged(end, years),
                Schedule.aged(payment, years),
                accrual,
                notional,
                reset);
    }
}
