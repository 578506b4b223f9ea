package org.montecell.finance.model.asset;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.montecell.finance.market.LognormalAsset;
import org.montecell.finance.model.LognormalSteps;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.linear.Matrices;

/** Exact steps of correlated lognormal assets. */
final class LognormalDynamics implements Dynamics, LognormalSteps {
    private final double[][] root;
    private final boolean isFullRank;
    private final double[][] forwards;
    private final double[][] variances;
    private final double[][] growths;

    LognormalDynamics(List<LognormalAsset> assets, CorrelationMatrix correlation, TimeGrid grid) {
        root = correlation.continuousRoot();
        isFullRank = correlation.rank() == correlation.order();
        forwards = assets.stream()
                .map(asset -> LogPriceState.forwards(asset.market(), grid))
                .toArray(double[][]::new);
        variances = assets.stream()
                .map(asset -> grid.perStep(asset.vol()::variance))
                .toArray(double[][]::new);
        growths = assets.stream()
                .map(asset -> grid.perStep((from, to) ->
                        asset.market().logGrowth(to) - asset.market().logGrowth(from)))
                .toArray(double[][]::new);
    }

    @Override
    public int assets() {
        return root.length;
    }

    @Override
    public boolean isFullRank() {
        return isFullRank;
    }

    @Override
    public double spot(int asset) {
        return forwards[asset][0];
    }

    @Override
    public double drift(int asset, int step) {
        return growths[asset][step] - variances[asset][step] / 2;
    }

    @Override
    public double deviation(int asset, int step) {
        return Math.sqrt(variances[asset][step]);
    }

    @Override
    public double[][] root() {
        return Matrices.copy(root);
    }

    @Override
    public Optional<LognormalSteps> lognormalSteps() {
        return Optional.of(this);
    }

    @Override
    public int factors() {
        return root[0].length;
    }

    @Override
    public void addShock(int asset, int step, double scale, GaussianIncrements increments, double[] sum) {
        VectorOps.addCombination(sum, scale, root[asset], factor -> increments.normals(step, factor), 0, factors());
    }

    @Override
    public PathState start(Workspace.ScratchScope scratch) {
        return new LogPriceState(scratch, forwards) {
            @Override
            protected void advance(int step, GaussianIncrements increments) {
                if (logs.length == 1) {
                    VectorOps.addAffine(
                            logs[0], -variances[0][step] / 2, deviation(0, step), increments.normals(step, 0));
                    return;
                }
                for (int asset = 0; asset < logs.length; asset++) {
                    VectorOps.affine(-variances[asset][step] / 2, 1, logs[asset], logs[asset]);
                    addShock(asset, step, deviation(asset, step), increments, logs[asset]);
                }
            }

            @Override
            public void stepVariance(double[] out) {
                Arrays.fill(out, variances[0][latestStep()]);
            }
        };
    }
}
