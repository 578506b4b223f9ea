package org.montecell.finance.product.asset;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.math.expression.Expression;

/** Pays 1 at expiry if the European option with these terms would then pay anything. */
public record Digital(European terms) implements Product {
    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        builder.observations().requireOneAsset("a digital option");
        return List.of(CashFlow.at(
                expiry(),
                terms.option()
                        .intrinsic(builder.price(0, expiry()), terms.strike())
                        .step()));
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return terms.atExpiry(model, law -> law.digital(terms.option(), terms.strike()));
    }

    @Override
    public Optional<Product> europeanControl() {
        return Optional.of(terms);
    }

    @Override
    public Optional<Function<PayoffBuilder, Expression>> conditionalValue() {
        return Optional.of(builder -> builder.paid(terms.chanceOfExercise(builder, -0.5), expiry()));
    }

    @Override
    public double expiry() {
        return terms.expiry();
    }

    @Override
    public Digital aged(double years) {
        return new Digital(terms.aged(years));
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.BOUNDED;
    }
}
