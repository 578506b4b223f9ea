package org.montecell.finance.product.rate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.expression.Expression;

/** The right, on one date, to enter a swap of the floating rate against the strike. */
public record Swaption(SwapOption terms) implements Product {
    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        return terms.cashFlowsIfEntered(0, builder);
    }

    /** The swap's value at expiry stands for its payments, so no path need go further. */
    @Override
    public Expression presentValue(PayoffBuilder builder) {
        return builder.paid(terms.swapValue(0, 0, builder).positivePart(), expiry());
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return terms.closedForm(model);
    }

    @Override
    public List<SwapOption> swapOptions() {
        return List.of(terms);
    }

    @Override
    public List<AccrualPeriod> accruals() {
        return terms.legs().accruals();
    }

    @Override
    public double expiry() {
        return terms.expiry();
    }

    @Override
    public Swaption fixedAt(Today today) {
        return new Swaption(terms.fixedAt(today));
    }

    @Override
    public Swaption aged(double years) {
        return new Swaption(terms.aged(years));
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.BOUNDED;
    }
}
