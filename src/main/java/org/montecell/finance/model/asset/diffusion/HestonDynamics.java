package org.montecell.finance.model.asset.diffusion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.LogPriceState;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Heston's model on a grid. Over a step the log price moves by a part that the variance's path fixes, and by an
 * independent normal part. Keeping them apart gives the conditional forward and variance, and spares the second factor
 * when only those are wanted.
 */
final class HestonDynamics implements Dynamics {
    /** Below this, the variance is as good as certain. The correlation then has no effect, and dropping it is exact. */
    private static final double NEGLIGIBLE_XI = 1e-7;

    private final HestonVariance model;
    private final TimeGrid grid;
    private final double[] forwards;
    private final double rho;
    private final boolean needsPrice;

    /** Empty for the Euler scheme. */
    private final List<QuadraticExponential> quadraticSteps;

    HestonDynamics(AssetMarket market, HestonVariance model, TimeGrid grid, Scheme scheme, boolean needsPrice) {
        this.model = model;
        this.grid = grid;
        this.needsPrice = needsPrice;
        forwards = LogPriceState.forwards(market, grid);
        rho = model.xi() < NEGLIGIBLE_XI ? 0 : model.rho();
        quadraticSteps = scheme == Scheme.QE
                ? IntStream.range(0, grid.size())
                        .mapToObj(step -> new QuadraticExponential(model, rho, grid.length(step)))
                        .toList()
                : List.of();
    }

    @Override
    public int factors() {
        return needsPrice ? 2 : 1;
    }

    @Override
    public PathState start(Workspace.ScratchScope scratch) {
        return new HestonState(scratch);
    }

    /** One bundle. Factor 0 drives the variance. */
    private final class HestonState extends LogPriceState {
        private final double[] variance;

        /** The log of the conditional forward over the forward, and its move in the latest step. */
        private final double[] conditional;

        private final double[] move;

        /** ∫V dt so far, and over the latest step. */
        private final double[] total;

        private final double[] latest;

        HestonState(Workspace.ScratchScope scratch) {
            super(scratch, forwards);
            variance = scratch.filled(model.v0());
            conditional = scratch.filled(0);
            total = scratch.filled(0);
            move = scratch.array();
            latest = scratch.array();
        }

        @Override
        protected void advance(int step, GaussianIncrements increments) {
            if (quadraticSteps.isEmpty()) {
                fullTruncation(grid.length(step), increments.normals(step, 0));
            } else {
                quadraticSteps.get(step).advance(variance, increments.normals(step, 0), latest, move, workspace);
            }
            VectorOps.add(conditional, move);
            VectorOps.add(total, latest);
            if (needsPrice) {
                addIndependentPart(logs[0], move, latest, 1 - rho * rho, increments.normals(step, 1));
            }
        }

        /** Lord, Koekkoek and van Dijk (2010): the variance may go negative, and counts as 0 while it is. */
        private void fullTruncation(double length, double[] normals) {
            for (int i = 0; i < variance.length; i++) {
                latest[i] = Math.max(variance[i], 0.0) * length;
                move[i] = Math.sqrt(latest[i]) * normals[i];
            }
            VectorOps.addAffine(variance, model.kappa() * model.theta() * length, -model.kappa(), latest);
            VectorOps.addScaled(variance, model.xi(), move);
            VectorOps.affine(0, rho, move, move);
            VectorOps.addScaled(move, -rho * rho / 2, latest);
        }

        @Override
        public void stepVariance(double[] out) {
            VectorOps.copy(latest, out);
        }

        /** The variance moves by rho·xi for each unit of the log price, on average. */
        @Override
        public void varianceSlope(double[] out) {
            Arrays.fill(out, rho * model.xi() * grid.length(latestStep()));
        }

        @Override
        public void state(int index, double[] out) {
            switch (index) {
                case 0 -> Arrays.setAll(out, i -> Math.max(variance[i], 0));
                case 1 -> workspace.exp(conditional, forward(0), out);
                default -> VectorOps.affine(0, 1 - rho * rho, total, out);
            }
        }
    }

    private static void addIndependentPart(
            double[] logs, double[] move, double[] integral, double share, double[] normals) {
        for (int i = 0; i < logs.length; i++) {
            double variance = integral[i] * share;
            logs[i] += move[i] + Math.sqrt(variance) * normals[i] - variance * 0.5;
        }
    }
}
