package org.montecell.finance.product.asset;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.montecell.finance.analytic.AnalyticModel;
import org.montecell.finance.analytic.LognormalAssets;
import org.montecell.finance.product.CashFlow;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.PayoffShape;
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
    public List<CashFlow> cashFlows(PayoffBuilder builder) {
        if (kind == Kind.QUANTO) {
            List<Expression> legs = legs(expiry(), builder);
            return List.of(terms.paidOn(legs.get(0)).times(legs.get(1)));
        }
        BinaryOperator<Expression> combine =
                kind == Kind.BEST_OF ? Expression::max : kind == Kind.WORST_OF ? Expression::min : Expression::plus;
        return List.of(
                terms.paidOn(legs(expiry(), builder).stream().reduce(combine).orElseThrow()));
    }

    @Override
    public Optional<DoubleSupplier> closedForm(AnalyticModel model) {
        return model.lognormalAssets()
                .filter(assets -> assets.members().size() > 1)
                .flatMap(this::undiscounted)
                .map(value -> () -> model.discountCurve().orElseThrow().discount(expiry()) * value.getAsDouble());
    }

    private Optional<DoubleSupplier> undiscounted(LognormalAssets assets) {
        double[] legs = weightsFor(assets.members().size());
        Arrays.setAll(
                legs,
                asset -> legs[asset] * assets.members().get(asset).market().forward(expiry()));
        boolean positive = Arrays.stream(legs).allMatch(leg -> leg >= 0);
        if (kind == Kind.BASKET && positive && terms.strike() <= 0) {
            return Optional.of(() ->
                    Math.max(0, terms.option().sign() * (Arrays.stream(legs).reduce(0, Double::sum) - terms.strike())));
        }
        if (kind == Kind.QUANTO && positive) {
            return Optional.of(() -> assets.quanto(terms.option(), legs[0], legs[1], terms.strike(), expiry()));
        }
        return kind == Kind.SPREAD && terms.strike() == 0 && legs[0] >= 0
                ? Optional.of(() -> assets.exchange(terms.option(), legs[0], -legs[1], expiry()))
                : Optional.empty();
    }

    @Override
    public List<Double> assetWeights() {
        return weights.stream().map(Math::abs).toList();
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
    public PayoffShape shape() {
        return PayoffShape.boundedIf(terms.isBounded()
                && kind != Kind.SPREAD
                && kind != Kind.QUANTO
                && weights.stream().allMatch(weight -> weight >= 0));
    }
}
