package org.montecell.finance.model.rate;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;

/** A model of interest rates. It has no assets, and its {@link #discount} is the price today of its own bonds. */
public interface RateModel extends Model, DiscountCurve {
    /** About the standard deviation of a rate at {@code time}. */
    double rateDeviation(double time);

    @Override
    default int assets() {
        return 0;
    }

    @Override
    default Optional<DiscountCurve> discountCurve() {
        return Optional.of(this);
    }

    /** That of the log price of a bond a year long. */
    @Override
    default double totalVolatility(double time) {
        return Math.min(1, rateDeviation(time));
    }

    /** A bond's log price has a deviation of about the rate's times its life. */
    @Override
    default boolean mayDiscountWidely(double time, double reach) {
        return rateDeviation(time) * (reach - time / 2) > 1.2;
    }

    /** The shift that raises every volatility, the largest of which is {@code vol}. */
    static Shift<Model> vega(double vol, DoubleFunction<Model> shifted) {
        return new Shift<>(new RiskFactor.Volatility(0, OptionalInt.empty()), Math.max(1e-6, 0.02 * vol), shifted);
    }
}
