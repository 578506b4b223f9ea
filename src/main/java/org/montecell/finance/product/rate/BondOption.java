package org.montecell.finance.product.rate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.CashFlowOption;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

/** A European option, settled in cash, on a bond whose payments all come after the expiry. */
public record BondOption(OptionType option, double strike, double expiry, Bond bond) implements Product {
    public BondOption {
        Require.nonNegative("strike", strike);
        Require.that(
                bond.payments().get(0) > Require.nonNegative("expiry", expiry),
                "maturity",
                bond.expiry(),
                "be after expiry, " + Decimals.exact(expiry));
    }

    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        List<Double> amounts = bond.amounts();
        Expression price = IntStream.range(0, amounts.size())
                .mapToObj(k -> builder.bond(expiry, bond.payments().get(k)).times(amounts.get(k)))
                .reduce(Expression::plus)
                .orElseThrow();
        return List.of(CashFlow.at(expiry, option.intrinsic(price, strike).positivePart()));
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return model.valueOf(new CashFlowOption(option, strike, expiry, bond.payments(), bond.amounts()));
    }

    @Override
    public BondOption aged(double years) {
        return new BondOption(option, strike, Schedule.aged(expiry, years), bond.aged(years));
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.BOUNDED;
    }
}
