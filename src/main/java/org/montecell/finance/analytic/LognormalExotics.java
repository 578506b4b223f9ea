package org.montecell.finance.analytic;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.asset.BlackScholes;
import org.montecell.finance.model.asset.MultiAssetBlackScholes;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.asset.Asian;
import org.montecell.finance.product.asset.Barrier;
import org.montecell.finance.product.asset.European;
import org.montecell.finance.product.asset.Lookback;
import org.montecell.finance.product.asset.Rainbow;

/** Closed forms under Black-Scholes for products other than the European. */
final class LognormalExotics {
    private LognormalExotics() {}

    static Optional<DoubleSupplier> of(BlackScholes model, Product product) {
        if (product instanceof Asian asian && asian.average() == Asian.Average.GEOMETRIC) {
            return Optional.of(() -> geometricAsian(model, asian));
        }
        if (product instanceof Barrier barrier && barrier.monitoring().isEmpty() && model.isFlat()) {
            return Optional.of(() -> new BarrierFormulas(model, barrier.expiry()).barrier(barrier));
        }
        if (product instanceof Lookback lookback && lookback.monitoring().isEmpty() && model.isFlat()) {
            return Optional.of(() -> new BarrierFormulas(model, lookback.expiry()).lookback(lookback));
        }
        return Optional.empty();
    }

    static Optional<DoubleSupplier> of(MultiAssetBlackScholes model, Rainbow product) {
        European terms = product.terms();
        double time = terms.expiry();
        double discount = model.rate().discount(time);
        double[] legs = product.weightsFor(model.assets());
        Arrays.setAll(
                legs, asset -> legs[asset] * model.members().get(asset).market().forward(time));
        boolean positive = Arrays.stream(legs).allMatch(leg -> leg >= 0);
        if (product.kind() == Rainbow.Kind.BASKET && positive && terms.strike() <= 0) {
            return Optional.of(() -> discount
                    * Math.max(
                            0, terms.option().sign() * (Arrays.stream(legs).reduce(0, Double::sum) - terms.strike())));
        }
        if (product.kind() == Rainbow.Kind.QUANTO && positive) {
            return Optional.of(() -> discount
                    * legs[1]
                    * Black.price(
                            terms.option(),
                            legs[0] * StrictMath.exp(covariance(model, time)),
                            terms.strike(),
                            model.members().get(0).totalVolatility(time)));
        }
        if (product.kind() == Rainbow.Kind.SPREAD && terms.strike() == 0 && legs[0] >= 0) {
            // Margrabe (1978).
            double variance = model.members().get(0).vol().totalVariance(time)
                    + model.members().get(1).vol().totalVariance(time);
            return Optional.of(() -> discount
                    * Black.price(
                            terms.option(),
                            legs[0],
                            -legs[1],
                            Math.sqrt(Math.max(0, variance - 2 * covariance(model, time)))));
        }
        return Optional.empty();
    }

    /** Of the first two log prices, as a simulation in one step has it. That is exact when their volatilities are in proportion. */
    private static double covariance(MultiAssetBlackScholes model, double time) {
        return model.correlation().get(0, 1)
                * model.members().get(0).totalVolatility(time)
                * model.members().get(1).totalVolatility(time);
    }

    /** The geometric average is lognormal (Kemna and Vorst 1990), and jointly so with the final price. */
    private static double geometricAsian(BlackScholes model, Asian asian) {
        Schedule fixings = asian.fixings();
        double mean = asian.pastSum();
        double variance = 0;
        double covariance = 0;
        for (int i = 0; i < fixings.size(); i++) {
            double total = model.vol().totalVariance(fixings.get(i));
            mean += StrictMath.log(model.market().forward(fixings.get(i))) - total / 2;
            variance += (2.0 * (fixings.size() - i) - 1) * total;
            covariance += total;
        }
        double count = asian.count();
        variance /= count * count;
        double average = StrictMath.exp(mean / count + variance / 2);
        double discount = model.market().rate().discount(asian.expiry());
        if (asian.strike().isPresent()) {
            return discount
                    * Black.price(asian.option(), average, asian.strike().getAsDouble(), Math.sqrt(variance));
        }
        double relative = model.vol().totalVariance(asian.expiry()) + variance - 2 * covariance / count;
        return discount
                * Black.price(
                        asian.option(),
                        model.market().forward(asian.expiry()),
                        average,
                        Math.sqrt(Math.max(0, relative)));
    }
}
