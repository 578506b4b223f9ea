package org.montecell.finance.product.rate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.Leg;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/**
 * The right, at the first fixing, to enter a swap of the simple floating rate against the strike.
 *
 * @param option a call on the swap rate is a payer swaption, and a put a receiver
 */
public record Swaption(OptionType option, double strike, Leg leg) implements Product {
    public Swaption {
        Require.finite("strike", strike);
    }

    private SwapOption terms() {
        return new SwapOption(option, strike, leg, false);
    }

    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        return terms().cashFlowsIfEntered(0, builder);
    }

    /** The swap's value at expiry stands for its payments, so no path need go further. */
    @Override
    public Expression presentValue(PayoffBuilder builder) {
        return builder.paid(terms().swapValue(0, 0, builder).positivePart(), expiry());
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return terms().closedForm(model);
    }

    @Override
    public List<SwapOption> swapOptions() {
        return List.of(terms());
    }

    @Override
    public double expiry() {
        return leg.get(0).fixing();
    }

    @Override
    public Swaption fixedAt(Today today) {
        return new Swaption(option, strike, leg.fixedAt(today));
    }

    @Override
    public Swaption aged(double years) {
        return new Swaption(option, strike, leg.aged(years));
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.BOUNDED;
    }
}
