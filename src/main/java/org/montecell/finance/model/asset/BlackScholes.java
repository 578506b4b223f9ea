package org.montecell.finance.model.asset;

import java.util.List;
import java.util.Optional;
import org.montecell.finance.analytic.LognormalAssets;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.LognormalAsset;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.kernel.VectorOps;

/**
 * One lognormal asset: dS/S = (r(t) - q(t))·dt + σ(t)·dW (Black and Scholes 1973; Glasserman, section 3.2).
 *
 * @param market the spot, the rate r and the dividend yield q
 * @param vol the implied volatilities that give σ
 */
public record BlackScholes(AssetMarket market, VolCurve vol) implements VolCurveModel, LocalVariance {
    public BlackScholes {
        Require.positive("spot", market.spot());
    }

    /** The model with constant parameters. */
    public static BlackScholes flat(double spot, double vol, double rate, double dividend) {
        return new BlackScholes(AssetMarket.flat(spot, rate, dividend), VolCurve.flat(vol));
    }

    LognormalAsset asset() {
        return new LognormalAsset(market, vol);
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new AssetSimulator(
                this,
                market.rate(),
                Stepping.exact("black_scholes", asked, Dynamics.Bridge.LOG_PRICE, asset().isFlat()),
                observables,
                asked,
                grid -> new LognormalDynamics(List.of(asset()), CorrelationMatrix.ONE, grid));
    }

    @Override
    public double totalVolatility(double time) {
        return asset().totalVolatility(time);
    }

    @Override
    public BlackScholes with(AssetMarket newMarket, VolCurve newVol) {
        return new BlackScholes(newMarket, newVol);
    }

    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SMOOTH;
    }

    @Override
    public List<Parameter<Model>> ownParameters() {
        return List.of(fittedVolParameter());
    }

    @Override
    public Optional<TerminalLaw> terminalLaw(double time) {
        return Optional.of(new TerminalLaw.Lognormal(market.forward(time), totalVolatility(time), 0));
    }

    @Override
    public Optional<LognormalAssets> lognormalAssets() {
        return Optional.of(new LognormalAssets(List.of(asset()), CorrelationMatrix.ONE));
    }

    @Override
    public Optional<Diffusion> diffusion(Diffusion.Frame frame) {
        return Optional.of(new PriceDiffusion(this, frame));
    }

    @Override
    public void localVariances(double from, double to, double[] prices, double[] out) {
        VectorOps.product(prices, prices, out);
        VectorOps.affine(0, vol.variance(from, to) / (to - from), out, out);
    }

    @Override
    public double quantile(double time, double deviations) {
        return market.spot() * LocalVariance.lognormalQuantile(totalVolatility(time), deviations);
    }
}
