package org.montecell.model.asset.sde;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.montecell.model.Scheme;
import org.montecell.model.TimeGrid;
import org.montecell.model.asset.Dynamics;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;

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

    private final Sde model;
    private final TimeGrid grid;
    private final Scheme scheme;
    private final double[][] root;
    private final double[] rates;

    SdeDynamics(Sde model, TimeGrid grid, Scheme scheme) {
        this.model = model;
        this.grid = grid;
        this.scheme = scheme;
        root = model.correlation().symmetricRoot();
        rates = grid.perStep(
                (from, to) -> (model.rate().integral(to) - model.rate().integral(from)) / (to - from));
    }

    @Override
    public int factors() {
        return root[0].length;
    }

    @Override
    public Walk start(Workspace.Loan loan) {
        return new SdeWalk(loan);
    }

    /** One block. */
    private final class SdeWalk implements Walk {
        private final Workspace workspace;
        private final double[][] states;
        private final double[][] next;
        private final double[][] drifts;
        private final double[][] diffusions;
        private final double[][] shocks;
        private final double[][] shockSums;
        private double length;

        SdeWalk(Workspace.Loan loan) {
            workspace = loan.workspace();
            states = model.initial().stream().map(loan::filled).toArray(double[][]::new);
            next = loan.arrays(states.length);
            drifts = loan.arrays(states.length);
            diffusions = loan.arrays(states.length);
            shocks = loan.arrays(states.length);
            shockSums = IntStream.range(0, model.assets())
                    .mapToObj(asset -> loan.filled(0))
                    .toArray(double[][]::new);
        }

        @Override
        public void step(int step, Noise noise) {
            length = grid.length(step);
            model.coefficients().drifts(states, grid.time(step), rates[step], drifts, workspace);
            // The middle of the step removes the first-order bias of a volatility that depends on time.
            model.coefficients().diffusions(states, grid.time(step) + length / 2, rates[step], diffusions, workspace);
            for (int i = 0; i < states.length; i++) {
                Arrays.fill(shocks[i], 0);
                for (int factor = 0; factor < root[i].length; factor++) {
                    Lanes.addScaled(shocks[i], root[i][factor] * Math.sqrt(length), noise.normals(step, factor));
                }
                Lanes.sum(states[i], length, drifts[i], next[i]);
                Lanes.addProduct(next[i], diffusions[i], shocks[i]);
                if (i < shockSums.length) {
                    Lanes.addProduct(shockSums[i], diffusions[i], shocks[i]);
                }
            }
            if (scheme == Scheme.MILSTEIN) {
                IntStream.range(0, states.length).forEach(along -> addMilsteinTerms(step, along));
            } else if (scheme == Scheme.PREDICTOR_CORRECTOR) {
                model.coefficients().drifts(next, grid.time(step + 1), rates[step], shocks, workspace);
                IntStream.range(0, states.length)
                        .forEach(i -> Lanes.addScaledDifference(next[i], length / 2, shocks[i], drifts[i]));
            }
            IntStream.range(0, states.length).forEach(i -> Lanes.copy(next[i], states[i]));
        }

        private void addMilsteinTerms(int step, int along) {
            try (Workspace.Loan loan = workspace.loan()) {
                double reach = PROBE * Math.sqrt(length);
                double[][] probed = states.clone();
                probed[along] = loan.array();
                double[][] above = loan.arrays(states.length);
                double[][] below = loan.arrays(states.length);
                Lanes.sum(states[along], reach, diffusions[along], probed[along]);
                model.coefficients().diffusions(probed, grid.time(step) + length / 2, rates[step], above, workspace);
                Lanes.sum(states[along], -reach, diffusions[along], probed[along]);
                model.coefficients().diffusions(probed, grid.time(step) + length / 2, rates[step], below, workspace);
                for (int i = 0; i < states.length; i++) {
                    Lanes.addScaled(above[i], -1, below[i]);
                    Lanes.product(shocks[i], shocks[along], below[i]);
                    Lanes.affine(
                            -model.correlation().get(i, along) * length / (4 * reach),
                            1 / (4 * reach),
                            below[i],
                            below[i]);
                    Lanes.addProduct(next[i], above[i], below[i]);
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
            Lanes.product(diffusions[0], diffusions[0], out);
            Lanes.affine(0, length, out, out);
        }

        @Override
        public void state(int index, double[] out) {
            Lanes.copy(index < states.length ? states[index] : shockSums[index - states.length], out);
        }
    }
}
