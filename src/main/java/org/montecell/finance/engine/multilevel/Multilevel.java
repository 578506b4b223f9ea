package org.montecell.finance.engine.multilevel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.ImportanceSampling;
import org.montecell.finance.engine.sampling.RareEvents;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.expression.Expression;
import org.montecell.math.numerics.Moments;

/**
 * Multilevel Monte Carlo (Giles 2008), and its multi-index form (Haji-Ali, Nobile and Tempone 2016).
 *
 * <p>The price is the coarsest estimate plus a correction for each refinement. Samples go to each in proportion to
 * √(variance/cost), until the sampling variance is three quarters of the squared tolerance. Levels are added until the
 * bias, extrapolated from the last corrections, is within half the tolerance. A multilevel refinement doubles the steps
 * and the modes together. Multi-index corrections are mixed differences, with i + j up to the depth.
 */
public final class Multilevel {
    private static final double COARSEST_STEPS_PER_YEAR = 2;
    private static final int COARSEST_MODES = 1;
    private static final int FIRST_DEPTH = 2;
    private static final int MAX_DEPTH = 11;
    private static final long FIRST_SAMPLES = 1024;
    private static final double VARIANCE_SHARE = 0.75;
    private static final int PURPOSE = 9;

    /** One correction, and its samples so far. */
    private static final class Tally {
        final int depth;
        final int modes;
        final Correction correction;
        Moments moments = Moments.EMPTY;

        /** The size of a sample that is not 0, where those are rare. */
        double eventSize;

        Tally(int depth, int modes, Correction correction) {
            this.depth = depth;
            this.modes = modes;
            this.correction = correction;
        }

        boolean isRare() {
            return moments.nonZero() < RareEvents.FEW_PATHS;
        }

        /** Samples that are all 0 show no variance, and would never be added to. */
        double variance() {
            return moments.squaredDeviations() / (double) (moments.count() - 1)
                    + (isRare() ? RareEvents.unseenVariance(eventSize, moments.count()) : 0);
        }
    }

    private final Model model;
    private final Optional<IntFunction<Model>> byModes;
    private final Discretisation discretisation;
    private final Function<PayoffBuilder, List<Expression>> value;
    private final Sampling sampling;
    private final boolean mixed;
    private final TimeGrid coarsest;
    private final List<Tally> tallies = new ArrayList<>();
    private long runs;

    /** Refuses what cannot be refined, and simulates nothing yet. {@code mixed} selects the multi-index form. */
    public Multilevel(
            Model model,
            Function<PayoffBuilder, List<Expression>> value,
            Discretisation discretisation,
            Sampling sampling,
            boolean mixed) {
        this.model = model;
        this.value = value;
        this.discretisation = discretisation;
        this.sampling = sampling;
        this.mixed = mixed;
        PathSimulator plain = Valuation.of(model, discretisation, value).simulator();
        if (plain.scheme().equals("exact")) {
            throw new InvalidInputException(
                    "this model is stepped exactly, so there is no bias for levels to remove. Use method=monte_carlo");
        }
        byModes = model.byModes();
        if (mixed && byModes.isEmpty()) {
            throw new InvalidInputException("method is multi_index, but only hjm_field has modes to refine");
        }
        if (sampling.isGrouped()) {
            throw new InvalidInputException(
                    "the levels need independent paths: a pseudo-random generator, with no moment_matching or stratify");
        }
        coarsest =
                TimeGrid.of(plain.grid().dates(), discretisation.stepsPerYear().orElse(COARSEST_STEPS_PER_YEAR));
    }

    /** Runs until the root-mean-square error is within the tolerance. */
    public MultilevelResult run(double tolerance, Job job) {
        IntStream.rangeClosed(0, FIRST_DEPTH).forEach(depth -> addDepth(depth, job));
        for (int depth = FIRST_DEPTH + 1; ; depth++) {
            while (topUp(tolerance, job)) {
                job.checkpoint();
            }
            MultilevelResult result = result();
            if (result.bias() <= Math.sqrt(1 - VARIANCE_SHARE) * tolerance) {
                return result;
            }
            if (depth > MAX_DEPTH) {
                throw new InvalidInputException("the bias is still about " + Decimals.rounded(result.bias(), 2)
                        + " at the limit of " + MAX_DEPTH + " refinements. Raise tolerance");
            }
            addDepth(depth, job);
        }
    }

    private void addDepth(int depth, Job job) {
        for (int i = depth; i >= (mixed ? 0 : depth); i--) {
            int j = mixed ? depth - i : depth;
            List<Correction.Term> terms = new ArrayList<>(List.of(term(i, j, 1)));
            if (mixed && i > 0) {
                terms.add(term(i - 1, j, -1));
            }
            if (mixed && j > 0) {
                terms.add(term(i, j - 1, -1));
            }
            if (i > 0 && j > 0) {
                terms.add(term(i - 1, j - 1, mixed ? 1 : -1));
            }
            Tally tally = new Tally(depth, byModes.isPresent() ? COARSEST_MODES << j : 0, new Correction(terms));
            tallies.add(tally);
            sample(tally, FIRST_SAMPLES, job);
            if (tally.isRare() && tally.correction.steps().size() > 0) {
                double coarser = tallies.size() > 1 ? tallies.get(tallies.size() - 2).eventSize : 0;
                tally.eventSize =
                        RareEvents.sizeOfAnEvent(tally.correction, job).orElse(coarser);
            }
        }
    }

    private Correction.Term term(int stepLevel, int modeLevel, double sign) {
        Model refined =
                byModes.map(cutOff -> cutOff.apply(COARSEST_MODES << modeLevel)).orElse(model);
        return new Correction.Term(
                Valuation.of(refined, discretisation.pinnedTo(coarsest.refined(1 << stepLevel), 0), value), sign);
    }

    /** False once every correction has nearly the samples that it should. */
    private boolean topUp(double tolerance, Job job) {
        double scale = tallies.stream()
                        .mapToDouble(tally -> Math.sqrt(tally.variance() * tally.correction.cost()))
                        .reduce(0, Double::sum)
                / (VARIANCE_SHARE * tolerance * tolerance);
        double[] wanted = tallies.stream()
                .mapToDouble(tally -> scale * Math.sqrt(tally.variance() / tally.correction.cost()))
                .toArray();
        Sampler.requireWithinLimit(IntStream.range(0, wanted.length)
                .mapToDouble(i -> wanted[i]
                        * Math.max(1, tallies.get(i).correction.steps().size()))
                .reduce(0, Double::sum));
        boolean more = false;
        for (int i = 0; i < wanted.length; i++) {
            double have = (double) tallies.get(i).moments.count();
            if (wanted[i] > have) {
                // A first variance is rough, so a large shortfall is made up in stages.
                sample(tallies.get(i), (long) Math.max(64, Math.min(1.01 * wanted[i] - have, 32 * have)), job);
                more = true;
            }
        }
        return more;
    }

    private void sample(Tally tally, long count, Job job) {
        Sampling fresh = sampling.withSeed(sampling.seed() + (++runs << 40))
                .independent(PURPOSE, sampling.uses(Sampling.Technique.ANTITHETIC) ? 2 * count : count);
        tally.moments = tally.moments.merge(new Sampler(tally.correction, fresh, ImportanceSampling.NONE)
                .byGroup(job)
                .get(0)
                .get(0));
        new Estimate(tally.moments.mean(), tally.variance(), 0, 0).requireFinite();
    }

    private MultilevelResult result() {
        List<MultilevelResult.Level> levels = tallies.stream()
                .map(tally -> new MultilevelResult.Level(
                        tally.depth,
                        tally.correction.steps().size(),
                        tally.modes,
                        tally.moments.mean(),
                        tally.variance(),
                        tally.correction.cost(),
                        tally.moments.count()))
                .toList();
        int deepest = levels.get(levels.size() - 1).depth();
        // The fitted rate is noisy, so it is trusted only between the slowest that is usual and first order.
        double ratio = StrictMath.pow(
                2, Math.max(0.5, Math.min(1, -MultilevelResult.growth(levels, MultilevelResult.Level::mean))));
        double last = Math.max(
                MultilevelResult.atDepth(levels, deepest, MultilevelResult.Level::mean),
                MultilevelResult.atDepth(levels, deepest - 1, MultilevelResult.Level::mean) / ratio);
        Estimate price = new Estimate(
                levels.stream().mapToDouble(MultilevelResult.Level::mean).reduce(0, Double::sum),
                Math.sqrt(levels.stream()
                        .mapToDouble(level -> level.variance() / (double) level.samples())
                        .reduce(0, Double::sum)),
                levels.stream().mapToLong(MultilevelResult.Level::samples).sum(),
                tallies.get(0).moments.nonZero());
        return new MultilevelResult(
                price,
                last / (ratio - 1),
                tallies.get(tallies.size() - 1)
                        .correction
                        .terms()
                        .get(0)
                        .valuation()
                        .simulator()
                        .scheme(),
                levels);
    }
}
