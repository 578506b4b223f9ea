package org.montecell.product.asset;

import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Require;
import org.montecell.numerics.formula.Amount;
import org.montecell.product.Ledger;
import org.montecell.product.Product;

/**
 * A call or put on several assets' weighted prices w·S (Glasserman, section 3.2.3).
 *
 * @param weights one for each asset, or none for the default: 1/n in a basket, and otherwise 1
 */
public record Rainbow(Kind kind, European terms, List<Double> weights) implements Product {
    /** What the option is on. */
    public enum Kind {
        /** The sum. */
        BASKET,
        /** The first less the second, whatever the sign of the second weight. */
        SPREAD,
        BEST_OF,
        WORST_OF,
        /** The first, with the payoff multiplied by the second, an exchange rate. */
        QUANTO
    }

    public Rainbow {
        weights = List.copyOf(weights);
        weights.forEach(weight -> Require.finite("a weight", weight));
    }

    /** The weight of each of a model's assets. In a spread, the second is negative. */
    public double[] weightsFor(int assets) {
        String name = kind.name().toLowerCase(Locale.ROOT);
        if (assets == 0 || (assets != 2 && (kind == Kind.SPREAD || kind == Kind.QUANTO))) {
            throw new InvalidInputException("a " + name + " option needs " + (assets == 0 ? "" : "two ")
                    + "assets, but the model has " + assets);
        }
        if (!weights.isEmpty() && weights.size() != assets) {
            throw new InvalidInputException("weights has " + weights.size() + " values, but the model has " + assets
                    + (assets == 1 ? " asset" : " assets"));
        }
        double[] all = IntStream.range(0, assets)
                .mapToDouble(i -> weights.isEmpty() ? (kind == Kind.BASKET ? 1.0 / assets : 1) : weights.get(i))
                .toArray();
        if (kind == Kind.SPREAD) {
            all[1] = -Math.abs(all[1]);
        }
        return all;
    }

    /** Each asset's weighted price. */
    List<Amount> legs(double time, Ledger ledger) {
        double[] all = weightsFor(ledger.observations().assets());
        return IntStream.range(0, all.length)
                .mapToObj(asset -> ledger.price(asset, time).times(all[asset]))
                .toList();
    }

    @Override
    public Amount presentValue(Ledger ledger) {
        if (kind == Kind.QUANTO) {
            List<Amount> legs = legs(expiry(), ledger);
            return terms.paidOn(legs.get(0), ledger).times(legs.get(1));
        }
        BinaryOperator<Amount> combine =
                kind == Kind.BEST_OF ? Amount::max : kind == Kind.WORST_OF ? Amount::min : Amount::plus;
        return terms.paidOn(legs(expiry(), ledger).stream().reduce(combine).orElseThrow(), ledger);
    }

    @Override
    public double expiry() {
        return terms.expiry();
    }

    @Override
    public Rainbow aged(double years) {
        return new Rainbow(kind, terms.aged(years), weights);
    }

    @Override
    public boolean isBounded() {
        return terms.isBounded()
                && kind != Kind.SPREAD
                && kind != Kind.QUANTO
                && weights.stream().allMatch(weight -> weight >= 0);
    }
}
