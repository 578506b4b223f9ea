package org.montecell.finance.model.asset.jump;

import java.util.OptionalInt;
import org.montecell.finance.market.AssetMarket;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.QuantileTable;

/**
 * A Brownian motion on a gamma clock (Madan, Carr and Chang 1998).
 *
 * @param nu the variance of the clock after a year; 0 gives Black-Scholes
 * @param theta the drift on that clock
 */
public record VarianceGamma(AssetMarket market, double vol, double nu, double theta) implements SubordinatedModel {
    public VarianceGamma {
        Require.positive("spot", market.spot());
        Require.nonNegative("vol", vol);
        Require.nonNegative("nu", nu);
        double growth = nu * (Require.finite("theta", theta) + vol * vol / 2);
        Require.that(growth < 1, "nu·(theta + vol²/2)", growth, "be below 1, or the forward is infinite");
    }

    @Override
    public String name() {
        return "variance_gamma";
    }

    @Override
    public double skew() {
        return theta;
    }

    @Override
    public double clockVol() {
        return vol;
    }

    @Override
    public double clockVariance() {
        return nu;
    }

    @Override
    public double compensator() {
        double growth = theta + vol * vol / 2;
        return nu == 0 ? -growth : StrictMath.log1p(-nu * growth) / nu;
    }

    @Override
    public QuantileTable clock(double time) {
        return QuantileTable.gamma(time / nu);
    }

    @Override
    public boolean hasFiniteVariance(double time) {
        return 2 * nu * (theta + vol * vol) < 1;
    }

    @Override
    public VarianceGamma with(AssetMarket newMarket) {
        return new VarianceGamma(newMarket, vol, nu, theta);
    }

    @Override
    public VarianceGamma withVolShifted(OptionalInt pillar, double amount) {
        return new VarianceGamma(market, vol + amount, nu, theta);
    }
}
