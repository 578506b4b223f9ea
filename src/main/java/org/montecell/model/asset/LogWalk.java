package org.montecell.model.asset;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.montecell.market.AssetMarket;
import org.montecell.model.TimeGrid;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;

/** A walk in which each asset is its forward times exp X, for a log martingale X that starts at 0. */
public abstract class LogWalk implements Dynamics.Walk {
    protected final Workspace workspace;

    /** X for each asset. */
    protected final double[][] logs;

    private final double[][] forwards;
    private int taken;

    /** {@code forwards} has, for each asset, what {@link #forwards} gives. */
    protected LogWalk(Workspace.Loan loan, double[]... forwards) {
        workspace = loan.workspace();
        this.forwards = forwards;
        logs = new double[forwards.length][];
        Arrays.setAll(logs, asset -> loan.filled(0));
    }

    /** The forward today and after each step. */
    public static double[] forwards(AssetMarket market, TimeGrid grid) {
        return IntStream.rangeClosed(0, grid.size())
                .mapToDouble(taken -> market.forward(grid.time(taken)))
                .toArray();
    }

    /** Moves X over one step. */
    protected abstract void advance(int step, Noise noise);

    @Override
    public final void step(int step, Noise noise) {
        advance(step, noise);
        taken = step + 1;
    }

    @Override
    public final void price(int asset, double[] out) {
        workspace.exp(logs[asset], forward(asset), out);
    }

    @Override
    public final void logPrice(int asset, double[] out) {
        Lanes.affine(StrictMath.log(forward(asset)), 1, logs[asset], out);
    }

    protected final double forward(int asset) {
        return forwards[asset][taken];
    }

    /** The number of the step just taken. */
    protected final int latestStep() {
        return taken - 1;
    }
}
