package org.montecell.finance.product.asset;

import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;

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
    List<Expression> legs(double time, PayoffBuilder builder) {
        double[] all = weightsFor(builder.observations().assets());
        return IntStream.range(0, all.length)
                .mapToObj(asset -> builder.price(asset, time).times(all[asset]))
                .toList();
    }

    @Override
    public Expression presentValue(PayoffBuilder builder) {
        if (kind == Kind.QUANTO) {
            List<Expression> legs = legs(expiry(), builder);
            return terms.paidOn(legs.get(0), builder).times(legs.get(1));
        }
        BinaryOperator<Expression> combine =
                kind == Kind.BEST_OF ? Expression::max : kind == Kind.WORST_OF ? Expression::min : Expression::plus;
        return terms.paidOn(legs(expiry(), builder).stream().reduce(combine).orElseThrow(), builder);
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
