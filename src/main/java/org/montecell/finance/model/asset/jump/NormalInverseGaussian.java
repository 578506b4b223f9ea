package org.montecell.finance.model.asset.jump;

import java.util.OptionalInt;
import org.montecell.finance.market.AssetMarket;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.QuantileTable;

/**
 * A Brownian motion on an inverse Gaussian clock (Barndorff-Nielsen 1997).
 *
 * @param alpha how fast the tails fall
 * @param beta their asymmetry
 * @param delta the scale, a year
 */
public record NormalInverseGaussian(AssetMarket market, double alpha, double beta, double delta)
        implements SubordinatedModel {
    public NormalInverseGaussian {
        Require.positive("spot", market.spot());
        Require.finite("beta", beta);
        Require.that(
                alpha > Math.max(Math.abs(beta), Math.abs(beta + 1)),
                "alpha",
                alpha,
                "be above both |beta| and |beta + 1|");
        Require.nonNegative("delta", delta);
    }

    private double gamma() {
        return Math.sqrt((alpha - beta) * (alpha + beta));
    }

    @Override
    public String name() {
        return "nig";
    }

    @Override
    public double skew() {
        return beta * delta / gamma();
    }

    @Override
    public double clockVol() {
        return Math.sqrt(delta / gamma());
    }

    @Override
    public double clockVariance() {
        return delta == 0 ? 0 : 1 / (delta * gamma());
    }

    @Override
    public double compensator() {
        return -delta * (2 * beta + 1) / (gamma() + Math.sqrt((alpha - beta - 1) * (alpha + beta + 1)));
    }

    @Override
    public QuantileTable clock(double time) {
        return QuantileTable.inverseGaussian(time / clockVariance());
    }

    @Override
    public boolean hasFiniteVariance(double time) {
        return alpha >= beta + 2;
    }

    @Override
    public NormalInverseGaussian with(AssetMarket newMarket) {
        return new NormalInverseGaussian(newMarket, alpha, beta, delta);
    }

    /** Scales delta so that the standard deviation of a year's log return rises by the amount. */
    @Override
    public NormalInverseGaussian withVolShifted(OptionalInt pillar, double amount) {
        double vol = Require.nonNegative("the volatility", totalVolatility(1) + amount);
        return new NormalInverseGaussian(
                market, alpha, beta, vol * vol * gamma() * gamma() * gamma() / (alpha * alpha));
    }
}
