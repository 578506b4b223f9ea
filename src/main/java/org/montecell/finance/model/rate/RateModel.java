package org.montecell.finance.model.rate;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.path.Observable;

/** A model of interest rates. It has no assets. */
public interface RateModel extends Model {
    /** The model's price today of 1 paid at {@code time}. */
    double discount(double time);

    /** About the standard deviation of a rate at {@code time}. */
    double rateDeviation(double time);

    @Override
    default int assets() {
        return 0;
    }

    /** That of the log price of a bond a year long. */
    @Override
    default double totalVolatility(double time) {
        return Math.min(1, rateDeviation(time));
    }

    /** Vega, and rho in parallel and by pillar, for a model that is fitted to a curve. */
    static List<RiskFactor> fittedFactors(
            RateModel model,
            Horizon horizon,
            RateCurve curve,
            Function<RateCurve, Model> withCurve,
            double vol,
            DoubleFunction<Model> withVolShifted) {
        double bump = horizon.logBump(model);
        BiFunction<OptionalInt, Double, Model> shifted = (pillar, h) -> withCurve.apply(curve.shifted(pillar, h));
        // A pillar moves the forward rates beside it by a multiple of its own move.
        return Stream.concat(
                        Stream.of(
                                vega(vol, withVolShifted),
                                new RiskFactor(
                                        "rho",
                                        RiskFactor.Kind.STANDARD,
                                        bump,
                                        h -> shifted.apply(OptionalInt.empty(), h))),
                        RiskFactor.pillars("rho", curve.pillars().size(), bump / 4, shifted).stream())
                .toList();
    }

    /** The factor for raising every volatility, the largest of which is {@code vol}. */
    static RiskFactor vega(double vol, DoubleFunction<Model> shifted) {
        return new RiskFactor("vega", RiskFactor.Kind.STANDARD, Math.max(1e-6, 0.02 * vol), shifted);
    }

    /** The latest maturity or time that is observed. */
    static double reach(List<Observable> observables) {
        return observables.stream()
                .mapToDouble(each -> each instanceof Observable.ZeroBond bond ? bond.maturity() : each.time())
                .max()
                .orElse(0);
    }
}
