package org.montecell.finance.model.asset;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/** A state in which each asset is its forward times exp X, for a log martingale X that starts at 0. */
public abstract class LogPriceState implements Dynamics.PathState {
    protected final Workspace workspace;

    /** X for each asset. */
    protected final double[][] logs;

    private final double[][] forwards;
    private int taken;

    /** {@code forwards} has, for each asset, what {@link #forwards} gives. */
    protected LogPriceState(Workspace.ScratchScope scratch, double[]... forwards) {
        workspace = scratch.workspace();
        this.forwards = forwards;
        logs = new double[forwards.length][];
        Arrays.setAll(logs, asset -> scratch.filled(0));
    }

    /** The forward today and after each step. */
    public static double[] forwards(AssetMarket market, TimeGrid grid) {
        return IntStream.rangeClosed(0, grid.size())
                .mapToDouble(taken -> market.forward(grid.time(taken)))
                .toArray();
    }

    /** Moves X over one step. */
    protected abstract void advance(int step, GaussianIncrements increments);

    @Override
    public final void step(int step, GaussianIncrements increments) {
        advance(step, increments);
        taken = step + 1;
    }

    @Override
    public final void price(int asset, double[] out) {
        workspace.exp(logs[asset], forward(asset), out);
    }

    @Override
    public final void logPrice(int asset, double[] out) {
        VectorOps.affine(StrictMath.log(forward(asset)), 1, logs[asset], out);
    }

    protected final double forward(int asset) {
        return forwards[asset][taken];
    }

    /** The number of the step just taken. */
    protected final int latestStep() {
        return taken - 1;
    }
}
