package org.montecell.product.rate;

import java.util.List;
import java.util.stream.IntStream;
import org.montecell.numerics.formula.Amount;
import org.montecell.path.Today;
import org.montecell.product.Ledger;
import org.montecell.product.OptionType;
import org.montecell.product.Product;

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
    public Amount presentValue(Ledger ledger) {
        return caplets().stream()
                .map(caplet -> caplet.presentValue(ledger))
                .reduce(Amount::plus)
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
