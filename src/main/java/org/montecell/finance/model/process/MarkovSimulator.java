package org.montecell.finance.model.process;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/** Takes a process through its transitions. Its variables stand where a model's asset prices would. */
final class MarkovSimulator implements PathSimulator {
    private final double[] today;
    private final int factors;
    private final TimeGrid grid;
    private final List<Transition> transitions;
    private final Outputs<double[][]> outputs;

    MarkovSimulator(
            double[] today,
            int factors,
            BiFunction<Double, Double, Transition> between,
            List<Observable> observables,
            Discretisation discretisation) {
        discretisation.schemeAmong(Scheme.EXACT);
        discretisation.requireNoMeasure();
        this.today = today;
        this.factors = factors;
        grid = discretisation.grid(TimeGrid.futureDates(observables.stream().mapToDouble(Observable::time)), 0, 0);
        transitions = IntStream.range(0, grid.size())
                .mapToObj(step -> InvalidInputException.within(
                        "the step to time " + Decimals.exact(grid.time(step + 1)),
                        () -> between.apply(grid.time(step), grid.time(step + 1))))
                .toList();
        outputs = new Outputs<>(
                "process",
                grid,
                observables,
                observable -> observable instanceof Observable.Price price
                        ? (state, out) -> VectorOps.copy(state[price.asset()], out)
                        : null);
    }

    @Override
    public TimeGrid grid() {
        return grid;
    }

    @Override
    public int factors() {
        return factors;
    }

    @Override
    public String scheme() {
        return "exact";
    }

    @Override
    public void simulate(GaussianIncrements increments, PathBundle paths) {
        try (Workspace.ScratchScope scratch = paths.workspace().scratch()) {
            double[][] state = Arrays.stream(today).mapToObj(scratch::filled).toArray(double[][]::new);
            double[][] normals = new double[factors()][];
            outputs.write(0, state, paths);
            for (int step = 0; step < grid.size(); step++) {
                for (int factor = 0; factor < normals.length; factor++) {
                    normals[factor] = increments.normals(step, factor);
                }
                transitions.get(step).apply(state, normals);
                outputs.write(step + 1, state, paths);
            }
        }
    }
}
