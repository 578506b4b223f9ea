package org.montecell.finance.engine.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.ImportanceSampling;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Moments;

/** Quantiles and expected shortfall of the deflated payoff, under the pricing measure. */
public final class PayoffDistribution {
    private static final long MAX_PATHS = 5_000_000;
    private static final int MAX_LEVELS = 1000;

    /** Each of the groups that give the errors should have a few paths beyond any level. */
    private static final double FEWEST_IN_TAIL = 100;

    /**
     * One level of the distribution.
     *
     * @param shortfall the mean of the tail beyond the quantile: the lower one up to level 0.5, and the upper one above
     */
    public record Level(double level, double quantile, double quantileError, double shortfall, double shortfallError) {}

    private PayoffDistribution() {}

    public static List<Level> of(Model model, Product product, double[] levels, Settings settings, Job job) {
        settings.algorithm().requireMonteCarlo();
        Sampling sampling = settings.sampling();
        Require.that(
                sampling.paths() <= MAX_PATHS,
                "paths",
                (double) sampling.paths(),
                "be within the limit of 5 million, since every payoff is kept");
        Require.that(
                levels.length <= MAX_LEVELS,
                "the number of levels",
                levels.length,
                "be within the limit of " + MAX_LEVELS);
        for (double level : levels) {
            Require.that(level > 0 && level < 1, "a level", level, "lie strictly between 0 and 1");
            Require.that(
                    Math.min(level, 1 - level) * (double) sampling.paths() >= FEWEST_IN_TAIL,
                    "a level",
                    level,
                    "leave 100 paths in its tail. Use more paths");
        }
        if (settings.reduction().insists()
                || settings.tolerance().isPresent()
                || sampling.uses(Sampling.Technique.ANTITHETIC)) {
            throw new InvalidInputException(
                    "a distribution needs each path's own payoff, so it takes no antithetic, control, importance, conditional or tolerance");
        }
        PayoffEstimator estimator =
                PayoffEstimator.choose(model, product, VarianceReduction.NONE).trained(model, product, settings, job);
        Valuation valuation = Valuation.of(
                model,
                settings.discretisation().with(Discretisation.Barriers.SAMPLED),
                builder -> List.of(estimator.value(model, product, builder), builder.constant(1)));
        // Stretched tails put many paths where the shortfall is. The second quantity then holds each path's weight.
        ImportanceSampling tails = ImportanceSampling.tails(valuation.steps().size(), valuation.factors());
        ImportanceSampling weighting = settings.reduction().importance() == VarianceReduction.Importance.AUTO
                        && valuation.steps().size() > 0
                ? new ImportanceSampling(tails.shifts(), tails.stretch(), false)
                : ImportanceSampling.NONE;
        // Each path's payoff and weight stand in its bundle, in its sorted group and in the sorted whole.
        job.reserve(MemoryUse.KEPT_PATHS, 7L * Double.BYTES * sampling.paths());
        Map<Integer, List<double[][]>> bundles = new TreeMap<>();
        Sampler.grouped(valuation, sampling, weighting).collect(job, (group, bundle, paths) -> {
            VectorOps.ratio(bundle[0], bundle[1], bundle[0]);
            bundles.computeIfAbsent(group, first -> new ArrayList<>()).add(bundle);
        });
        List<Sorted> groups = bundles.values().stream().map(Sorted::new).toList();
        Sorted all = new Sorted(bundles.values().stream().flatMap(List::stream).toList());
        return Arrays.stream(levels)
                .mapToObj(level -> {
                    job.checkpoint();
                    return new Level(
                            level,
                            all.quantile(level),
                            error(groups, group -> group.quantile(level)),
                            all.shortfall(level),
                            error(groups, group -> group.shortfall(level)));
                })
                .toList();
    }

    private static double error(List<Sorted> groups, ToDoubleFunction<Sorted> statistic) {
        return Moments.of(groups.stream().mapToDouble(statistic).toArray(), groups.size())
                .standardError();
    }

    /** A weighted sample in order. */
    private static final class Sorted {
        private final double[] values;

        /** The weight up to and including each value. */
        private final double[] cumulative;

        /** Each bundle holds values and their weights. */
        Sorted(List<double[][]> bundles) {
            values = bundles.stream()
                    .flatMapToDouble(bundle -> Arrays.stream(bundle[0]))
                    .sorted()
                    .toArray();
            new Estimate(values[0], values[values.length - 1], 0, 0).requireFinite();
            cumulative = new double[values.length];
            for (double[][] bundle : bundles) {
                for (int i = 0; i < bundle[0].length; i++) {
                    cumulative[Arrays.binarySearch(values, bundle[0][i])] += bundle[1][i];
                }
            }
            for (int i = 1; i < values.length; i++) {
                cumulative[i] += cumulative[i - 1];
            }
            VectorOps.divide(cumulative, cumulative[values.length - 1]);
        }

        double quantile(double level) {
            int found = Arrays.binarySearch(cumulative, level);
            return values[found >= 0 ? found : -found - 1];
        }

        /** The quantile, plus the mean distance beyond it within its tail. */
        double shortfall(double level) {
            double quantile = quantile(level);
            double sign = level <= 0.5 ? -1 : 1;
            double beyond = 0;
            for (int i = 0; i < values.length; i++) {
                beyond +=
                        Math.max(0, sign * (values[i] - quantile)) * (cumulative[i] - (i == 0 ? 0 : cumulative[i - 1]));
            }
            return quantile + sign * beyond / Math.min(level, 1 - level);
        }
    }
}
