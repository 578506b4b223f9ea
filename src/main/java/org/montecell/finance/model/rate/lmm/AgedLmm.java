package org.montecell.finance.model.rate.lmm;

import java.util.List;
import java.util.Optional;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.path.Observable;

/**
 * The market model a moment later, for theta. Its resets have come closer with the product's dates, so its first period
 * is short. It is simulated on the original clock, from {@code age} on.
 *
 * @param rolled has each forward and volatility moved to where the curves, by time to maturity, now put it
 */
record AgedLmm(ForwardRates rolled, double age) implements Model {
    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new LmmSimulator(rolled, age, observables, asked);
    }

    @Override
    public int assets() {
        return 0;
    }

    @Override
    public double totalVolatility(double time) {
        return Math.min(1, rolled.rateDeviation(time));
    }

    /** Times count from now, and the grid from {@code age} before. */
    @Override
    public Optional<DiscountCurve> discountCurve() {
        return Optional.of(time -> time == 0 ? 1 : rolled.discount(time + age));
    }
}
