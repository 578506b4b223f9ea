package org.montecell.finance.model.asset.jump;

import java.util.List;
import java.util.Optional;
import org.montecell.finance.analytic.LognormalMixture;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Black-Scholes with lognormal jumps: dS/S = (r - q + c)·dt + σ(t)·dW + (exp(Y) - 1)·dN, where N counts the jumps, Y is
 * normal, and c offsets the jumps' mean (Merton 1976; Glasserman, section 3.5.1). Given N, a step is normal, so it is exact.
 *
 * @param market the spot, the rate r and the dividend yield q
 * @param vol the root-mean-square of σ up to each time
 * @param jumpRate jumps a year
 * @param jumpMean the mean of Y
 * @param jumpVol the standard deviation of Y
 */
public record Merton(AssetMarket market, VolCurve vol, double jumpRate, double jumpMean, double jumpVol)
        implements JumpDiffusion {
    public Merton {
        JumpDiffusionState.requireValid(market, jumpRate);
        Require.that(
                Math.abs(jumpMean) <= 100, "jump_mean", jumpMean, "be from -100 to 100: it is the mean of a logarithm");
        Require.that(jumpVol >= 0 && jumpVol <= 10, "jump_vol", jumpVol, "be from 0 to 10: it is a decimal");
    }

    @Override
    public double compensator() {
        return -jumpRate * StrictMath.expm1(jumpMean + jumpVol * jumpVol / 2);
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return JumpDiffusionState.simulator(this, "merton", 2, this::step, observables, asked);
    }

    private JumpDiffusionState.Step step(TimeGrid grid) {
        List<PoissonCounts> counts = grid.perLength(length -> new PoissonCounts(jumpRate * length));
        return new JumpDiffusionState.Step() {
            @Override
            public void advance(
                    int step,
                    double drift,
                    double variance,
                    GaussianIncrements increments,
                    double[] logs,
                    Workspace workspace) {
                try (Workspace.ScratchScope scratch = workspace.scratch()) {
                    double[] jumps = scratch.array();
                    double[] draws = increments.normals(step, 1);
                    PoissonCounts poisson = counts.get(step);
                    for (int i = 0; i < jumps.length; i++) {
                        jumps[i] = poisson.count(draws[i]);
                    }
                    VectorOps.addAffine(logs, drift, jumpMean, jumps);
                    VectorOps.affine(variance, jumpVol * jumpVol, jumps, jumps);
                    VectorOps.addRootTimes(logs, jumps, increments.normals(step, 0));
                }
            }

            /** One normal stood for the jumps and the diffusion together. Given that, the jumps are normal too. */
            @Override
            public void jumps(int step, double variance, GaussianIncrements increments, double[] spare, double[] out) {
                double[] draws = increments.normals(step, 1);
                double[] normals = increments.normals(step, 0);
                PoissonCounts poisson = counts.get(step);
                for (int i = 0; i < out.length; i++) {
                    int count = poisson.count(draws[i]);
                    double own = count * jumpVol * jumpVol;
                    out[i] = own == 0
                            ? count * jumpMean
                            : count * jumpMean
                                    + (own * normals[i] + Math.sqrt(own * variance) * spare[i])
                                            / Math.sqrt(own + variance);
                }
            }
        };
    }

    /** Falls, however deep, put no value on rare paths, so their size counts only up to 1. */
    @Override
    public double totalVolatility(double time) {
        double size = Math.max(-1, jumpMean);
        return Math.sqrt(vol.totalVariance(time) + jumpRate * time * (size * size + jumpVol * jumpVol));
    }

    @Override
    public Merton with(AssetMarket newMarket, VolCurve newVol) {
        return new Merton(newMarket, newVol, jumpRate, jumpMean, jumpVol);
    }

    @Override
    public List<Parameter<Model>> ownParameters() {
        return List.of(
                fittedVolParameter(),
                jumpRateParameter(x -> new Merton(market, vol, x, jumpMean, jumpVol)),
                Parameter.<Model>of("jump_mean", jumpMean, x -> new Merton(market, vol, jumpRate, x, jumpVol))
                        .fittedWithin(-2, 1, -0.15),
                Parameter.<Model>of("jump_vol", jumpVol, x -> new Merton(market, vol, jumpRate, jumpMean, x))
                        .fittedWithin(1e-3, 2, 0.2));
    }

    /** Merton's series over the number of jumps. */
    @Override
    public Optional<TerminalLaw> terminalLaw(double time) {
        double forward = market.forward(time);
        double jumpVariance = jumpVol * jumpVol;
        return Optional.of(
                totalVolatility(time) == 0
                        ? new TerminalLaw.Lognormal(forward, 0, 0)
                        : new LognormalMixture(
                                        forward,
                                        compensator() * time,
                                        jumpMean + jumpVariance / 2,
                                        vol.totalVariance(time),
                                        jumpVariance)
                                .overPoisson(jumpRate * time));
    }
}
