package org.montecell.finance.engine.sampling;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Measures the bias of a scheme's time steps, by Richardson's argument: at first order, halving the steps of a grid
 * removes half its bias. Both grids run on the same noise, and far coarser than the real one. They are then cheap, and
 * their gap is large beside its own error. Where the bias stands out, it is measured again nearer the real grid.
 */
public final class StepBias {
    /** How many real steps make one of the coarser grid, in each round. */
    private static final int[] COARSENINGS = {8, 2};

    /** On fewer steps, a bias need not fall with their length, or even keep its sign. */
    private static final int FEWEST_STEPS = 8;

    /** What a round may cost at first and at most, as a share of the real run. */
    private static final double FIRST_BUDGET = 0.04;

    private static final double MOST_BUDGET = 1.5;

    /** Default steps leave a bias of about this fraction, so a larger error is seldom worth more paths to look for one. */
    private static final double USUAL_BIAS = 5e-4;

    /** Low-discrepancy paths are shared among groups, and so need more. */
    private static final long FEWEST_PATHS = 128;

    private static final long FEWEST_GROUPED_PATHS = 1024;

    private static final int PURPOSE = 11;

    /** A bias and its own standard error. */
    private record Measured(double bias, double noise) {}

    private final List<Estimate> estimates;
    private final TimeGrid grid;
    private final double order;
    private final Function<TimeGrid, Integrand> onGrid;
    private final Sampling sampling;
    private final BiFunction<Integrand, Sampling, List<Estimate>> samplers;

    private StepBias(
            List<Estimate> estimates,
            PathSimulator simulator,
            Function<TimeGrid, Integrand> onGrid,
            Sampling sampling,
            BiFunction<Integrand, Sampling, List<Estimate>> samplers) {
        this.estimates = estimates;
        grid = simulator.grid();
        order = simulator.isResolved() ? 1 : 0.5;
        this.onGrid = onGrid;
        this.sampling = sampling.with(Set.of());
        this.samplers = samplers;
    }

    /**
     * For each quantity, about how far the steps put its estimate above the truth.
     *
     * @param onGrid the integrand on any grid of the same dates
     * @param samplers runs an integrand as the real one was run
     */
    public static double[] of(
            List<Estimate> estimates,
            PathSimulator simulator,
            Function<TimeGrid, Integrand> onGrid,
            Sampling sampling,
            BiFunction<Integrand, Sampling, List<Estimate>> samplers) {
        TimeGrid grid = simulator.grid();
        return grid.size() == 0 || 2L * grid.size() > Schedule.MAX_DATES
                ? new double[estimates.size()]
                : new StepBias(estimates, simulator, onGrid, sampling, samplers).biases();
    }

    private double[] biases() {
        double[] biases = new double[estimates.size()];
        int measured = 0;
        for (int coarsening : COARSENINGS) {
            TimeGrid coarse =
                    grid.coarsened(order < 1 ? 2 : Math.max(2, Math.min(coarsening, grid.size() / FEWEST_STEPS)));
            List<Measured> found = coarse.size() == measured ? List.of() : measure(coarse, biases);
            if (found.isEmpty()) {
                continue;
            }
            for (int i = 0; i < biases.length; i++) {
                Measured each = found.get(i);
                double error = estimates.get(i).standardError();
                double bias = shrunk(each.bias(), each.noise(), error);
                // What the measurement could have missed counts too, as far as the sampling error does not cover it.
                double missed = Math.max(0, hidden(i, each) * hidden(i, each) - error * error);
                biases[i] = measured == 0
                        ? Math.copySign(Math.sqrt(bias * bias + missed), each.bias())
                        : reconciled(biases[i], each.bias(), each.noise());
            }
            measured = coarse.size();
            if (!isTypically(i -> Math.abs(biases[i]) > 2 * estimates.get(i).standardError())) {
                break;
            }
        }
        return biases;
    }

    /** Whether something holds of a fifth of the quantities, so that a few in a large book do not slow it all. */
    private boolean isTypically(IntPredicate condition) {
        return 5 * IntStream.range(0, estimates.size()).filter(condition).count() >= estimates.size();
    }

    /** How large a bias of the usual kind could hide in the noise of a measurement. */
    private double hidden(int quantity, Measured measured) {
        return order < 1
                ? measured.noise()
                : Math.min(
                        measured.noise(),
                        USUAL_BIAS * Math.abs(estimates.get(quantity).value()));
    }

    /** On more and more paths, while the noise matters. None if the model refuses steps so long, or overflows on them. */
    private List<Measured> measure(TimeGrid coarse, double[] earlier) {
        double affordable = (double) sampling.paths() * grid.size() / (3.0 * coarse.size());
        double scale =
                StrictMath.pow(grid.typicalStep() / coarse.typicalStep(), order) / (1 - StrictMath.pow(0.5, order));
        long paths = sampling.isGrouped()
                ? Math.max(FEWEST_GROUPED_PATHS, Long.highestOneBit((long) (FIRST_BUDGET * affordable)))
                : Math.max(FEWEST_PATHS, Long.highestOneBit((long) (FIRST_BUDGET / 2 * affordable)));
        try {
            Gap gap = new Gap(onGrid.apply(coarse.refined(2)), onGrid.apply(coarse));
            for (; ; paths *= 4) {
                List<Measured> found = samplers.apply(gap, sampling.independent(PURPOSE, paths)).stream()
                        .map(Estimate::requireFinite)
                        .map(each -> new Measured(scale * each.value(), scale * each.standardError()))
                        .toList();
                IntPredicate unclear = i -> {
                    double known =
                            Math.max(Math.abs(earlier[i]), Math.abs(found.get(i).bias()));
                    double matters = earlier[i] == 0
                            ? hidden(i, found.get(i))
                            : found.get(i).noise();
                    return matters > Math.max(estimates.get(i).standardError(), known / 4);
                };
                if (4.0 * (double) paths > MOST_BUDGET * affordable || !isTypically(unclear)) {
                    return found;
                }
            }
        } catch (InvalidInputException tooCoarse) {
            return List.of();
        }
    }

    /** A measurement counts in full if it is precise beside the estimate's own error, or well clear of its noise. */
    private static double shrunk(double bias, double noise, double error) {
        if (bias == 0 || noise == 0) {
            return bias;
        }
        double precision = 1 / (1 + (noise / error) * (noise / error) / 2);
        return bias * Math.max(precision, 1 - (2.5 * noise / bias) * (2.5 * noise / bias));
    }

    /** The first measurement, moved to within the noise of a later one that is nearer the truth. */
    private static double reconciled(double first, double later, double noise) {
        return Math.max(later - 1.5 * noise, Math.min(later + 1.5 * noise, first));
    }

    /** The coarse quantities less the fine ones, which have twice the steps. */
    private record Gap(Integrand inner, Integrand coarse) implements ForwardingIntegrand {
        @Override
        public double passes() {
            return 1.5 * inner.passes();
        }

        @Override
        public int arrays() {
            return inner.arrays()
                    + coarse.arrays()
                    + quantities()
                    + coarse.steps().size() * factors();
        }

        @Override
        public Evaluator newEvaluator(Workspace workspace) {
            Evaluator onFine = inner.newEvaluator(workspace);
            Evaluator onCoarse = coarse.newEvaluator(workspace);
            GaussianIncrements paired = new GaussianIncrements(coarse.steps().size(), factors(), workspace.lanes());
            double[][] fine = new double[quantities()][workspace.lanes()];
            return (increments, out) -> {
                increments.pairInto(paired);
                onCoarse.evaluate(paired, out);
                onFine.evaluate(increments, fine);
                IntStream.range(0, out.length)
                        .forEach(quantity -> VectorOps.addScaled(out[quantity], -1, fine[quantity]));
            };
        }
    }
}
