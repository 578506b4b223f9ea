package org.montecell.finance.product.rate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.GrowthLaw;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Period;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.SwapLegs;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.expression.Expression;
import org.montecell.math.expression.Operation;

/**
 * An option on each period's simple rate.
 *
 * @param option a call is a cap, and a put a floor
 */
public record Cap(OptionType option, double strike, SwapLegs legs) implements Product {
    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        return legs.periods().stream()
                .map(period -> period.interest(
                        period.reset().isCompounded()
                                ? expectedExcess(period, builder)
                                : option.intrinsic(period.rate(period.fixing(), builder), strike)
                                        .positivePart(),
                        period.fixing(),
                        builder))
                .toList();
    }

    /** An overnight rate goes on moving through its period. Black's formula gives the mean payoff from the period's start. */
    private Expression expectedExcess(Period period, PayoffBuilder builder) {
        GrowthLaw law = builder.compounding(period.rest());
        double floor = law.floor() * period.growthFactor(builder.swapCurves());
        Expression forward = period.growth(period.fixing(), builder).minus(floor);
        double struck = 1 + strike * period.accrual() - floor;
        double deviation = Math.sqrt(law.variance());
        if (deviation == 0 || struck <= 0) {
            return option.intrinsic(forward, struck).positivePart().over(period.accrual());
        }
        Expression moneyness =
                forward.over(struck).clamp(1e-300, 1e300).apply(Operation.LN).over(deviation);
        DoubleFunction<Expression> chance =
                half -> moneyness.plus(half * deviation).times(option.sign()).apply(Operation.NORMAL_CDF);
        return option.intrinsic(
                        forward.times(chance.apply(0.5)), chance.apply(-0.5).times(struck))
                .over(period.accrual());
    }

    /** Each caplet is an option on a swap of one period. */
    @Override
    public List<SwapOption> swapOptions() {
        return legs.periods().stream()
                .map(period -> SwapOption.caplet(option, strike, period))
                .toList();
    }

    @Override
    public List<AccrualPeriod> accruals() {
        return legs.accruals();
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        List<DoubleSupplier> caplets = swapOptions().stream()
                .flatMap(caplet -> caplet.closedForm(model).stream())
                .toList();
        return caplets.size() == legs.size()
                ? Optional.of(() -> caplets.stream()
                        .mapToDouble(DoubleSupplier::getAsDouble)
                        .reduce(0, Double::sum))
                : Optional.empty();
    }

    @Override
    public double expiry() {
        return legs.get(legs.size() - 1).fixing();
    }

    @Override
    public Cap fixedAt(Today today) {
        return new Cap(option, strike, legs.fixedAt(today));
    }

    @Override
    public Cap aged(double years) {
        return new Cap(option, strike, legs.aged(years));
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.BOUNDED;
    }
}
