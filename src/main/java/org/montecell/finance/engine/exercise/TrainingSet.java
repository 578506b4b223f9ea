package org.montecell.finance.engine.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.engine.sampling.ForwardingIntegrand;
import org.montecell.finance.engine.sampling.ImportanceSampling;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.Shift;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.PathBundle;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.numerics.Normal;

/**
 * The paths on which an exercise rule is learnt, from the last date back. This is the one place where memory grows with
 * a number of paths. If all the dates do not fit, the same paths are simulated again for each stretch of dates.
 */
final class TrainingSet {
    /** The paths fall into so many equal stretches, each a fair sample. */
    static final int PARTS = 8;

    private static final int MAX_FEATURES = 4;
    private static final int MAX_DATES = 2000;
    private static final long MAX_PATHS = 1 << 17;
    private static final long MIN_PATHS = 1 << 11;

    /** 64 MB of floats. */
    private static final long MAX_VALUES = 1 << 24;

    private static final int MAX_SIMULATIONS = 4;
    private static final long BYTES_TO_FIT = 96 * Double.BYTES;
    private static final int PURPOSE = 1;
    private static final int FIXED_COLUMNS = 3;

    /** The standard deviation of the scattered spots, in the model's own bumps. */
    private static final double SPOT_SCATTER = 3;

    /** What a rule reads on a date, besides the intrinsic value. */
    interface Features {
        List<Expression> on(int date, PayoffBuilder builder);
    }

    final int dates;
    final int paths;

    private final Model model;
    private final EarlyExercise product;
    private final Features features;
    private final Discretisation discretisation;
    private final Sampling sampling;
    private final int width;

    TrainingSet(
            Model model, EarlyExercise product, Features features, Discretisation discretisation, Sampling pricing) {
        this.model = model;
        this.product = product;
        this.features = features;
        this.discretisation = discretisation;
        dates = requireFewDates(product);
        width = columns(0, Valuation.builder(model)).size();
        paths = (int) Long.highestOneBit(Math.max(
                MIN_PATHS,
                Math.min(Math.min(MAX_PATHS, pricing.paths()), MAX_SIMULATIONS * MAX_VALUES / ((long) width * dates))));
        sampling = pricing.with(Set.of()).independent(PURPOSE, paths);
    }

    static int requireFewDates(EarlyExercise product) {
        int dates = product.exercises().size();
        return (int) Require.that(
                dates <= MAX_DATES, "the number of exercise dates", dates, "be within the limit of " + MAX_DATES);
    }

    /** Hands over each date, the last first. Its arrays are then overwritten. */
    void forEachDate(Job job, Consumer<DateSample> learner) {
        long simulations = ((long) width * dates * paths - 1) / MAX_VALUES + 1;
        int atOnce = (int) ((dates - 1) / simulations + 1);
        job.reserve(MemoryUse.KEPT_PATHS, ((long) Float.BYTES * width * atOnce + BYTES_TO_FIT) * paths);
        float[][] columns = new float[width * atOnce][paths];
        List<PathSimulator> starts = List.of();
        for (int end = dates; end > 0; end -= atOnce) {
            int first = Math.max(0, end - atOnce);
            Valuation valuation = valuation(first, end);
            starts = starts.isEmpty() ? starts(valuation) : starts;
            simulate(new Scattered(valuation, starts), columns, job);
            for (int date = end - 1; date >= first; date--) {
                job.checkpoint();
                List<float[]> own = Arrays.asList(columns).subList((date - first) * width, (date - first + 1) * width);
                learner.accept(
                        new DateSample(date, own.get(0), own.get(1), own.get(2), own.subList(FIXED_COLUMNS, width)));
            }
        }
    }

    /** It observes every date, so that each stretch has the same paths. */
    private Valuation valuation(int first, int end) {
        return Valuation.of(
                model,
                discretisation,
                builder ->
                        IntStream.range(0, dates)
                                .mapToObj(date -> columns(date, builder))
                                .toList()
                                .subList(first, end)
                                .stream()
                                .flatMap(List::stream)
                                .toList());
    }

    private List<Expression> columns(int date, PayoffBuilder builder) {
        boolean last = date == dates - 1;
        Expression intrinsic = product.intrinsic(date, builder);
        Expression sign =
                (last ? intrinsic : product.edge(date, builder)).step().times(2).minus(1);
        return Stream.concat(
                        Stream.of(
                                intrinsic,
                                builder.paid(sign, product.exercises().get(date)),
                                last ? builder.constant(0) : product.surprise(date, builder)),
                        features.on(date, builder).stream().limit(MAX_FEATURES))
                .toList();
    }

    /**
     * The simulator of each group of paths. Before the paths have spread, the boundary can be found only from spots on
     * both sides of it, so where the first date is soon the groups start from scattered spots (Rasmussen 2005).
     */
    private List<PathSimulator> starts(Valuation valuation) {
        Schedule future = valuation.simulator().grid().dates();
        double expiry = product.exercises().last();
        if (model.assets() != 1
                || future.size() == 0
                || future.get(0) > expiry / 24
                || model.totalVolatility(expiry) == 0) {
            return List.of(valuation.simulator());
        }
        Valuation.reserveCopies(Sampler.GROUPS);
        Shift<Model> spot =
                model.riskFactors(new Horizon(expiry / 3, expiry, expiry)).get(0);
        Discretisation pinned = discretisation.pinnedTo(valuation.simulator());
        return IntStream.range(0, Sampler.GROUPS)
                .mapToObj(group ->
                        spot.by().apply(SPOT_SCATTER * spot.step() * Normal.inverse((group + 0.5) / Sampler.GROUPS)))
                .map(moved -> moved.simulator(valuation.observables(), pinned))
                .toList();
    }

    private void simulate(Scattered scattered, float[][] columns, Job job) {
        int groupSize = paths / Sampler.GROUPS;
        // A part is a few whole groups, unless each has its own spot. It then takes a run of paths from every group.
        int run = scattered.starts().size() > 1 ? groupSize / PARTS : groupSize;
        int[] filled = new int[Sampler.GROUPS];
        Sampler.grouped(scattered, sampling, ImportanceSampling.NONE).collect(job, (group, bundle, count) -> {
            for (int from = 0; from < count; from += run) {
                int index = filled[group] + from;
                int place = index / run * (paths / PARTS) + group * run + index % run;
                for (int column = 0; column < bundle.length; column++) {
                    narrow(bundle[column], from, columns[column], place, Math.min(run, count - from));
                }
            }
            filled[group] += count;
        });
    }

    private static void narrow(double[] from, int first, float[] to, int place, int count) {
        for (int i = 0; i < count; i++) {
            to[place + i] = (float) from[first + i];
        }
    }

    /** A valuation in which each group of paths may have a simulator of its own. */
    private record Scattered(Valuation inner, List<PathSimulator> starts) implements ForwardingIntegrand {
        @Override
        public Evaluator newEvaluator(Workspace workspace) {
            PathBundle bundle = inner.newBundle(workspace);
            return new Evaluator() {
                private int group;

                @Override
                public void enter(int next) {
                    group = next;
                }

                @Override
                public void evaluate(GaussianIncrements increments, double[][] out) {
                    starts.get(group % starts.size()).simulate(increments, bundle);
                    inner.program().run(bundle::get, workspace, out);
                }
            };
        }
    }
}
