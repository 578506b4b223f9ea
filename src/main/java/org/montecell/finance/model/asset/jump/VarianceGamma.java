package org.montecell.finance.model.asset.jump;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.montecell.finance.analytic.LognormalMixture;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.QuantileTable;

/**
 * A Brownian motion on a gamma clock G: ln(S/F) = c·t + theta·G(t) + vol·W(G(t)), where F is the forward, G(t) has mean t
 * and variance nu·t, and c makes F the mean of S (Madan, Carr and Chang 1998).
 *
 * @param market gives F
 * @param vol the volatility on the clock
 * @param nu the variance of the clock after a year; 0 gives Black-Scholes
 * @param theta the drift on the clock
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

    @Override
    public List<Parameter<Model>> ownParameters() {
        return List.of(
                Parameter.<Model>of("vol", vol, x -> new VarianceGamma(market, x, nu, theta))
                        .fittedWithin(1e-3, 3, 0.15),
                Parameter.<Model>of("nu", nu, x -> new VarianceGamma(market, vol, x, theta))
                        .fittedWithin(1e-3, 10, 0.3),
                Parameter.<Model>of("theta", theta, x -> new VarianceGamma(market, vol, nu, x))
                        .fittedWithin(-3, 3, -0.1));
    }

    /** Black's formula averaged over the clock. At short expiries the characteristic function decays too slowly to integrate. */
    @Override
    public Optional<TerminalLaw> terminalLaw(double time) {
        double forward = market.forward(time);
        double variance = vol * vol;
        return Optional.of(
                nu == 0 || totalVolatility(time) == 0
                        ? new TerminalLaw.Lognormal(forward, totalVolatility(time), 0)
                        : new LognormalMixture(forward, compensator() * time, theta + variance / 2, 0, variance)
                                .overGamma(time, time / nu));
    }
}
