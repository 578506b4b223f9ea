package org.montecell.model.asset.diffusion;

import org.montecell.market.AssetMarket;
import org.montecell.model.TimeGrid;
import org.montecell.model.asset.Dynamics;
import org.montecell.model.asset.LogWalk;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;

/** A walk in which the asset is its growth factor times a martingale that starts at the spot. */
abstract class LevelWalk implements Dynamics.Walk {
    final Workspace workspace;

    /** The martingale. */
    final double[] level;

    /** The variance of the martingale over the latest step. */
    final double[] variance;

    private final double[] growths;
    private int taken;

    LevelWalk(Workspace.Loan loan, double spot, double[] growths) {
        workspace = loan.workspace();
        level = loan.filled(spot);
        variance = loan.array();
        this.growths = growths;
    }

    /** The forward over the spot, today and after each step. */
    static double[] growths(AssetMarket market, TimeGrid grid) {
        return LogWalk.forwards(market.withSpot(1), grid);
    }

    /** Moves the martingale, and writes its variance. */
    abstract void advance(int step, Noise noise);

    @Override
    public final void step(int step, Noise noise) {
        advance(step, noise);
        taken = step + 1;
    }

    @Override
    public final void price(int asset, double[] out) {
        Lanes.affine(0, growths[taken], level, out);
    }

    @Override
    public final void logPrice(int asset, double[] out) {
        price(asset, out);
        workspace.log(out, out);
    }

    @Override
    public final void stepVariance(double[] out) {
        Lanes.affine(0, growths[taken] * growths[taken - 1], variance, out);
    }
}
