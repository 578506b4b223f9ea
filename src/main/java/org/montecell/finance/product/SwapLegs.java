package org.montecell.finance.product;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.path.Today;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/**
 * The periods of a swap or cap that are still to be paid, in order. Each leg has at least one.
 *
 * @param periods those of the floating leg
 * @param fixed those of the fixed leg, each of which starts with a floating one
 * @param spread added to the floating rate, and not compounded
 */
public record SwapLegs(List<Period> periods, List<Period> fixed, double spread) {
    public static final int MAX_PERIODS = 1200;

    public SwapLegs {
        periods = List.copyOf(periods);
        fixed = List.copyOf(fixed);
    }

    /** Legs that share their periods. */
    public SwapLegs(List<Period> periods) {
        this(periods, periods, 0);
    }

    /** Equal periods from start to maturity. With no notionals, each is 1. */
    public static SwapLegs of(double start, double maturity, double tenor, List<Double> notionals) {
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

        return new SwapLegs(IntStream.range(0, count)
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

    /** The floating periods, as far as they are still to come. */
    public List<AccrualPeriod> accruals() {
        return periods.stream()
                .filter(period -> period.end() > 0)
                .map(Period::rest)
                .toList();
    }

    /** The fixed periods from one up to, and not including, another, with their floating ones. */
    public SwapLegs slice(int from, int to) {
        double after = from == 0 ? -1 : fixed.get(from - 1).end();
        double until = fixed.get(to - 1).end();
        return new SwapLegs(
                periods.stream()
                        .filter(period -> period.end() > after && period.end() <= until)
                        .toList(),
                fixed.subList(from, to),
                spread);
    }

    /** What is entered by exercise at a time: the fixed periods that start then or later. */
    public SwapLegs from(double time) {
        int first = (int) fixed.stream().filter(period -> period.start() < time).count();
        Require.that(first < fixed.size(), "a time of exercise", time, "not be after the start of the last period");
        return slice(first, fixed.size());
    }

    /** The value of the floating payments, at the first fixing or earlier. */
    public Expression floatingValue(double time, PayoffBuilder builder) {
        Expression value = sum(periods, period -> period.floatingValue(time, builder));
        return spread == 0
                ? value
                : value.plus(
                        sum(periods, period -> period.annuity(time, builder)).times(spread));
    }

    /** The value of a fixed rate of 1. */
    public Expression annuity(double time, PayoffBuilder builder) {
        return sum(fixed, period -> period.annuity(time, builder));
    }

    /** The par rate that the periods would have with equal notionals. */
    public Expression levelParRate(double time, PayoffBuilder builder) {
        SwapLegs level = map(Period::withUnitNotional);
        return level.floatingValue(time, builder).over(level.annuity(time, builder));
    }

    /** The value today of a fixed rate of 1. */
    public double annuity(SwapCurves curves) {
        double value = 0;
        for (Period period : fixed) {
            value += period.notional() * period.accrual() * curves.discount().discount(period.payment());
        }
        return value;
    }

    /** The value today of the floating payments. */
    public double floatingValue(SwapCurves curves) {
        double[] value = new double[1];
        floatingAsBonds(
                curves, (time, amount) -> value[0] += amount * curves.discount().discount(time));
        return value[0];
    }

    /** Today's forward swap rate. */
    public double parRate(SwapCurves curves) {
        return floatingValue(curves) / Require.positive("the annuity", annuity(curves));
    }

    private void floatingAsBonds(SwapCurves curves, BiConsumer<Double, Double> amounts) {
        for (Period period : periods) {
            period.floatingAsBonds(curves, amounts);
            if (spread != 0) {
                amounts.accept(period.end(), period.atEnd(curves) * period.accrual() * spread);
            }
        }
    }

    /** The fixed payments, by time, that are worth what receiving this rate and paying the floating one is. */
    public NavigableMap<Double, Double> receiverAsBonds(double fixedRate, SwapCurves curves) {
        NavigableMap<Double, Double> amounts = new TreeMap<>();
        floatingAsBonds(curves, (time, amount) -> amounts.merge(time, -amount, Double::sum));
        fixed.forEach(period ->
                amounts.merge(period.end(), period.atEnd(curves) * fixedRate * period.accrual(), Double::sum));
        return amounts;
    }

    /** Both legs' payments to the payer of the fixed rate, as seen at their fixings or, if that is later, at a time. */
    public List<CashFlow> cashFlows(double fixedRate, double from, PayoffBuilder builder) {
        Stream<CashFlow> received = periods.stream().map(period -> {
            double time = Math.max(from, period.fixing());
            return period.interest(period.rate(time, builder).plus(spread), time, builder);
        });
        Stream<CashFlow> paid = fixed.stream()
                .map(period -> period.interest(builder.constant(-fixedRate), Math.max(from, period.fixing()), builder));
        return Stream.concat(received, paid).toList();
    }

    /** With a rate that is set today written in. */
    public SwapLegs fixedAt(Today today) {
        return map(period -> period.fixedAt(today));
    }

    public SwapLegs aged(double years) {
        return map(period -> period.aged(years));
    }

    private SwapLegs map(UnaryOperator<Period> change) {
        return new SwapLegs(
                periods.stream().map(change).toList(),
                fixed.stream().map(change).toList(),
                spread);
    }

    private static Expression sum(List<Period> leg, Function<Period, Expression> value) {
        return leg.stream().map(value).reduce(Expression::plus).orElseThrow();
    }
}
