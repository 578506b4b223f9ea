package org.montecell.finance.model.asset.jump;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.montecell.finance.analytic.FourierLaw;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.QuantileTable;

/**
 * A Brownian motion on an inverse Gaussian clock G: ln(S/F) = c·t + beta·G(t) + W(G(t)), where F is the forward, G(t) has
 * mean delta·t/√(alpha² - beta²) and shape (delta·t)², and c makes F the mean of S (Barndorff-Nielsen 1997).
 *
 * @param market gives F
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

    @Override
    public List<Parameter<Model>> ownParameters() {
        return List.of(
                Parameter.<Model>of("alpha", alpha, x -> new NormalInverseGaussian(market, x, beta, delta))
                        .fittedWithin(1, 300, 10),
                Parameter.<Model>of("beta", beta, x -> new NormalInverseGaussian(market, alpha, x, delta))
                        .fittedWithin(-150, 150, -3),
                Parameter.<Model>of("delta", delta, x -> new NormalInverseGaussian(market, alpha, beta, x))
                        .fittedWithin(1e-3, 20, 0.4));
    }

    @Override
    public Optional<TerminalLaw> terminalLaw(double time) {
        return Optional.of(FourierLaw.of(s -> logMoment(time, s), market.forward(time), totalVolatility(time)));
    }

    /** ln E[exp(s·X)] for X = ln(price/forward). */
    private Complex logMoment(double time, Complex s) {
        double alpha2 = alpha * alpha;
        Complex tilted = s.add(beta);
        Complex roots = tilted.multiply(tilted).negate().add(alpha2).sqrt().add(Math.sqrt(alpha2 - beta * beta));
        return s.multiply(s.add(2 * beta))
                .divide(roots)
                .multiply(delta)
                .add(s.multiply(compensator()))
                .multiply(time);
    }
}
