package org.montecell.finance.product.rate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.Leg;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.SwapOption;

/**
 * An option on each period's simple rate.
 *
 * @param option a call is a cap, and a put a floor
 */
public record Cap(OptionType option, double strike, Leg leg) implements Product {
    @Override
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        return leg.periods().stream()
                .map(period -> period.interest(option.intrinsic(period.rate(period.fixing(), builder), strike)
                        .positivePart()))
                .toList();
    }

    /** Each caplet is an option on a swap of one period. */
    @Override
    public List<SwapOption> swapOptions() {
        return IntStream.range(0, leg.size())
                .mapToObj(period -> new SwapOption(option, strike, leg.slice(period, period + 1), false))
                .toList();
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        List<DoubleSupplier> caplets = swapOptions().stream()
                .flatMap(caplet -> caplet.closedForm(model).stream())
                .toList();
        return caplets.size() == leg.size()
                ? Optional.of(() -> caplets.stream()
                        .mapToDouble(DoubleSupplier::getAsDouble)
                        .reduce(0, Double::sum))
                : Optional.empty();
    }

    @Override
    public double expiry() {
        return leg.get(leg.size() - 1).fixing();
    }

    @Override
    public Cap fixedAt(Today today) {
        return new Cap(option, strike, leg.fixedAt(today));
    }

    @Override
    public Cap aged(double years) {
        return new Cap(option, strike, leg.aged(years));
    }

    @Override
    public PayoffShape shape() {
        return PayoffShape.BOUNDED;
    }
}
