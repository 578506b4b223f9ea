package org.montecell.finance.model.asset.diffusion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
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
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;

/**
 * Displaced diffusion: d(S + A) = (S + A)·((r - q)·dt + σ(t)·dW), where A grows as the forward does (Rubinstein 1983).
 *
 * @param market the spot, the rate r and the dividend yield q
 * @param vol the implied volatilities of S + A, which give σ
 * @param shift A today
 */
public record Displaced(AssetMarket market, VolCurve vol, double shift) implements VolCurveModel, LocalVariance {
    public Displaced {
        Require.positive("spot + shift", market.spot() + shift);
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        Dynamics.Bridge bridge = shift > 0 ? Dynamics.Bridge.PRICE : Dynamics.Bridge.POSITIVE_PRICE;
        return new AssetSimulator(
                this, market.rate(), Stepping.exact("displaced", asked, bridge, false), observables, asked, grid -> {
                    double[] growths = MartingaleState.growths(market, grid);
                    double[] variances = grid.perStep(vol::variance);
                    return Dynamics.of(1, scratch -> {
                        double[] shifted = scratch.filled(priceScale());
                        double[] next = scratch.array();
                        return new MartingaleState(scratch, market.spot(), growths) {
                            @Override
                            void advance(int step, GaussianIncrements increments) {
                                VectorOps.affine(
                                        -variances[step] / 2,
                                        Math.sqrt(variances[step]),
                                        increments.normals(step, 0),
                                        next);
                                workspace.exp(next, 1, next);
                                VectorOps.product(next, shifted, next);
                                VectorOps.product(next, shifted, variance);
                                VectorOps.affine(0, variances[step], variance, variance);
                                VectorOps.copy(next, shifted);
                                VectorOps.affine(-shift, 1, shifted, level);
                            }

                            @Override
                            void slope(double[] out) {
                                Arrays.setAll(out, i -> 2 * variance[i] / (shifted[i] + Double.MIN_NORMAL));
                            }
                        };
                    });
                });
    }

    @Override
    public double totalVolatility(double time) {
        return Math.sqrt(vol.totalVariance(time));
    }

    @Override
    public double priceScale() {
        return market.spot() + shift;
    }

    @Override
    public Displaced with(AssetMarket newMarket, VolCurve newVol) {
        return new Displaced(newMarket, newVol, shift);
    }

    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SMOOTH;
    }

    @Override
    public List<Parameter<Model>> ownParameters() {
        return List.of(volParameter(), Parameter.of("shift", shift, moved -> new Displaced(market, vol, moved)));
    }

    @Override
    public Optional<TerminalLaw> terminalLaw(double time) {
        double grown = market.withSpot(shift).forward(time);
        return Optional.of(new TerminalLaw.Lognormal(market.forward(time) + grown, totalVolatility(time), grown));
    }

    @Override
    public Optional<Diffusion> diffusion(Diffusion.Frame frame) {
        return Optional.of(new PriceDiffusion(this, frame));
    }

    @Override
    public void localVariances(double from, double to, double[] prices, double[] out) {
        VectorOps.affine(market.withSpot(shift).forward((from + to) / 2), 1, prices, out);
        VectorOps.product(out, out, out);
        VectorOps.affine(0, vol.variance(from, to) / (to - from), out, out);
    }

    @Override
    public double quantile(double time, double deviations) {
        return priceScale() * LocalVariance.lognormalQuantile(totalVolatility(time), deviations) - shift;
    }

    /** The origin is the lowest that the price can ever be. */
    @Override
    public StateScale spreadScale(double leastGrowth, double mostGrowth) {
        return new StateScale(-Math.max(shift * leastGrowth, shift * mostGrowth), 0);
    }
}
