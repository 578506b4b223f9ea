package org.montecell.finance.product;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.DoubleSupplier;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.Black;
import org.montecell.finance.analytic.CashFlowOption;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.path.Today;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/**
 * The right to enter a swap of the floating rate against the strike. A caplet is such a right on one period.
 *
 * @param option a call on the swap rate pays the strike, and a put receives it
 * @param exercises when what is left of the swap may be entered
 * @param isInArrears whether it is a caplet on an overnight rate, which is exercised only once that has compounded
 */
public record SwapOption(OptionType option, double strike, SwapLegs legs, Schedule exercises, boolean isInArrears) {
    public SwapOption {
        Require.finite("strike", strike);
        exercises.requireSome("exercises");
    }

    public static SwapOption swaption(OptionType option, double strike, SwapLegs legs, Schedule exercises) {
        legs.from(exercises.last());
        return new SwapOption(option, strike, legs.from(exercises.get(0)), exercises, false);
    }

    public static SwapOption caplet(OptionType option, double strike, Period period) {
        return new SwapOption(
                option,
                strike,
                new SwapLegs(List.of(period)),
                Schedule.of("fixing", period.fixing()),
                period.reset().isCompounded());
    }

    public boolean isBermudan() {
        return exercises.size() > 1;
    }

    /** The first time at which it may be exercised. */
    public double expiry() {
        return exercises.get(0);
    }

    /** The time over which a quoted volatility acts. An average over a period has a third of that period's variance. */
    public double volatileTime() {
        return expiry() + (isInArrears ? (legs.end() - expiry()) / 3 : 0);
    }

    public SwapOption withSide(OptionType side) {
        return new SwapOption(side, strike, legs, exercises, isInArrears);
    }

    /** With its first exercise alone. */
    public SwapOption european() {
        return new SwapOption(option, strike, legs, Schedule.of("expiry", expiry()), isInArrears);
    }

    public SwapOption fixedAt(Today today) {
        return new SwapOption(option, strike, legs.fixedAt(today), exercises, isInArrears);
    }

    public SwapOption aged(double years) {
        return new SwapOption(option, strike, legs.aged(years), exercises.aged(years), isInArrears);
    }

    /** What exercise on the date of an index enters. */
    public SwapLegs entered(int date) {
        return date == 0 ? legs : legs.from(exercises.get(date));
    }

    /** The holder's value, on one date of exercise, of the swap that is entered then or on a later one. */
    public Expression swapValue(int date, int entering, PayoffBuilder builder) {
        double time = exercises.get(date);
        SwapLegs rest = entered(entering);
        return option.intrinsic(
                rest.floatingValue(time, builder), rest.annuity(time, builder).times(strike));
    }

    /** The holder's payments, if the swap is entered on a date. */
    public List<CashFlow> cashFlowsOnEntering(int date, PayoffBuilder builder) {
        return entered(date).cashFlows(strike, exercises.get(date), builder).stream()
                .map(flow -> flow.times(builder.constant(option.sign())))
                .toList();
    }

    /** The same, on the paths where that is worth doing. */
    public List<CashFlow> cashFlowsIfEntered(int date, PayoffBuilder builder) {
        Expression entered = swapValue(date, date, builder).step();
        return cashFlowsOnEntering(date, builder).stream()
                .map(flow -> flow.times(entered))
                .toList();
    }

    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return model.swapCurves().filter(any -> !isBermudan()).flatMap(curves -> {
            Period first = legs.get(0);
            if (legs.size() == 1 && first.isFixed()) {
                return Optional.of(() ->
                        Math.max(0, option.sign() * (legs.floatingValue(curves) - strike * legs.annuity(curves))));
            }
            boolean plain = legs.size() > 1 || (!isInArrears && first.start() == expiry());
            Optional<DoubleSupplier> onBonds = isInArrears ? Optional.empty() : onBonds(model, curves);
            return plain && onBonds.isPresent()
                    ? onBonds
                    : onOnePeriod(model, curves).or(() -> onBonds);
        });
    }

    /** A payer swaption is a put on the fixed payments and the repayments of notional, struck at what is due on expiry. */
    private Optional<DoubleSupplier> onBonds(AnalyticModel model, SwapCurves curves) {
        NavigableMap<Double, Double> amounts = legs.receiverAsBonds(strike, curves);
        SortedMap<Double, Double> later = amounts.tailMap(expiry(), false);
        return model.valueOf(new CashFlowOption(
                option == OptionType.CALL ? OptionType.PUT : OptionType.CALL,
                0 - amounts.getOrDefault(expiry(), 0.0),
                expiry(),
                Schedule.of("payments", Pillars.array(List.copyOf(later.keySet()))),
                List.copyOf(later.values())));
    }

    /** Black's formula, on the period's growth. */
    private Optional<DoubleSupplier> onOnePeriod(AnalyticModel model, SwapCurves curves) {
        Period period = legs.get(0);
        AccrualPeriod rest = period.rest();
        return model.growthLaw(0, isInArrears ? period.end() : expiry(), rest)
                .filter(any -> legs.size() == 1)
                .map(law -> () -> {
                    double factor = period.growthFactor(curves);
                    double growth = curves.discount().discount(rest.start())
                            / curves.discount().discount(rest.end());
                    double struck = 1 + strike * legs.fixed().get(0).accrual() - legs.spread() * period.accrual();
                    return period.notional()
                            * curves.discount().discount(period.payment())
                            * Black.price(
                                    option,
                                    factor * (growth - law.floor()),
                                    struck - factor * law.floor(),
                                    Math.sqrt(law.variance()));
                });
    }
}
