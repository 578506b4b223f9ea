package org.montecell.finance.model.asset.sde;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.model.asset.Dynamics;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Euler, Milstein and predictor-corrector steps for a user's diffusion (Jäckel, section 4.2).
 *
 * <p>Milstein adds ½·Σ b(j)·∂b(i)/∂x(j)·(ΔW(i)·ΔW(j) - ρ(i, j)·Δt), with the slopes by central differences. The Lévy
 * areas are left out, which costs strong order when a diffusion depends on another state, but no weak order. The
 * predictor-corrector averages the drift at the start and at the end of an Euler step.
 */
final class SdeDynamics implements Dynamics {
    /** The differences reach this fraction of a typical step to either side. */
    private static final double PROBE = 1e-3;

    private final SdeCoefficients coefficients;
    private final List<Double> initial;
    private final CorrelationMatrix correlation;
    private final int assets;
    private final TimeGrid grid;
    private final Scheme scheme;
    private final double[][] root;
    private final double[] rates;

    SdeDynamics(
            SdeCoefficients coefficients,
            List<Double> initial,
            CorrelationMatrix correlation,
            int assets,
            RateCurve rate,
            TimeGrid grid,
            Scheme scheme) {
        this.coefficients = coefficients;
        this.initial = initial;
        this.correlation = correlation;
        this.assets = assets;
        this.grid = grid;
        this.scheme = scheme;
        root = correlation.symmetricRoot();
        rates = grid.perStep((from, to) -> (rate.integral(to) - rate.integral(from)) / (to - from));
    }

    @Override
    public int factors() {
        return root[0].length;
    }

    @Override
    public PathState start(Workspace.ScratchScope scratch) {
        return new SdeState(scratch);
    }

    /** One bundle. */
    private final class SdeState implements PathState {
        private final Workspace workspace;
        private final double[][] states;
        private final double[][] next;
        private final double[][] drifts;
        private final double[][] diffusions;
        private final double[][] shocks;
        private final double[][] shockSums;
        private double length;

        SdeState(Workspace.ScratchScope scratch) {
            workspace = scratch.workspace();
            states = initial.stream().map(scratch::filled).toArray(double[][]::new);
            next = scratch.arrays(states.length);
            drifts = scratch.arrays(states.length);
            diffusions = scratch.arrays(states.length);
            shocks = scratch.arrays(states.length);
            shockSums = IntStream.range(0, assets)
                    .mapToObj(asset -> scratch.filled(0))
                    .toArray(double[][]::new);
        }

        @Override
        public void step(int step, GaussianIncrements increments) {
            length = grid.length(step);
            coefficients.drifts(states, grid.time(step), rates[step], drifts, workspace);
            // The middle of the step removes the first-order bias of a volatility that depends on time.
            coefficients.diffusions(states, grid.time(step) + length / 2, rates[step], diffusions, workspace);
            for (int i = 0; i < states.length; i++) {
                Arrays.fill(shocks[i], 0);
                for (int factor = 0; factor < root[i].length; factor++) {
                    VectorOps.addScaled(
                            shocks[i], root[i][factor] * Math.sqrt(length), increments.normals(step, factor));
                }
                VectorOps.sum(states[i], length, drifts[i], next[i]);
                VectorOps.addProduct(next[i], diffusions[i], shocks[i]);
                if (i < shockSums.length) {
                    VectorOps.addProduct(shockSums[i], diffusions[i], shocks[i]);
                }
            }
            if (scheme == Scheme.MILSTEIN) {
                IntStream.range(0, states.length).forEach(along -> addMilsteinTerms(step, along));
            } else if (scheme == Scheme.PREDICTOR_CORRECTOR) {
                coefficients.drifts(next, grid.time(step + 1), rates[step], shocks, workspace);
                IntStream.range(0, states.length)
                        .forEach(i -> VectorOps.addScaledDifference(next[i], length / 2, shocks[i], drifts[i]));
            }
            IntStream.range(0, states.length).forEach(i -> VectorOps.copy(next[i], states[i]));
        }

        private void addMilsteinTerms(int step, int along) {
            try (Workspace.ScratchScope scratch = workspace.scratch()) {
                double reach = PROBE * Math.sqrt(length);
                double[][] probed = states.clone();
                probed[along] = scratch.array();
                double[][] above = scratch.arrays(states.length);
                double[][] below = scratch.arrays(states.length);
                VectorOps.sum(states[along], reach, diffusions[along], probed[along]);
                coefficients.diffusions(probed, grid.time(step) + length / 2, rates[step], above, workspace);
                VectorOps.sum(states[along], -reach, diffusions[along], probed[along]);
                coefficients.diffusions(probed, grid.time(step) + length / 2, rates[step], below, workspace);
                for (int i = 0; i < states.length; i++) {
                    VectorOps.addScaled(above[i], -1, below[i]);
                    VectorOps.product(shocks[i], shocks[along], below[i]);
                    VectorOps.affine(
                            -correlation.get(i, along) * length / (4 * reach), 1 / (4 * reach), below[i], below[i]);
                    VectorOps.addProduct(next[i], above[i], below[i]);
                }
            }
        }

        @Override
        public void price(int asset, double[] out) {
            state(asset, out);
        }

        @Override
        public void logPrice(int asset, double[] out) {
            workspace.log(states[asset], out);
        }

        @Override
        public void stepVariance(double[] out) {
            VectorOps.product(diffusions[0], diffusions[0], out);
            VectorOps.affine(0, length, out, out);
        }

        @Override
        public void state(int index, double[] out) {
            VectorOps.copy(index < states.length ? states[index] : shockSums[index - states.length], out);
        }
    }
}
