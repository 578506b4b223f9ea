package org.montecell.finance.model.asset.diffusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolSlice;
import org.montecell.finance.market.VolSurface;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.model.asset.LogPriceState;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Local volatility on a grid. Euler's step reads σ at its first price, averaged over its time.
 *
 * <p>The second-order step moves the log price by α·Z + β·Z², less the log of the mean of its exponential, so forwards stay
 * exact. α and β are those of Milstein's weak scheme (Kloeden and Platen 1992, section 14.2), with σ's derivatives taken as
 * differences over a typical move, so that they also feel a kink in the surface.
 */
final class LocalVolDynamics implements Dynamics {
    private final List<VolSlice> slices = new ArrayList<>();
    private final TimeGrid grid;
    private final boolean secondOrder;
    private final double[] forwards;
    private boolean isSmoothed;

    LocalVolDynamics(AssetMarket market, VolSurface surface, TimeGrid grid, boolean secondOrder) {
        Job job = Job.current();
        long bytes = 0;
        for (int step = 0; step < grid.size(); step++) {
            job.checkpoint();
            VolSlice slice = surface.over(grid.time(step), grid.time(step + 1));
            Optional<VolSlice> smoothed = secondOrder ? slice.smoothedFor(grid.length(step)) : Optional.empty();
            isSmoothed |= smoothed.isPresent();
            slices.add(smoothed.orElse(slice));
            bytes += slices.get(step).bytes();
            job.reserve(MemoryUse.TABLES, bytes);
        }
        this.grid = grid;
        this.secondOrder = secondOrder;
        forwards = LogPriceState.forwards(market, grid);
    }

    @Override
    public int factors() {
        return 1;
    }

    @Override
    public boolean isResolved() {
        return !isSmoothed;
    }

    @Override
    public PathState start(Workspace.ScratchScope scratch) {
        return new LocalVolState(scratch);
    }

    /** One bundle. */
    private final class LocalVolState extends LogPriceState {
        private final double[] alpha;
        private final double[] beta;
        private final double[] up;
        private final double[] down;
        private final double[] move;

        LocalVolState(Workspace.ScratchScope scratch) {
            super(scratch, forwards);
            alpha = scratch.array();
            beta = scratch.filled(0);
            up = scratch.array();
            down = scratch.array();
            move = scratch.filled(0);
        }

        @Override
        protected void advance(int step, GaussianIncrements increments) {
            VolSlice slice = slices.get(step);
            double root = Math.sqrt(grid.length(step));
            double[] normals = increments.normals(step, 0);
            workspace.exp(
                    logs[0],
                    secondOrder ? Math.sqrt(forwards[step]) * Math.sqrt(forwards[step + 1]) : forwards[step],
                    up);
            slice.vols(up, alpha);
            VectorOps.affine(0, root, alpha, alpha);
            if (!secondOrder) {
                addEulerMove(logs[0], alpha, normals);
                return;
            }
            VectorOps.product(up, alpha, move);
            VectorOps.sum(up, -1, move, down);
            VectorOps.add(up, move);
            slice.vols(up, up);
            slice.vols(down, down);
            coefficients(root / 4, up, down, alpha, beta);
            VectorOps.affine(1, -2, beta, down);
            workspace.log(down, up);
            quadraticMove(alpha, beta, down, up, normals, move);
            VectorOps.add(logs[0], move);
        }

        /** At the middle of the move. */
        @Override
        public void stepVariance(double[] out) {
            VectorOps.product(alpha, alpha, out);
            for (int i = 0; secondOrder && i < out.length; i++) {
                out[i] = Math.max(out[i] + 2 * beta[i] * move[i], 0.0);
            }
        }

        @Override
        public void varianceSlope(double[] out) {
            VectorOps.affine(0, 4, beta, out);
        }
    }

    private static void addEulerMove(double[] logs, double[] deviations, double[] normals) {
        for (int i = 0; i < logs.length; i++) {
            logs[i] += deviations[i] * (normals[i] - 0.5 * deviations[i]);
        }
    }

    /** From the volatilities a typical move to each side. On a cliff, β is held to where the step still has a mean. */
    private static void coefficients(double quarterRoot, double[] up, double[] down, double[] alpha, double[] beta) {
        for (int i = 0; i < alpha.length; i++) {
            beta[i] = Math.max(Math.min((up[i] - down[i]) * quarterRoot, 0.2), -0.2);
        }
        for (int i = 0; i < alpha.length; i++) {
            alpha[i] = (up[i] + down[i]) * quarterRoot + alpha[i] * (0.5 - beta[i]);
        }
    }

    /** E[exp(α·Z + β·Z²)] = exp(α²/(2·rest))/√rest, where rest = 1 - 2·β. */
    private static void quadraticMove(
            double[] alpha, double[] beta, double[] rest, double[] logRest, double[] normals, double[] move) {
        for (int i = 0; i < move.length; i++) {
            move[i] = (logRest[i] - alpha[i] * alpha[i] / rest[i]) * 0.5;
        }
        for (int i = 0; i < move.length; i++) {
            move[i] += (alpha[i] + beta[i] * normals[i]) * normals[i];
        }
    }
}
