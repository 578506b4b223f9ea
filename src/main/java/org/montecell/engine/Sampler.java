package org.montecell.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.montecell.execution.Job;
import org.montecell.numerics.Decimals;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Moments;
import org.montecell.numerics.Workspace;
import org.montecell.path.Noise;
import org.montecell.random.PathConstruction;
import org.montecell.random.PointSequence;
import org.montecell.random.PointStream;

/**
 * Averages an integrand over blocks of paths.
 *
 * <p>The paths are cut into tasks by the size of the problem alone, and the tasks' statistics merge in index order, so
 * the result has the same bits on any number of threads. Low-discrepancy points are shared among independent scrambles,
 * and the error comes from the scatter of the scrambles' means.
 */
final class Sampler {
    static final double MAX_PATH_STEPS = 1e11;

    /** Fewer would give a smaller error but a less reliable one, since the mean of a scramble is skewed. */
    private static final int SCRAMBLES = 32;

    private static final int MAX_LANES = 512;
    private static final int MIN_LANES = 8;

    /** Blocks narrow once their noise would pass this many doubles, so memory does not grow with the steps. */
    private static final int MAX_BLOCK_DOUBLES = 1 << 20;

    /** Long enough to make scheduling free, short enough to stop within a millisecond or so. */
    private static final long PATH_STEPS_PER_TASK = 1 << 17;

    /** The statistics of each quantity over some of a replicate's blocks. */
    private record Partial(int replicate, List<Moments> moments) {}

    private final Integrand integrand;
    private final long paths;
    private final boolean lowDiscrepancy;
    private final boolean stretchesTails;
    private final PathConstruction construction;

    /** A sequence for each scramble, or the one pseudo-random sequence. */
    private final List<PointSequence> replicates;

    private final int replicateCount;
    private final int lanes;
    private final long blocksPerTask;
    private final long tasksPerReplicate;

    /** Checks the limits, and simulates nothing yet. */
    Sampler(Integrand integrand, Settings settings) {
        this.integrand = integrand;
        paths = settings.paths();
        requireWithinLimit(integrand, (double) paths);
        lowDiscrepancy = settings.generator().isLowDiscrepancy();
        stretchesTails = TailStretch.applies(integrand, settings);
        construction = settings.construction().on(integrand.steps().toArray());
        int dimensions = Math.max(1, integrand.steps().size() * integrand.factors());
        replicateCount = lowDiscrepancy ? (int) Math.min(SCRAMBLES, paths) : 1;
        replicates = IntStream.range(0, replicateCount)
                .mapToObj(scramble ->
                        settings.generator().sequence(dimensions, pathsOf(scramble), settings.seed(), scramble))
                .toList();
        long widest = Math.min(Math.min(MAX_LANES, MAX_BLOCK_DOUBLES / dimensions), 2 * pathsOf(0) - 1);
        lanes = Math.max(MIN_LANES, Integer.highestOneBit((int) widest));
        blocksPerTask = Math.max(1, PATH_STEPS_PER_TASK / ((long) lanes * dimensions * integrand.passes()));
        tasksPerReplicate = (pathsOf(0) - 1) / (blocksPerTask * lanes) + 1;
    }

    static void requireWithinLimit(Integrand integrand, double paths) {
        double pathSteps = paths * Math.max(1, integrand.steps().size()) * integrand.passes();
        if (pathSteps > MAX_PATH_STEPS) {
            throw new InvalidInputException("the call needs " + Decimals.rounded(pathSteps, 12)
                    + " path-steps, but the limit is 10^11. Use fewer paths or dates");
        }
    }

    /** An estimate for each quantity. */
    List<Estimate> run(Job job) {
        Moments[][] totals = new Moments[integrand.quantities()][replicates.size()];
        for (Moments[] byReplicate : totals) {
            Arrays.fill(byReplicate, Moments.EMPTY);
        }
        job.mapInOrder(tasksPerReplicate * replicates.size(), Worker::new, (Partial partial) -> {
            for (int quantity = 0; quantity < totals.length; quantity++) {
                Moments[] byReplicate = totals[quantity];
                byReplicate[partial.replicate()] =
                        byReplicate[partial.replicate()].merge(partial.moments().get(quantity));
            }
        });
        return Arrays.stream(totals).map(this::estimate).toList();
    }

    private Estimate estimate(Moments[] byReplicate) {
        Moments independent = lowDiscrepancy
                ? Moments.of(
                        Arrays.stream(byReplicate).mapToDouble(Moments::mean).toArray(), byReplicate.length)
                : byReplicate[0];
        if (!Double.isFinite(independent.mean()) || !Double.isFinite(independent.standardError())) {
            throw new InvalidInputException(
                    "the simulated values overflow. Check that rates and volatilities are decimals and times are years");
        }
        long nonZero = Arrays.stream(byReplicate).mapToLong(Moments::nonZero).sum();
        return new Estimate(independent.mean(), independent.standardError(), independent.count(), nonZero);
    }

    private long pathsOf(int replicate) {
        return paths / replicateCount + (replicate < paths % replicateCount ? 1 : 0);
    }

    /** One thread's buffers. */
    private final class Worker implements LongFunction<Partial> {
        private final Workspace workspace = new Workspace(lanes);
        private final Noise noise = new Noise(integrand.steps().size(), integrand.factors(), construction, workspace);
        private final Integrand.Evaluator evaluator = integrand.newEvaluator(workspace);
        private final double[][] quantities = new double[integrand.quantities()][lanes];
        private final @Nullable TailStretch tails =
                stretchesTails ? new TailStretch(evaluator, noise, quantities, workspace) : null;

        @Override
        public Partial apply(long task) {
            int replicate = (int) (task / tasksPerReplicate);
            long firstBlock = task % tasksPerReplicate * blocksPerTask;
            long endPath = Math.min(pathsOf(replicate), (firstBlock + blocksPerTask) * lanes);
            PointStream points = replicates.get(replicate).open(lanes);
            Moments[] moments = new Moments[quantities.length];
            Arrays.fill(moments, Moments.EMPTY);
            for (long block = firstBlock; block * lanes < endPath; block++) {
                noise.draw(points, block);
                evaluate(replicate);
                int used = (int) Math.min(lanes, endPath - block * lanes);
                for (int quantity = 0; quantity < moments.length; quantity++) {
                    moments[quantity] = moments[quantity].merge(Moments.of(quantities[quantity], used));
                }
            }
            return new Partial(replicate, List.of(moments));
        }

        private void evaluate(int replicate) {
            if (tails == null) {
                evaluator.evaluate(noise, quantities);
            } else {
                tails.stretch(noise.normals(0, 0), replicate);
                evaluator.evaluate(noise, quantities);
                tails.weigh(quantities);
            }
        }
    }
}
