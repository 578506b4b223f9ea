package org.montecell.finance.model.asset.diffusion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.montecell.finance.analytic.CevLaw;
import org.montecell.finance.analytic.LognormalAssets;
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
import org.montecell.finance.model.SquaredBessel;
import org.montecell.finance.model.StateScale;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.model.asset.AssetSimulator;
import org.montecell.finance.model.asset.BlackScholes;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.LocalVariance;
import org.montecell.finance.model.asset.PriceDiffusion;
import org.montecell.finance.model.asset.Stepping;
import org.montecell.finance.model.asset.VolCurveModel;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.QuantileTable;
import org.montecell.math.kernel.VectorOps;

/**
 * Constant elasticity of variance: dS = (r - q)·S·dt + σ(t)·S^beta·dW, absorbed at 0 (Cox 1975).
 *
 * <p>Steps are exact. With c = 1 - beta, X = S^(2c)/c² is a squared Bessel process on the {@link TimeChange}. Over a time τ
 * of that clock, draw G from the gamma distribution of shape 1/(2c). If 2·τ·G exceeds X the path is absorbed, and
 * otherwise X' = (√(X - 2·τ·G) + √τ·Z₁)² + τ·Z₂² (Makarov and Glew 2010, with the Poisson mixture written as normals).
 *
 * @param market the spot, the rate r and the dividend yield q
 * @param vol the root-mean-square of σ up to each time
 * @param beta the elasticity
 */
public record Cev(AssetMarket market, VolCurve vol, double beta) implements VolCurveModel, LocalVariance {
    /** Closer to 1 than this, X loses the digits that S needs, and the model is Black-Scholes to as many. */
    private static final double NEARLY_ONE = 1 - 1e-7;

    private static final int FACTORS = 3;

    public Cev {
        Require.positive("spot", market.spot());
        Require.that(
                beta >= -10 && beta <= 1,
                "beta",
                beta,
                "be from -10 to 1: above 1, the discounted price is not a martingale");
    }

    /** The Black-Scholes model that this is when beta is 1. */
    private Optional<BlackScholes> lognormal() {
        return beta > NEARLY_ONE ? Optional.of(new BlackScholes(market, vol)) : Optional.empty();
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return lognormal()
                .filter(model -> asked.leastFactors() < FACTORS)
                .map(model -> model.simulator(observables, asked))
                .orElseGet(() -> new AssetSimulator(
                        this,
                        market.rate(),
                        Stepping.exact("cev", asked, Dynamics.Bridge.POSITIVE_PRICE, false),
                        observables,
                        asked,
                        new Cev(market, vol, Math.min(beta, NEARLY_ONE))::dynamics));
    }

    /** The state keeps Y = (S/spot)^(2c), which is X in units that start at 1. */
    private Dynamics dynamics(TimeGrid grid) {
        double c = 1 - beta;
        double[] growths = MartingaleState.growths(market, grid);
        double[] clock = grid.perStep(
                (from, to) -> TimeChange.elapsed(market, vol, beta, from, to) * c * c / (volScale() * volScale()));
        QuantileTable gamma = QuantileTable.gamma(0.5 / c);
        return Dynamics.of(FACTORS, scratch -> {
            double[] y = scratch.filled(1);
            double[] spare = scratch.array();
            // The variance of the level for each unit of the clock.
            double[] rate = scratch.filled(market.spot() * market.spot() / (c * c));
            return new MartingaleState(scratch, market.spot(), growths) {
                @Override
                void advance(int step, GaussianIncrements increments) {
                    VectorOps.copy(rate, variance);
                    gamma.draw(increments.normals(step, 1), clock[step] / c, spare, workspace);
                    SquaredBessel.stepUnlessAbsorbed(
                            y, spare, clock[step], increments.normals(step, 0), increments.normals(step, 2));
                    workspace.log(y, spare);
                    VectorOps.affine(0, 0.5 / c, spare, spare);
                    workspace.exp(spare, market.spot(), level);
                    for (int i = 0; i < y.length; i++) {
                        rate[i] = level[i] * level[i] / (c * c * y[i] + Double.MIN_NORMAL);
                    }
                    VectorOps.add(variance, rate);
                    VectorOps.affine(0, clock[step] / 2, variance, variance);
                }

                @Override
                void slope(double[] out) {
                    Arrays.setAll(out, i -> level[i] > 0 ? 2 * beta * variance[i] / level[i] : 0);
                }
            };
        });
    }

    /** The lower beta is, the thinner the upper tail, whatever the volatility. */
    @Override
    public double totalVolatility(double time) {
        return Math.min(Math.sqrt(vol.totalVariance(time)) / volScale(), Math.max(1, 0.5 / (1 - beta)));
    }

    @Override
    public double volScale() {
        return StrictMath.pow(market.spot(), 1 - beta);
    }

    /** A path jumps to 0 as it is absorbed. */
    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SLIGHT_JUMPS;
    }

    @Override
    public Cev with(AssetMarket newMarket, VolCurve newVol) {
        return new Cev(newMarket, newVol, beta);
    }

    @Override
    public List<Parameter<Model>> ownParameters() {
        return List.of(volParameter(), Parameter.of("beta", beta, moved -> new Cev(market, vol, moved)));
    }

    @Override
    public Optional<TerminalLaw> terminalLaw(double time) {
        if (beta > NEARLY_ONE || totalVolatility(time) == 0) {
            return new BlackScholes(market, vol).terminalLaw(time);
        }
        double variance = TimeChange.elapsed(market, vol, beta, 0, time);
        return Optional.of(new CevLaw(market.forward(time), beta, volScale(), variance));
    }

    @Override
    public Optional<LognormalAssets> lognormalAssets() {
        return lognormal().flatMap(Model::lognormalAssets);
    }

    @Override
    public Optional<Diffusion> diffusion(Diffusion.Frame frame) {
        return Optional.of(new PriceDiffusion(this, frame));
    }

    @Override
    public void localVariances(double from, double to, double[] prices, double[] out) {
        double variance = vol.variance(from, to) / (to - from);
        Arrays.setAll(out, i -> prices[i] > 0 ? variance * StrictMath.pow(prices[i], 2 * beta) : 0);
    }

    /** S^c/c is about a Brownian motion on the {@link TimeChange}. */
    @Override
    public double quantile(double time, double deviations) {
        double c = 1 - Math.min(beta, NEARLY_ONE);
        double spread = Math.sqrt(TimeChange.elapsed(market, vol, beta, 0, time)) / volScale();
        double move = spread * (deviations + Math.signum(deviations) * Math.min(spread, 1 / c) / 2);
        return market.spot() * StrictMath.pow(Math.max(0, 1 + c * move), 1 / c);
    }

    /** Kept well above the logarithm, so that it reaches 0. */
    @Override
    public StateScale spreadScale(double leastGrowth, double mostGrowth) {
        return new StateScale(0, Math.max(0.05, Math.min(1, 1 - beta)));
    }
}
