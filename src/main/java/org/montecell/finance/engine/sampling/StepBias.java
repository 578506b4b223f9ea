package org.montecell.finance.engine.sampling;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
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

    /** The most that the first round may cost, as a share of the real run. */
    private static final double BUDGET = 0.1;

    private static final long FEWEST_PATHS = 1024;
    private static final int PURPOSE = 11;

    private StepBias() {}

    /**
     * For each quantity, about how far the steps put its estimate above the truth.
     *
     * @param onGrid the integrand on any grid of the same dates
     * @param samplers runs an integrand as the real one was run
     */
    public static double[] of(
            List<Estimate> estimates,
            TimeGrid grid,
            Function<TimeGrid, Integrand> onGrid,
            Sampling sampling,
            BiFunction<Integrand, Sampling, List<Estimate>> samplers) {
        double[] biases = new double[estimates.size()];
        if (grid.size() == 0 || 2L * grid.size() > Schedule.MAX_DATES) {
            return biases;
        }
        double share =
                BUDGET * grid.size() / (3.0 * grid.coarsened(COARSENINGS[0]).size());
        Sampling fewer = sampling.with(Set.of()).independent(PURPOSE, Math.max(FEWEST_PATHS, Long.highestOneBit((long)
                (share * (double) sampling.paths()))));
        int measured = 0;
        for (int coarsening : COARSENINGS) {
            TimeGrid coarse = grid.coarsened(coarsening);
            List<Estimate> gaps = coarse.size() == measured ? List.of() : gaps(coarse, onGrid, fewer, samplers);
            if (gaps.isEmpty()) {
                continue;
            }
            double scale = 2 * grid.typicalStep() / coarse.typicalStep();
            for (int i = 0; i < biases.length; i++) {
                double bias = scale * gaps.get(i).value();
                double noise = scale * gaps.get(i).standardError();
                biases[i] = measured == 0
                        ? shrunk(bias, noise, estimates.get(i).standardError())
                        : reconciled(biases[i], bias, noise);
            }
            measured = coarse.size();
            if (IntStream.range(0, biases.length)
                    .allMatch(i -> Math.abs(biases[i]) <= 2 * estimates.get(i).standardError())) {
                break;
            }
        }
        return biases;
    }

    /** None if the model refuses steps so long, or overflows on them. */
    private static List<Estimate> gaps(
            TimeGrid coarse,
            Function<TimeGrid, Integrand> onGrid,
            Sampling sampling,
            BiFunction<Integrand, Sampling, List<Estimate>> samplers) {
        try {
            return samplers.apply(new Gap(onGrid.apply(coarse.refined(2)), onGrid.apply(coarse)), sampling).stream()
                    .map(Estimate::requireFinite)
                    .toList();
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
        return Math.max(later - 2 * noise, Math.min(later + 2 * noise, first));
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
