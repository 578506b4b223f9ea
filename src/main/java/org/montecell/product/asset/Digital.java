package org.montecell.product.asset;

import java.util.Optional;
import java.util.function.Function;
import org.montecell.numerics.formula.Amount;
import org.montecell.product.Ledger;
import org.montecell.product.Product;

/** Pays 1 at expiry if the European option with these terms would then pay anything. */
public record Digital(European terms) implements Product {
    @Override
    public Amount presentValue(Ledger ledger) {
        ledger.observations().requireOneAsset("a digital option");
        return ledger.paid(
                terms.option()
                        .intrinsic(ledger.price(0, expiry()), terms.strike())
                        .step(),
                expiry());
    }

    @Override
    public Optional<Function<Ledger, Amount>> conditionalValue() {
        return Optional.of(ledger -> ledger.paid(terms.chanceOfExercise(ledger, -0.5), expiry()));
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
    public boolean isBounded() {
        return true;
    }
}
