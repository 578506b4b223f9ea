package org.montecell.finance.model.rate.lmm;

import java.util.Optional;
import org.montecell.finance.analytic.GrowthLaw;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.libor.ForwardRates;

/** How the market model moves one period's growth. */
final class LmmGrowth {
    private LmmGrowth() {}

    /**
     * Within its period, a compounded rate's volatility falls in a line to 0 (Lyashenko and Mercurio 2019). A period of
     * several forwards is lognormal only roughly, which serves for that last stretch alone.
     */
    static Optional<GrowthLaw> law(ForwardRates rates, double from, double to, AccrualPeriod period) {
        int forward = rates.periodsTo(period.start());
        if (rates.periodsTo(period.end()) != forward + 1 && from < period.start()) {
            return Optional.empty();
        }
        double vol = rates.capletVols()
                .get(Math.min(Math.max(1, forward), rates.capletVols().size() - 1));
        double within = to > period.start() ? vol * vol * (period.end() - period.start()) / 3 : 0;
        return Optional.of(new GrowthLaw(
                rates.variance(forward, from, Math.min(to, period.start())) + within,
                1 - period.accrual() * rates.shift(forward)));
    }
}
