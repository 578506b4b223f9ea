package org.montecell.finance.analytic;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.montecell.finance.model.rate.RateModel;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.rate.Bond;
import org.montecell.finance.product.rate.BondOption;
import org.montecell.finance.product.rate.Cap;
import org.montecell.finance.product.rate.Swaption;

/** Closed forms for interest-rate products. Caps and swaptions are options on bonds. */
public final class RateFormulas {
    private RateFormulas() {}

    public static Optional<DoubleSupplier> of(RateModel model, Product product) {
        if (product instanceof Bond bond) {
            return Optional.of(() -> IntStream.range(0, bond.payments().size())
                    .mapToDouble(
                            k -> bond.amount(k) * model.discount(bond.payments().get(k)))
                    .reduce(0, Double::sum));
        }
        if (product instanceof Cap cap) {
            List<DoubleSupplier> caplets = cap.caplets().stream()
                    .flatMap(caplet -> of(model, caplet).stream())
                    .toList();
            return Optional.<DoubleSupplier>of(() -> caplets.stream()
                            .mapToDouble(DoubleSupplier::getAsDouble)
                            .reduce(0, Double::sum))
                    .filter(all -> caplets.size() == cap.periods().count());
        }
        if (product instanceof BondOption option) {
            Bond bond = option.bond();
            return new CashFlowOption(
                            option.option(),
                            option.strike(),
                            option.expiry(),
                            bond.payments(),
                            IntStream.range(0, bond.payments().size())
                                    .mapToObj(bond::amount)
                                    .toList())
                    .formula(model);
        }
        return product instanceof Swaption swaption
                ? CashFlowOption.of(swaption).formula(model)
                : Optional.empty();
    }
}
