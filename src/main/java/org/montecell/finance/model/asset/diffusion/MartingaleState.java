package org.montecell.finance.model.asset.diffusion;

import java.util.Arrays;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.LogPriceState;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/** A state in which the asset is its growth factor times a martingale that starts at the spot. */
abstract class MartingaleState implements Dynamics.PathState {
    final Workspace workspace;

    /** The martingale. */
    final double[] level;

    /** The variance of the martingale over the latest step. */
    final double[] variance;

    private final double[] growths;
    private int taken;

    MartingaleState(Workspace.ScratchScope scratch, double spot, double[] growths) {
        workspace = scratch.workspace();
        level = scratch.filled(spot);
        variance = scratch.array();
        this.growths = growths;
    }

    /** The forward over the spot, today and after each step. */
    static double[] growths(AssetMarket market, TimeGrid grid) {
        return LogPriceState.forwards(market.withSpot(1), grid);
    }

    /** Writes the slope of that variance in the martingale. */
    void slope(double[] out) {
        Arrays.fill(out, 0);
    }

    @Override
    public final void varianceSlope(double[] out) {
        slope(out);
        VectorOps.affine(0, growths[taken], out, out);
    }

    /** Moves the martingale, and writes its variance. */
    abstract void advance(int step, GaussianIncrements increments);

    @Override
    public final void step(int step, GaussianIncrements increments) {
        advance(step, increments);
        taken = step + 1;
    }

    @Override
    public final void price(int asset, double[] out) {
        VectorOps.affine(0, growths[taken], level, out);
    }

    @Override
    public final void logPrice(int asset, double[] out) {
        price(asset, out);
        workspace.log(out, out);
    }

    @Override
    public final void stepVariance(double[] out) {
        VectorOps.affine(0, growths[taken] * growths[taken - 1], variance, out);
    }
}
