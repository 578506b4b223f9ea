package org.montecell.finance.engine.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.market.Schedule;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.numerics.Moments;
import org.montecell.math.random.Generator;
import org.montecell.math.random.construction.PathConstruction;

/**
 * Averages an integrand over bundles of paths.
 *
 * <p>The tasks' statistics merge in index order, so the result has the same bits on any number of threads. Paths that
 * depend on each other are shared among independent groups, and the error comes from the scatter of the groups' means.
 */
public final class Sampler {
    public static final double MAX_PATH_STEPS = 1e11;

    /** Fewer groups would give a smaller error but a less reliable one, since the mean of a group is skewed. */
    public static final int GROUPS = 32;

    private static final long BYTES_PER_MOMENTS = 64;

    /** Receives the quantities path by path, in order. */
    public interface Collector {
        /** The first {@code paths} lanes of each array, which is the collector's to keep. */
        void accept(int group, double[][] quantities, int paths);
    }

    /** What a task does with each bundle, into a result of its own. */
    private interface Summary<R> {
        void add(R result, double[][] quantities, int used);
    }

    /** What a task found. */
    private record Partial<R>(int group, R result, List<Double> sums) {}

    private final Integrand integrand;
    private final Sampling sampling;
    private final ImportanceSampling weighting;
    private final Layout layout;
    private final GroupPoints points;
    private final PathConstruction construction;

    /** Checks the limits, and simulates nothing yet. */
    public Sampler(Integrand integrand, Sampling sampling, ImportanceSampling weighting) {
        this(integrand, sampling, weighting, sampling.isGrouped() || integrand.summedQuantities() > 0);
    }

    private Sampler(Integrand integrand, Sampling sampling, ImportanceSampling weighting, boolean grouped) {
        requireWithinLimit(integrand, (double) sampling.paths());
        if (integrand.summedQuantities() > 0 && !weighting.isNone()) {
            throw new IllegalArgumentException("sums over a bundle cannot be weighted");
        }
        this.integrand = integrand;
        this.sampling = sampling;
        this.weighting = weighting;
        layout = new Layout(integrand, sampling, grouped);
        points = new GroupPoints(layout, sampling);
        construction = sampling.construction().on(integrand.steps().toArray());
    }

    /** A sampler that splits even independent paths into groups. */
    public static Sampler grouped(Integrand integrand, Sampling sampling, ImportanceSampling weighting) {
        return new Sampler(integrand, sampling, weighting, true);
    }

    public static void requireWithinLimit(Integrand integrand, double paths) {
        requireWithinLimit(paths * Math.max(1, integrand.steps().size()) * integrand.passes());
    }

    public static void requireWithinLimit(double pathSteps) {
        if (pathSteps > MAX_PATH_STEPS) {
            throw new InvalidInputException("the call needs " + Decimals.rounded(pathSteps, 12)
                    + " path-steps, but the limit is 10^11. Use fewer paths or dates");
        }
    }

    /** An estimate for each quantity, and then for each summed one. It may not be finite: see {@link Estimate#requireFinite}. */
    public List<Estimate> run(Job job) {
        if (integrand.steps().size() == 0 && sampling.paths() > GROUPS) {
            // With no noise, every path is the same.
            long samples = layout.groups > 1 ? layout.groups : layout.pointsIn(0);
            Sampling few =
                    sampling.with(Set.of()).withGenerator(Generator.XOSHIRO).withPaths(2);
            return new Sampler(integrand, few, ImportanceSampling.NONE)
                    .run(job).stream()
                            .map(each -> new Estimate(
                                    each.value(),
                                    each.standardError(),
                                    samples,
                                    each.nonZeroPaths() > 0 ? sampling.paths() : 0))
                            .toList();
        }
        return byGroup(job).stream()
                .map(groups -> {
                    Moments independent = groups.size() > 1
                            ? Moments.of(
                                    groups.stream().mapToDouble(Moments::mean).toArray(), groups.size())
                            : groups.get(0);
                    return new Estimate(
                            independent.mean(),
                            independent.standardError(),
                            independent.count(),
                            groups.stream().mapToLong(Moments::nonZero).sum());
                })
                .toList();
    }

    /** For each quantity, its moments in each group. A summed quantity has only its mean, and the first quantity's count of paths that are not 0. */
    public List<List<Moments>> byGroup(Job job) {
        return byGroup(integrand, matched(job), weighting, sampling.uses(Sampling.Technique.ANTITHETIC), job);
    }

    /** Hands over every path's quantities. */
    public void collect(Job job, Collector collector) {
        this.<List<double[][]>>forEachTask(
                job,
                newEvaluator(integrand, weighting, sampling.uses(Sampling.Technique.ANTITHETIC)),
                matched(job),
                ArrayList::new,
                (bundles, quantities, used) -> bundles.add(Arrays.stream(quantities)
                        .map(lanes -> Arrays.copyOf(lanes, used))
                        .toArray(double[][]::new)),
                partial -> partial.result()
                        .forEach(bundle -> collector.accept(partial.group(), bundle, bundle[0].length)));
    }

    private List<List<Moments>> byGroup(
            Integrand measured, List<List<Moments>> matched, ImportanceSampling applied, boolean antithetic, Job job) {
        job.reserve(
                MemoryUse.STATISTICS,
                BYTES_PER_MOMENTS * layout.groups * (measured.quantities() + measured.summedQuantities()));
        Moments[][] totals = new Moments[measured.quantities()][layout.groups];
        double[][] sums = new double[measured.summedQuantities()][layout.groups];
        Arrays.stream(totals).forEach(groups -> Arrays.fill(groups, Moments.EMPTY));
        forEachTask(
                job,
                newEvaluator(measured, applied, antithetic),
                matched,
                () -> new ArrayList<>(Collections.nCopies(totals.length, Moments.EMPTY)),
                (moments, quantities, used) -> {
                    for (int quantity = 0; quantity < quantities.length; quantity++) {
                        moments.set(quantity, moments.get(quantity).merge(Moments.of(quantities[quantity], used)));
                    }
                },
                partial -> {
                    for (int quantity = 0; quantity < totals.length; quantity++) {
                        totals[quantity][partial.group()] = totals[quantity][partial.group()].merge(
                                partial.result().get(quantity));
                    }
                    for (int quantity = 0; quantity < sums.length; quantity++) {
                        sums[quantity][partial.group()] += partial.sums().get(quantity);
                    }
                });
        Stream<List<Moments>> summed = Arrays.stream(sums)
                .map(groups -> IntStream.range(0, groups.length)
                        .mapToObj(group -> {
                            long count = layout.pointsIn(group);
                            return new Moments(
                                    count,
                                    totals[0][group].nonZero(),
                                    groups[group] / (double) (antithetic ? 2 * count : count),
                                    0);
                        })
                        .toList());
        return Stream.concat(Arrays.stream(totals).map(List::of), summed).toList();
    }

    /** For each group, the moments of each draw, from a pass that only draws. Matching a whole group keeps the bias below the error. */
    private List<List<Moments>> matched(Job job) {
        List<List<Moments>> byDraw = sampling.uses(Sampling.Technique.MOMENT_MATCHING)
                ? byGroup(
                        new Draws(integrand.steps(), integrand.factors()),
                        Collections.nCopies(layout.groups, List.of()),
                        ImportanceSampling.NONE,
                        false,
                        job)
                : List.of();
        return IntStream.range(0, layout.groups)
                .mapToObj(group ->
                        byDraw.stream().map(groups -> groups.get(group)).toList())
                .toList();
    }

    private Supplier<BundleEvaluator> newEvaluator(Integrand measured, ImportanceSampling applied, boolean antithetic) {
        return () -> new BundleEvaluator(measured, construction, antithetic, applied, layout.lanes);
    }

    private <R> void forEachTask(
            Job job,
            Supplier<BundleEvaluator> newEvaluator,
            List<List<Moments>> matched,
            Supplier<R> newResult,
            Summary<R> summary,
            Consumer<Partial<R>> sink) {
        job.mapInOrder(
                layout.tasks(),
                layout.workerBytes,
                () -> {
                    BundleEvaluator evaluator = newEvaluator.get();
                    GroupPoints.Reader stream = points.new Reader();
                    return task -> {
                        int group = layout.groupOf(task);
                        stream.enter(group);
                        R result = newResult.get();
                        double[] sums = new double[integrand.summedQuantities()];
                        for (long bundle = layout.firstBundle(task);
                                bundle * layout.lanes < layout.endPoint(task);
                                bundle++) {
                            int used = (int) Math.min(layout.lanes, layout.endPoint(task) - bundle * layout.lanes);
                            stream.startBundle(bundle);
                            evaluator.evaluate(stream, group, matched.get(group), used, sums);
                            summary.add(result, evaluator.quantities, used);
                        }
                        return new Partial<>(
                                group, result, Arrays.stream(sums).boxed().toList());
                    };
                },
                sink);
    }

    /** The normal draws themselves, step by step and factor by factor. */
    private record Draws(Schedule steps, int factors) implements Integrand {
        @Override
        public int quantities() {
            return steps.size() * factors;
        }

        @Override
        public int arrays() {
            return 0;
        }

        @Override
        public Evaluator newEvaluator(Workspace workspace) {
            return (increments, out) -> IntStream.range(0, out.length)
                    .forEach(draw -> VectorOps.copy(increments.normals(draw / factors, draw % factors), out[draw]));
        }
    }
}
