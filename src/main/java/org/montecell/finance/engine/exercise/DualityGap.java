package org.montecell.finance.engine.exercise;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.PathBundle;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.numerics.Moments;
import org.montecell.math.random.Generator;
import org.montecell.math.random.construction.Construction;
import org.montecell.math.random.construction.PathConstruction;
import org.montecell.math.random.points.PointStream;

/**
 * How much more than its rule gives an option can be worth (Andersen and Broadie 2004).
 *
 * <p>Along each outer path, inner paths estimate C(k), the value of following the rule after date k. With h the deflated
 * payment, and L(k) = h(k) where the rule exercises and C(k) where it does not, the gap is the mean of the greatest
 * h(k) - L(k) - Σ(h(j) - C(j)), summed over earlier dates j of exercise. Only dates in the money can matter. Noise in the
 * inner estimates raises the gap, so the bound stays valid.
 *
 * <p>An inner path is a whole path whose noise up to date k is the outer path's. That works for any model.
 */
public final class DualityGap {
    private static final int LANES = 512;
    private static final int INNER_BUNDLES = 2;
    private static final int PURPOSE = 2;

    private final Schedule dates;
    private final Valuation valuation;
    private final Sampling sampling;

    /** {@code pricing} gives the generator and the seed. */
    public DualityGap(
            Model model,
            EarlyExercise product,
            ExerciseRule rule,
            Discretisation discretisation,
            Sampling pricing,
            long outerPaths) {
        dates = product.exercises();
        valuation = Valuation.of(
                model,
                discretisation,
                builder -> rule.apply(product, builder).stream()
                        .flatMap(decision -> Stream.of(decision.payment(), decision.exercised(), decision.value()))
                        .toList());
        sampling = pricing.with(Set.of()).independent(PURPOSE, outerPaths);
        requireWithinLimit(valuation, product, outerPaths);
    }

    /** Refuses too much work. Any valuation of the product serves, so no rule need be learnt first. */
    public static void requireWithinLimit(Valuation valuation, EarlyExercise product, long outerPaths) {
        Sampler.requireWithinLimit(
                valuation, (double) outerPaths * product.exercises().size() * INNER_BUNDLES * LANES);
    }

    public Estimate estimate(Job job) {
        double[] gaps = new double[Math.toIntExact(sampling.paths())];
        AtomicInteger next = new AtomicInteger();
        long arrays = 2L * valuation.steps().size() * valuation.factors() + valuation.arrays() + valuation.quantities();
        job.mapInOrder(
                gaps.length,
                arrays * LANES * Double.BYTES,
                Worker::new,
                (Double gap) -> gaps[next.getAndIncrement()] = gap);
        Moments moments = Moments.of(gaps, gaps.length);
        return new Estimate(moments.mean(), moments.standardError(), gaps.length, moments.nonZero()).requireFinite();
    }

    /** One thread's buffers. It gives the gap on an outer path. */
    private final class Worker implements LongFunction<Double> {
        private final Workspace workspace = new Workspace(LANES);
        private final PathBundle paths = valuation.newBundle(workspace);
        private final Schedule steps = valuation.steps();
        private final int factors = valuation.factors();
        private final GaussianIncrements increments = new GaussianIncrements(steps.size(), factors, LANES);
        private final double[][] out = new double[valuation.quantities()][LANES];

        @Override
        public Double apply(long outer) {
            // The outer paths are independent, so that their scatter gives the error.
            PointStream points = Generator.XOSHIRO
                    .sequence(steps.size() * factors, (outer + 1) * LANES, sampling.seed(), 0)
                    .open(LANES);
            points.startBundle(outer);
            increments.draw(points, Construction.INCREMENTAL.on(steps.toArray()), workspace);
            valuation.evaluate(increments, paths, out);
            double[] path = Arrays.stream(out).mapToDouble(lanes -> lanes[0]).toArray();
            double[][] draws = new double[steps.size()][factors];
            for (int step = 0; step < draws.length; step++) {
                for (int factor = 0; factor < factors; factor++) {
                    draws[step][factor] = increments.normals(step, factor)[0];
                }
            }
            double gap = Double.NEGATIVE_INFINITY;
            double forgone = 0;
            for (int date = 0; date < dates.size() - 1; date++) {
                double payment = path[3 * date];
                if (payment > 0) {
                    double excess = payment - continuation(draws, date, outer * dates.size() + date);
                    boolean exercised = path[3 * date + 1] != 0;
                    gap = Math.max(gap, (exercised ? 0 : excess) - forgone);
                    forgone += exercised ? excess : 0;
                }
            }
            workspace.requireAllReturned();
            return Math.max(gap, -forgone) + 0.0;
        }

        private double continuation(double[][] draws, int date, long stream) {
            int taken = steps.countUpTo(dates.get(date));
            double[] later = IntStream.range(taken, steps.size())
                    .mapToDouble(step -> steps.get(step) - dates.get(date))
                    .toArray();
            PathConstruction construction = sampling.construction().on(later);
            long seed = sampling.seed() + ((stream + 1) << 20);
            PointStream points = sampling.generator()
                    .sequence(later.length * factors, (long) INNER_BUNDLES * LANES, seed, 0)
                    .open(LANES);
            for (int step = 0; step < taken; step++) {
                for (int factor = 0; factor < factors; factor++) {
                    Arrays.fill(increments.normals(step, factor), draws[step][factor]);
                }
            }
            double sum = 0;
            for (int bundle = 0; bundle < INNER_BUNDLES; bundle++) {
                points.startBundle(bundle);
                increments.from(taken).draw(points, construction, workspace);
                valuation.evaluate(increments, paths, out);
                sum += Moments.of(out[3 * (date + 1) + 2], LANES).mean();
            }
            return sum / INNER_BUNDLES;
        }
    }
}
