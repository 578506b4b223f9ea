package org.montecell.finance.model.asset.jump;

import java.util.List;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Black-Scholes with lognormal jumps (Merton 1976; Glasserman, section 3.5.1). Given the number of jumps, a step is
 * normal, so it is exact.
 *
 * @param jumpRate jumps a year
 * @param jumpMean the mean of the log of a jump factor, whose standard deviation is {@code jumpVol}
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
        return (step, drift, variance, noise, logs, workspace) -> {
            try (Workspace.ScratchScope scratch = workspace.scratch()) {
                double[] jumps = scratch.array();
                double[] draws = noise.normals(step, 1);
                PoissonCounts poisson = counts.get(step);
                for (int i = 0; i < jumps.length; i++) {
                    jumps[i] = poisson.count(draws[i]);
                }
                VectorOps.addAffine(logs, drift, jumpMean, jumps);
                VectorOps.affine(variance, jumpVol * jumpVol, jumps, jumps);
                VectorOps.addRootTimes(logs, jumps, noise.normals(step, 0));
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
}
