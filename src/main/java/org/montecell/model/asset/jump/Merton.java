package org.montecell.model.asset.jump;

import java.util.Arrays;
import java.util.List;
import org.montecell.market.AssetMarket;
import org.montecell.market.VolCurve;
import org.montecell.model.Discretisation;
import org.montecell.model.PathSimulator;
import org.montecell.model.Scheme;
import org.montecell.model.TimeGrid;
import org.montecell.model.asset.AssetSimulator;
import org.montecell.model.asset.Dynamics;
import org.montecell.model.asset.LogWalk;
import org.montecell.model.asset.Stepping;
import org.montecell.model.asset.VolCurveModel;
import org.montecell.numerics.Require;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.path.Noise;
import org.montecell.path.Observable;

/**
 * Black-Scholes with lognormal jumps (Merton 1976; Glasserman, section 3.5.1). Given the number of jumps, a step is
 * normal, so it is exact.
 *
 * @param jumpRate jumps a year
 * @param jumpMean the mean of the log of a jump factor, whose standard deviation is {@code jumpVol}
 */
public record Merton(AssetMarket market, VolCurve vol, double jumpRate, double jumpMean, double jumpVol)
        implements VolCurveModel {
    public Merton {
        Require.positive("spot", market.spot());
        Require.that(jumpRate >= 0 && jumpRate <= 1e4, "jump_rate", jumpRate, "be from 0 to 10000");
        Require.that(
                Math.abs(jumpMean) <= 100, "jump_mean", jumpMean, "be from -100 to 100: it is the mean of a logarithm");
        Require.that(jumpVol >= 0 && jumpVol <= 10, "jump_vol", jumpVol, "be from 0 to 10: it is a decimal");
    }

    /** The drift of the log price a year that offsets the jumps. */
    public double compensator() {
        return -jumpRate * StrictMath.expm1(jumpMean + jumpVol * jumpVol / 2);
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        Stepping stepping = new Stepping(
                "merton",
                asked.schemeAmong(Scheme.EXACT),
                jumpRate / PoissonCounts.MOST_EXPECTED,
                Dynamics.Bridge.LOG_PRICE,
                false);
        return new AssetSimulator(this, market.rate(), stepping, observables, asked, this::dynamics);
    }

    private Dynamics dynamics(TimeGrid grid) {
        double[] forwards = LogWalk.forwards(market, grid);
        double[] variances = grid.perStep(vol::variance);
        double compensator = compensator();
        List<PoissonCounts> counts = grid.perLength(length -> new PoissonCounts(jumpRate * length));
        return Dynamics.of(2, loan -> {
            double[] jumps = loan.array();
            return new LogWalk(loan, forwards) {
                @Override
                protected void advance(int step, Noise noise) {
                    double[] draws = noise.normals(step, 1);
                    PoissonCounts poisson = counts.get(step);
                    for (int i = 0; i < jumps.length; i++) {
                        jumps[i] = poisson.count(draws[i]);
                    }
                    Lanes.addAffine(logs[0], compensator * grid.length(step) - variances[step] / 2, jumpMean, jumps);
                    Lanes.affine(variances[step], jumpVol * jumpVol, jumps, jumps);
                    Lanes.addRootTimes(logs[0], jumps, noise.normals(step, 0));
                }

                @Override
                public void stepVariance(double[] out) {
                    Arrays.fill(out, variances[latestStep()]);
                }
            };
        });
    }

    /** Falls, however deep, put no value on rare paths, so their size counts only up to 1. */
    @Override
    public double dispersion(double time) {
        double size = Math.max(-1, jumpMean);
        return Math.sqrt(vol.totalVariance(time) + jumpRate * time * (size * size + jumpVol * jumpVol));
    }

    /** A path gains or loses a jump as time passes. */
    @Override
    public boolean isSmoothIn(String greek) {
        return !greek.equals("theta");
    }

    @Override
    public Merton with(AssetMarket newMarket, VolCurve newVol) {
        return new Merton(newMarket, newVol, jumpRate, jumpMean, jumpVol);
    }
}
