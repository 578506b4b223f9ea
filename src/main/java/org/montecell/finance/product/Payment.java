package org.montecell.finance.product;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.market.Schedule;

/** A known amount, paid at a time in years. It is what is left of a contract whose outcome is settled. */
public record Payment(double amount, double expiry) implements Product {
    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        return List.of(CashFlow.at(expiry, builder.constant(amount)));
    }

    @Override
    public Payment aged(double years) {
        return new Payment(amount, Schedule.aged(expiry, years));
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.BOUNDED;
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return model.discountCurve().map(curve -> () -> amount * curve.discount(expiry));
    }
}
