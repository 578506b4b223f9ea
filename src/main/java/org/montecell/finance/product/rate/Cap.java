package org.montecell.finance.product.rate;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.expression.Expression;

/**
 * An option on each period's simple rate, fixed at its start and paid at its end.
 *
 * @param option a call is a cap, and a put a floor
 */
public record Cap(OptionType option, double strike, Periods periods) implements Product {
    /** Each caplet is a swaption on one period. */
    public List<Swaption> caplets() {
        return IntStream.range(0, periods.count())
                .mapToObj(period -> new Swaption(option, strike, periods.only(period)))
                .toList();
    }

    @Override
    public Expression presentValue(PayoffBuilder builder) {
        return caplets().stream()
                .map(caplet -> caplet.presentValue(builder))
                .reduce(Expression::plus)
                .orElseThrow();
    }

    /** The last reset, when the last payment is known. */
    @Override
    public double expiry() {
        return periods.dates().get(periods.count() - 1);
    }

    @Override
    public Cap fixedAt(Today today) {
        return new Cap(option, strike, periods.fixedAt(today));
    }

    @Override
    public Cap aged(double years) {
        return new Cap(option, strike, periods.aged(years));
    }

    @Override
    public boolean isBounded() {
        return true;
    }
}
