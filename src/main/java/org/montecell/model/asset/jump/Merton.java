package org.montecell.model.asset.jump;

import java.util.List;
import org.montecell.market.AssetMarket;
import org.montecell.market.VolCurve;
import org.montecell.model.Discretisation;
import org.montecell.model.PathSimulator;
import org.montecell.model.TimeGrid;
import org.montecell.numerics.Require;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Observable;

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
        JumpWalk.requireValid(market, jumpRate);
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
        return JumpWalk.simulator(this, "merton", 2, this::step, observables, asked);
    }

    private JumpWalk.Step step(TimeGrid grid) {
        List<PoissonCounts> counts = grid.perLength(length -> new PoissonCounts(jumpRate * length));
        return (step, drift, variance, noise, logs, workspace) -> {
            try (Workspace.Loan loan = workspace.loan()) {
                double[] jumps = loan.array();
                double[] draws = noise.normals(step, 1);
                PoissonCounts poisson = counts.get(step);
                for (int i = 0; i < jumps.length; i++) {
                    jumps[i] = poisson.count(draws[i]);
                }
                Lanes.addAffine(logs, drift, jumpMean, jumps);
                Lanes.affine(variance, jumpVol * jumpVol, jumps, jumps);
                Lanes.addRootTimes(logs, jumps, noise.normals(step, 0));
            }
        };
    }

    /** Falls, however deep, put no value on rare paths, so their size counts only up to 1. */
    @Override
    public double dispersion(double time) {
        double size = Math.max(-1, jumpMean);
        return Math.sqrt(vol.totalVariance(time) + jumpRate * time * (size * size + jumpVol * jumpVol));
    }

    @Override
    public Merton with(AssetMarket newMarket, VolCurve newVol) {
        return new Merton(newMarket, newVol, jumpRate, jumpMean, jumpVol);
    }
}
