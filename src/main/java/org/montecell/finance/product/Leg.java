package org.montecell.finance.product;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Today;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/** The accrual periods of a swap or cap, in order. There is at least one. */
public record Leg(List<Period> periods) {
    private static final int MAX_PERIODS = 1200;

    public Leg {
        periods = List.copyOf(periods);
    }

    /** Equal periods from start to maturity. With no notionals, each is 1. */
    public static Leg of(double start, double maturity, double tenor, List<Double> notionals) {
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

        if (!notionals.isEmpty() && notionals.size() != count) {
            throw new InvalidInputException(
                    "notionals has " + notionals.size() + " values, but there are " + count + " periods");
        }

        return new Leg(IntStream.range(0, count)
                .mapToObj(k -> Period.plain(
                        dates[k], dates[k + 1], (maturity - start) / count, notionals.isEmpty() ? 1 : notionals.get(k)))
                .toList());
    }

    public int size() {
        return periods.size();
    }

    public Period get(int period) {
        return periods.get(period);
    }

    /** When the last period ends. */
    public double end() {
        return get(size() - 1).end();
    }

    /** When each rate is set. */
    public Schedule fixings() {
        return Schedule.of(
                "the resets", periods.stream().mapToDouble(Period::fixing).toArray());
    }

    /** The periods from one up to, and not including, another. */
    public Leg slice(int from, int to) {
        return new Leg(periods.subList(from, to));
    }

    /** The value of the floating payments, at the first fixing or earlier. */
    public Expression floatingValue(double time, PayoffBuilder builder) {
        return sum(period -> period.floatingValue(time, builder));
    }

    /** The value of a fixed rate of 1. */
    public Expression annuity(double time, PayoffBuilder builder) {
        return sum(period -> period.annuity(time, builder));
    }

    /** The par rate that the periods would have with equal notionals. */
    public Expression levelParRate(double time, PayoffBuilder builder) {
        Leg level = map(Period::withUnitNotional);
        return level.floatingValue(time, builder).over(level.annuity(time, builder));
    }

    /** The value today of a fixed rate of 1. */
    public double annuity(DiscountCurve curve) {
        return periods.stream()
                .mapToDouble(period -> period.notional() * period.accrual() * curve.discount(period.payment()))
                .reduce(0, Double::sum);
    }

    /** Today's forward swap rate. */
    public double parRate(DiscountCurve curve) {
        return periods.stream()
                        .mapToDouble(period ->
                                period.notional() * (curve.discount(period.start()) - curve.discount(period.end())))
                        .reduce(0, Double::sum)
                / Require.positive("the annuity", annuity(curve));
    }

    /** The fixed payments, by time, that are worth what receiving this rate and paying the floating one is. */
    public NavigableMap<Double, Double> receiverAsBonds(double fixedRate) {
        NavigableMap<Double, Double> amounts = new TreeMap<>();
        for (Period period : periods) {
            amounts.merge(period.start(), -period.notional(), Double::sum);
            amounts.merge(period.end(), period.notional() * (1 + fixedRate * period.accrual()), Double::sum);
        }
        return amounts;
    }

    /** With a rate that is set today written in. */
    public Leg fixedAt(Today today) {
        return map(period -> period.fixedAt(today));
    }

    public Leg aged(double years) {
        return map(period -> period.aged(years));
    }

    private Leg map(UnaryOperator<Period> change) {
        return new Leg(periods.stream().map(change).toList());
    }

    private Expression sum(Function<Period, Expression> value) {
        return periods.stream().map(value).reduce(Expression::plus).orElseThrow();
    }
}
