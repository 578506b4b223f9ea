package org.montecell.finance.product.rate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.SwapLegs;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/**
 * The floating rate against a fixed one.
 *
 * @param side a call pays the fixed rate, and a put receives it
 */
public record Swap(OptionType side, double strike, SwapLegs legs) implements Product {
    public Swap {
        Require.finite("strike", strike);
    }

    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        return legs.cashFlows(strike, 0, builder).stream()
                .map(flow -> flow.times(builder.constant(side.sign())))
                .toList();
    }

    /** Today's curves settle it under any model, so no path is needed. */
    @Override
    public Expression presentValue(PayoffBuilder builder) {
        return builder.paid(builder.constant(value(builder.swapCurves())), 0);
    }

    private double value(SwapCurves curves) {
        return side.sign() * (legs.floatingValue(curves) - strike * legs.annuity(curves));
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return model.swapCurves().map(curves -> () -> value(curves));
    }

    @Override
    public List<AccrualPeriod> accruals() {
        return legs.accruals();
    }

    @Override
    public double expiry() {
        return legs.get(legs.size() - 1).fixing();
    }

    @Override
    public Swap fixedAt(Today today) {
        return new Swap(side, strike, legs.fixedAt(today));
    }

    @Override
    public Swap aged(double years) {
        return new Swap(side, strike, legs.aged(years));
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.BOUNDED;
    }
}
