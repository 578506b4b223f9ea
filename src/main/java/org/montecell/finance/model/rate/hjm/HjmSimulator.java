package org.montecell.finance.model.rate.hjm;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Glasserman's discrete HJM scheme (section 3.6.2). Maturities are cut into cells at every step and every bond's
 * maturity, and a cell's state y is its forward rate times its width. If y moves by s·Z, the drift s·(S + s/2), where S
 * sums s over the earlier cells still alive, makes every deflated bond an exact martingale. Under the forward measure S
 * starts at minus its sum up to the numeraire. Volatilities are averaged over the cell at the middle of the step.
 */
final class HjmSimulator implements PathSimulator {
    /** Times closer than this are one node. */
    private static final double SAME = 1e-9;

    private static final int MAX_CELLS = 2000;
    private static final double MAX_FORWARD = 1;

    /** One bundle: each cell's y. Those that have expired keep their last value, and so sum to the bank account's log. */
    private record State(List<double[]> cells, Workspace workspace) {}

    private final RateCurve curve;
    private final List<Loading> volatilities;
    private final boolean isProportional;
    private final TimeGrid grid;
    private final boolean forward;

    /** Today, the end of each step, and later maturities. */
    private final double[] nodes;

    private final Outputs<State> outputs;

    /** For each step, cell still alive and factor: s, but for the forward rate that multiplies it if it is proportional. */
    private final double[][][] loadings;

    HjmSimulator(
            RateCurve curve,
            List<Loading> volatilities,
            boolean isProportional,
            List<Observable> observables,
            Discretisation asked) {
        asked.schemeAmong(Scheme.EULER);
        this.curve = curve;
        this.volatilities = volatilities;
        this.isProportional = isProportional;
        forward = asked.measure().usesBond();
        double perYear = isProportional
                ? 24
                : 4
                        * Math.max(
                                1,
                                volatilities.stream()
                                        .mapToDouble(loading -> loading instanceof Loading.Exponential exponential
                                                ? 3 * exponential.decay()
                                                : 3)
                                        .max()
                                        .orElse(1));
        double[] times = observables.stream()
                .mapToDouble(Observable::time)
                .sorted()
                .distinct()
                .toArray();
        double last = times.length == 0 ? 0 : times[times.length - 1];
        double[] maturities = separated(
                observables.stream()
                        .mapToDouble(each -> each instanceof Observable.ZeroBond bond ? bond.maturity() : 0),
                times);
        grid = asked.grid(
                TimeGrid.futureDates(DoubleStream.concat(
                        Arrays.stream(times), Arrays.stream(maturities).filter(time -> time < last))),
                Math.min(perYear, 100),
                8);
        // The short rate on the last date needs a cell after it.
        Schedule beyond = TimeGrid.futureDates(
                DoubleStream.concat(Arrays.stream(maturities).map(time -> time - last), DoubleStream.of(0.0101)));
        DoubleStream later = Arrays.stream(
                        TimeGrid.of(beyond, isProportional ? 4 : 0).steps().toArray())
                .map(time -> last + time);
        nodes = Stream.of(DoubleStream.of(0), Arrays.stream(grid.steps().toArray()), later)
                .flatMapToDouble(some -> some)
                .toArray();
        Require.that(
                nodes.length <= MAX_CELLS,
                "the number of forward rates",
                nodes.length,
                "be within the limit of " + MAX_CELLS + ". Set steps_per_year lower");
        long live = grid.size() * (nodes.length - grid.size() / 2L);
        Job.current().reserve(MemoryUse.TABLES, live * ((long) Double.BYTES * volatilities.size() + 24L));
        loadings = IntStream.range(0, grid.size())
                .mapToObj(step -> IntStream.range(step + 1, nodes.length - 1)
                        .mapToObj(cell -> loadings(step, cell))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        outputs = new Outputs<>("hjm", grid, observables, this::writer);
    }

    /** The maturities that are apart from each other and from the observed times. */
    private static double[] separated(DoubleStream maturities, double[] times) {
        TreeSet<Double> known = Arrays.stream(times).boxed().collect(Collectors.toCollection(TreeSet::new));
        return maturities
                .filter(time ->
                        time > 0 && known.subSet(time - SAME, time + SAME).isEmpty() && known.add(time))
                .toArray();
    }

    private double[] loadings(int step, int cell) {
        double middle = grid.time(step) + grid.length(step) / 2;
        double scale = Math.sqrt(grid.length(step)) / (isProportional ? width(cell) : 1);
        return volatilities.stream()
                .mapToDouble(loading ->
                        scale * (loading.integral(nodes[cell + 1] - middle) - loading.integral(nodes[cell] - middle)))
                .toArray();
    }

    private double width(int cell) {
        return Math.max(Double.MIN_NORMAL, nodes[cell + 1] - nodes[cell]);
    }

    private int node(double time) {
        int found = Arrays.binarySearch(nodes, time + 2 * SAME);
        return found >= 0 ? found : -found - 2;
    }

    private Outputs.@Nullable Writer<State> writer(Observable observable) {
        int now = grid.steps().countUpTo(observable.time());
        if (observable instanceof Observable.ZeroBond bond) {
            return exponential(1, -1, now, node(bond.maturity()));
        }
        if (observable instanceof Observable.Deflator) {
            return forward
                    ? exponential(curve.discount(grid.steps().last()), 1, now, grid.size())
                    : exponential(1, -1, 0, now);
        }
        int cell = node(observable.time());
        return observable instanceof Observable.ShortRate
                ? (state, out) ->
                        VectorOps.affine(0, 1 / width(cell), state.cells().get(cell), out)
                : null;
    }

    /** factor·exp(sign·Σ y) over some cells. */
    private static Outputs.Writer<State> exponential(double factor, double sign, int from, int to) {
        return (state, out) -> {
            Arrays.fill(out, 0);
            state.cells().subList(from, to).forEach(cell -> VectorOps.addScaled(out, sign, cell));
            state.workspace().exp(out, factor, out);
        };
    }

    @Override
    public TimeGrid grid() {
        return grid;
    }

    @Override
    public int factors() {
        return volatilities.size();
    }

    @Override
    public String scheme() {
        return "euler";
    }

    @Override
    public void simulate(GaussianIncrements increments, PathBundle paths) {
        try (Workspace.ScratchScope scratch = paths.workspace().scratch()) {

            State state = new State(
                    IntStream.range(1, nodes.length)
                            .mapToObj(i -> scratch.filled(curve.integral(nodes[i]) - curve.integral(nodes[i - 1])))
                            .toList(),
                    paths.workspace());
            outputs.write(0, state, paths);
            for (int step = 0; step < grid.size(); step++) {
                if (isProportional) {
                    proportionalStep(step, increments, state);
                } else {
                    gaussianStep(step, increments, state.cells());
                }
                outputs.write(step + 1, state, paths);
            }
        }
    }

    private void gaussianStep(int step, GaussianIncrements increments, List<double[]> cells) {
        double[] sums = new double[factors()];
        for (int cell = step + 1; forward && cell < grid.size(); cell++) {
            VectorOps.addScaled(sums, -1, loadings[step][cell - step - 1]);
        }
        for (int cell = step + 1; cell < cells.size(); cell++) {
            double[] s = loadings[step][cell - step - 1];
            for (int factor = 0; factor < s.length; factor++) {
                VectorOps.addAffine(
                        cells.get(cell),
                        s[factor] * (sums[factor] + s[factor] / 2),
                        s[factor],
                        increments.normals(step, factor));
                sums[factor] += s[factor];
            }
        }
    }

    private void proportionalStep(int step, GaussianIncrements increments, State state) {
        try (Workspace.ScratchScope scratch = state.workspace().scratch()) {
            // Z + S, for each factor.
            double[][] shifted = scratch.arrays(factors());
            double[] level = scratch.array();
            IntStream.range(0, shifted.length)
                    .forEach(factor -> VectorOps.copy(increments.normals(step, factor), shifted[factor]));
            for (int cell = step + 1; forward && cell < grid.size(); cell++) {
                clamp(state.cells().get(cell), MAX_FORWARD * width(cell), level);
                for (int factor = 0; factor < shifted.length; factor++) {
                    VectorOps.addScaled(shifted[factor], -loadings[step][cell - step - 1][factor], level);
                }
            }
            for (int cell = step + 1; cell < state.cells().size(); cell++) {
                clamp(state.cells().get(cell), MAX_FORWARD * width(cell), level);
                for (int factor = 0; factor < shifted.length; factor++) {
                    move(state.cells().get(cell), level, loadings[step][cell - step - 1][factor], shifted[factor]);
                }
            }
        }
    }

    private static void clamp(double[] y, double most, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.min(Math.max(y[i], 0.0), most);
        }
    }

    private static void move(double[] y, double[] level, double loading, double[] shifted) {
        for (int i = 0; i < y.length; i++) {
            double s = level[i] * loading;
            y[i] += s * (shifted[i] + s * 0.5);
            shifted[i] += s;
        }
    }
}
