package org.montecell.finance.model.rate;

import java.util.Arrays;
import java.util.List;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Simulates a rate model whose observables are all affine, or exponential-affine, in its states.
 *
 * @param scheme for the report
 * @param initial each state today
 */
public record AffineSimulator(
        TimeGrid grid,
        int factors,
        String scheme,
        boolean hasStepBias,
        List<Double> initial,
        Stepper stepper,
        Outputs<State> outputs)
        implements PathSimulator {
    /** One bundle's states. */
    public record State(List<double[]> variables, Workspace workspace) {
        double[][] arrays() {
            return variables.toArray(double[][]::new);
        }
    }

    /** Moves the states over a step. */
    public interface Stepper {
        void step(int step, GaussianIncrements increments, double[][] states, Workspace workspace);
    }

    /** constant + Σ loading·state. States beyond the loadings do not count. */
    public static Outputs.Writer<State> affine(double constant, double... loadings) {
        return (state, out) -> {
            Arrays.fill(out, constant);
            VectorOps.addCombination(out, 1, loadings, state.variables()::get, 0, loadings.length);
        };
    }

    /** factor·exp(constant + Σ loading·state). */
    public static Outputs.Writer<State> exponential(double factor, double constant, double... loadings) {
        Outputs.Writer<State> exponent = affine(constant, loadings);
        return (state, out) -> {
            exponent.write(state, out);
            state.workspace().exp(out, factor, out);
        };
    }

    @Override
    public void simulate(GaussianIncrements increments, PathBundle paths) {
        try (Workspace.ScratchScope scratch = paths.workspace().scratch()) {
            State state = new State(initial.stream().map(scratch::filled).toList(), paths.workspace());
            double[][] arrays = state.arrays();
            outputs.write(0, state, paths);
            for (int step = 0; step < grid.size(); step++) {
                stepper.step(step, increments, arrays, paths.workspace());
                outputs.write(step + 1, state, paths);
            }
        }
    }
}
