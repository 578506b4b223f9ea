package org.montecell.finance.product;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.DoubleSupplier;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.CashFlowOption;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.Schedule;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/**
 * The right to enter a swap of the floating rate against the strike. A caplet is such a right on one period.
 *
 * @param option a call on the swap rate pays the strike, and a put receives it
 * @param isBermudan whether what is left of the swap may be entered at any fixing, and not just the first
 */
public record SwapOption(OptionType option, double strike, Leg leg, boolean isBermudan) {
    public SwapOption {
        Require.finite("strike", strike);
    }

    /** The first time at which it may be exercised. */
    public double expiry() {
        return leg.get(0).fixing();
    }

    public Schedule exercises() {
        return isBermudan ? leg.fixings() : Schedule.of("expiry", expiry());
    }

    /** The holder's value, at the fixing of one period, of the swap from that period or a later one on. */
    public Expression swapValue(int fixing, int from, PayoffBuilder builder) {
        double time = leg.get(fixing).fixing();
        Leg rest = leg.slice(from, leg.size());
        return option.intrinsic(
                rest.floatingValue(time, builder), rest.annuity(time, builder).times(strike));
    }

    /** The swap's net payments from a period on, on the paths where it is worth entering at that period's fixing. */
    public List<CashFlow> cashFlowsIfEntered(int from, PayoffBuilder builder) {
        Expression entered = swapValue(from, from, builder).step();
        return leg.periods().stream()
                .skip(from)
                .map(period -> period.interest(option.intrinsic(period.rate(period.fixing(), builder), strike))
                        .times(entered))
                .toList();
    }

    /** A payer swaption is a put on the fixed payments and the repayments of notional, struck at the first notional. */
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        NavigableMap<Double, Double> amounts = leg.receiverAsBonds(strike);
        SortedMap<Double, Double> later = amounts.tailMap(expiry(), false);
        return isBermudan
                ? Optional.empty()
                : model.valueOf(new CashFlowOption(
                        option == OptionType.CALL ? OptionType.PUT : OptionType.CALL,
                        0 - amounts.getOrDefault(expiry(), 0.0),
                        expiry(),
                        Schedule.of("payments", Pillars.array(List.copyOf(later.keySet()))),
                        List.copyOf(later.values())));
    }
}
