package org.montecell.finance.analytic;

import java.util.List;
import org.montecell.finance.market.LognormalAsset;
import org.montecell.finance.market.OptionType;
import org.montecell.math.correlation.CorrelationMatrix;

/** Lognormal assets whose Brownian motions are correlated. Each option's value is not discounted, and its legs are weighted forwards. */
public record LognormalAssets(List<LognormalAsset> members, CorrelationMatrix correlation) {
    public LognormalAssets {
        members = List.copyOf(members);
    }

    /** An option on the first asset, with its payoff multiplied by the second. */
    public double quanto(OptionType option, double first, double second, double strike, double expiry) {
        return second
                * Black.price(
                        option,
                        first * StrictMath.exp(covariance(expiry)),
                        strike,
                        members.get(0).totalVolatility(expiry));
    }

    /** An option on the first asset that is struck at the second (Margrabe 1978). */
    public double exchange(OptionType option, double first, double second, double expiry) {
        double variance = members.get(0).vol().totalVariance(expiry)
                + members.get(1).vol().totalVariance(expiry);
        return Black.price(option, first, second, Math.sqrt(Math.max(0, variance - 2 * covariance(expiry))));
    }

    /** Of the first two log prices, as a simulation in one step has it. That is exact when their volatilities are in proportion. */
    private double covariance(double time) {
        return correlation.get(0, 1)
                * members.get(0).totalVolatility(time)
                * members.get(1).totalVolatility(time);
    }
}
