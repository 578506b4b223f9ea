package org.montecell.model.asset;

import java.util.Arrays;
import java.util.List;
import org.montecell.correlation.CorrelationMatrix;
import org.montecell.model.TimeGrid;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.numerics.linear.Matrices;
import org.montecell.path.Noise;

/**
 * Exact steps of correlated lognormal assets: each log price moves by drift + deviation·(B·Z), where B·Bᵀ is the
 * correlation matrix. Its Gaussian form is open to the engine, for likelihood ratios and adjoints.
 */
public final class LognormalDynamics implements Dynamics {
    private final double[][] root;
    private final boolean isFullRank;
    private final double[][] forwards;
    private final double[][] variances;
    private final double[][] growths;

    LognormalDynamics(List<BlackScholes> assets, CorrelationMatrix correlation, TimeGrid grid) {
        root = correlation.continuousRoot();
        isFullRank = correlation.rank() == correlation.order();
        forwards = assets.stream()
                .map(asset -> LogWalk.forwards(asset.market(), grid))
                .toArray(double[][]::new);
        variances = assets.stream()
                .map(asset -> grid.perStep(asset.vol()::variance))
                .toArray(double[][]::new);
        growths = assets.stream()
                .map(asset -> grid.perStep((from, to) ->
                        asset.market().logGrowth(to) - asset.market().logGrowth(from)))
                .toArray(double[][]::new);
    }

    public int assets() {
        return root.length;
    }

    /** Whether {@link #root} has an inverse. */
    public boolean isFullRank() {
        return isFullRank;
    }

    public double spot(int asset) {
        return forwards[asset][0];
    }

    /** The mean move of a log price over a step. */
    public double drift(int asset, int step) {
        return growths[asset][step] - variances[asset][step] / 2;
    }

    public double deviation(int asset, int step) {
        return Math.sqrt(variances[asset][step]);
    }

    /** B: a row for each asset and a column for each factor. */
    public double[][] root() {
        return Matrices.copy(root);
    }

    @Override
    public int factors() {
        return root[0].length;
    }

    /** Adds scale·(B·Z) for one asset. */
    public void addShock(int asset, int step, double scale, Noise noise, double[] sum) {
        Lanes.addCombination(sum, scale, root[asset], factor -> noise.normals(step, factor), 0, factors());
    }

    @Override
    public Walk start(Workspace.Loan loan) {
        return new LogWalk(loan, forwards) {
            @Override
            protected void advance(int step, Noise noise) {
                if (logs.length == 1) {
                    Lanes.addAffine(logs[0], -variances[0][step] / 2, deviation(0, step), noise.normals(step, 0));
                    return;
                }
                for (int asset = 0; asset < logs.length; asset++) {
                    Lanes.affine(-variances[asset][step] / 2, 1, logs[asset], logs[asset]);
                    addShock(asset, step, deviation(asset, step), noise, logs[asset]);
                }
            }

            @Override
            public void stepVariance(double[] out) {
                Arrays.fill(out, variances[0][latestStep()]);
            }
        };
    }
}
