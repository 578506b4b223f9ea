package org.montecell.finance.product.rate;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/**
 * Consecutive accrual periods of equal length.
 *
 * @param dates the first reset, and then the end of each period
 * @param tenor the accrual of each, in years
 * @param notionals one for each period
 * @param firstRate the simple rate of the first period, if it is already fixed
 */
public record Periods(Schedule dates, double tenor, List<Double> notionals, OptionalDouble firstRate) {
    private static final int MAX_PERIODS = 1200;

    public Periods {
        notionals = List.copyOf(notionals);
        notionals.forEach(notional -> Require.nonNegative("a notional", notional));
        if (notionals.size() != dates.size() - 1) {
            throw new InvalidInputException(
                    "notionals has " + notionals.size() + " values, but there are " + (dates.size() - 1) + " periods");
        }
    }

    /** From start to maturity. With no notionals, each is 1. */
    public static Periods of(double start, double maturity, double tenor, List<Double> notionals) {
        Require.that(
                maturity > Require.nonNegative("start", start),
                "maturity",
                maturity,
                "be after the start, " + Decimals.exact(start) + ": it is the time of the last payment");
        double exact = (maturity - start) / Require.positive("tenor", tenor);
        int count = (int) Math.rint(Require.that(
                exact <= MAX_PERIODS, "the number of periods", exact, "be within the limit of " + MAX_PERIODS));
        // A monthly tenor is typed to a few digits.
        Require.that(
                count >= 1 && Math.abs(exact - count) <= 1e-3 * count && Math.abs(exact - count) <= 0.05,
                "tenor",
                tenor,
                "divide the " + Decimals.rounded(maturity - start, 10) + " years from start to maturity");
        double[] dates = IntStream.rangeClosed(0, count)
                .mapToDouble(k -> k == count ? maturity : start + (maturity - start) * k / count)
                .toArray();
        return new Periods(
                Schedule.of("the periods", dates),
                (maturity - start) / count,
                notionals.isEmpty() ? Collections.nCopies(count, 1.0) : notionals,
                OptionalDouble.empty());
    }

    public int count() {
        return notionals.size();
    }

    Periods withUnitNotionals() {
        return new Periods(dates, tenor, Collections.nCopies(count(), 1.0), firstRate);
    }

    /** One period, as a schedule of its own. */
    public Periods only(int period) {
        return new Periods(
                Schedule.of("the periods", dates.get(period), dates.get(period + 1)),
                tenor,
                notionals.subList(period, period + 1),
                period == 0 ? firstRate : OptionalDouble.empty());
    }

    /** The value at {@code time}, a reset date or earlier, of the floating payments of the periods from one up to another. */
    Expression floatingLeg(double time, int from, int to, PayoffBuilder builder) {
        return IntStream.range(from, to)
                .mapToObj(k -> (k == 0 && firstRate.isPresent()
                                ? bond(time, 1, builder).times(firstRate.getAsDouble() * tenor)
                                : bond(time, k, builder).minus(bond(time, k + 1, builder)))
                        .times(notionals.get(k)))
                .reduce(Expression::plus)
                .orElseThrow();
    }

    /** The value of a fixed rate of 1 over the same periods. */
    Expression annuity(double time, int from, int to, PayoffBuilder builder) {
        return IntStream.range(from, to)
                .mapToObj(k -> bond(time, k + 1, builder).times(notionals.get(k)))
                .reduce(Expression::plus)
                .orElseThrow()
                .times(tenor);
    }

    /** The value of a fixed rate of 1, from today's discount factors. */
    public double annuity(DoubleUnaryOperator discount) {
        return tenor
                * IntStream.range(0, count())
                        .mapToDouble(k -> notionals.get(k) * discount.applyAsDouble(dates.get(k + 1)))
                        .reduce(0, Double::sum);
    }

    /** The forward swap rate, from today's discount factors. */
    public double parRate(DoubleUnaryOperator discount) {
        return IntStream.range(0, count())
                        .mapToDouble(k -> notionals.get(k)
                                * (discount.applyAsDouble(dates.get(k)) - discount.applyAsDouble(dates.get(k + 1))))
                        .reduce(0, Double::sum)
                / Require.positive("the annuity", annuity(discount));
    }

    private Expression bond(double time, int date, PayoffBuilder builder) {
        return dates.get(date) == time
                ? builder.constant(1)
                : builder.observe(new Observable.ZeroBond(time, dates.get(date)));
    }

    /** With a rate that resets today written in. */
    Periods fixedAt(Today today) {
        return dates.get(0) > 0
                ? this
                : new Periods(
                        dates,
                        tenor,
                        notionals,
                        OptionalDouble.of((1 / today.value(new Observable.ZeroBond(0, dates.get(1))) - 1) / tenor));
    }

    Periods aged(double years) {
        Require.that(
                dates.get(0) > 0 || firstRate.isPresent(),
                "the first reset",
                dates.get(0),
                "be after today, or fixed, for time to pass");
        return new Periods(dates.aged(years), tenor, notionals, firstRate);
    }
}
