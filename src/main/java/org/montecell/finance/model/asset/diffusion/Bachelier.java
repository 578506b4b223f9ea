package org.montecell.finance.model.asset.diffusion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.StateScale;
import org.montecell.finance.model.asset.AssetSimulator;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.LocalVariance;
import org.montecell.finance.model.asset.PriceDiffusion;
import org.montecell.finance.model.asset.Stepping;
import org.montecell.finance.model.asset.VolCurveModel;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.math.kernel.VectorOps;

/**
 * A normal asset: dS = (r - q)·S·dt + σ(t)·dW (Bachelier 1900). The price may be negative.
 *
 * @param market the spot, the rate r and the dividend yield q
 * @param vol the root-mean-square of σ up to each time, in units of the price
 */
public record Bachelier(AssetMarket market, VolCurve vol) implements VolCurveModel, LocalVariance {
    @Override
    public Optional<TerminalLaw> terminalLaw(double time) {
        double deviation =
                StrictMath.exp(market.logGrowth(time)) * Math.sqrt(TimeChange.elapsed(market, vol, 0, 0, time));
        return Optional.of(new TerminalLaw.Gaussian(market.forward(time), deviation));
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new AssetSimulator(
                this,
                market.rate(),
                Stepping.exact("bachelier", asked, Dynamics.Bridge.PRICE, false),
                observables,
                asked,
                grid -> {
                    double[] growths = MartingaleState.growths(market, grid);
                    double[] clock = grid.perStep((from, to) -> TimeChange.elapsed(market, vol, 0, from, to));
                    return Dynamics.of(1, scratch -> new MartingaleState(scratch, market.spot(), growths) {
                        @Override
                        void advance(int step, GaussianIncrements increments) {
                            Arrays.fill(variance, clock[step]);
                            VectorOps.addScaled(level, Math.sqrt(clock[step]), increments.normals(step, 0));
                        }
                    });
                });
    }

    /** A normal price has no heavy tail, however wide it is. */
    @Override
    public double totalVolatility(double time) {
        return Math.min(1, Math.sqrt(vol.totalVariance(time)) / priceScale());
    }

    @Override
    public double priceScale() {
        double scale = Math.max(Math.abs(market.spot()), vol.vol(1));
        return scale > 0 ? scale : 1;
    }

    @Override
    public double volScale() {
        return priceScale();
    }

    @Override
    public Bachelier with(AssetMarket newMarket, VolCurve newVol) {
        return new Bachelier(newMarket, newVol);
    }

    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SMOOTH;
    }

    @Override
    public Optional<Diffusion> diffusion(Diffusion.Frame frame) {
        return Optional.of(new PriceDiffusion(this, frame));
    }

    @Override
    public void localVariances(double from, double to, double[] prices, double[] out) {
        Arrays.fill(out, vol.variance(from, to) / (to - from));
    }

    @Override
    public double quantile(double time, double deviations) {
        return market.spot() + deviations * Math.sqrt(TimeChange.elapsed(market, vol, 0, 0, time));
    }

    @Override
    public StateScale spreadScale(double leastGrowth, double mostGrowth) {
        return StateScale.LINEAR;
    }
}
