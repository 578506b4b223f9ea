package org.montecell.finance.engine.montecarlo;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.RareEvents;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.StepBias;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.model.PathSimulator;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/**
 * The estimates of a main run.
 *
 * @param plan what it used, whose steps a tolerance may have shortened
 * @param sampling what it used, whose paths a tolerance may have raised
 * @param sampled each estimate with its sampling error alone
 * @param biases about how far the time steps put each above the truth; none if they are exact, or the user's own
 */
public record MainRun(SimulationPlan plan, Sampling sampling, List<Estimate> sampled, List<Double> biases) {
    /** Until so many paths pay, a small standard error shows nothing. */
    private static final long ENOUGH_PAYING = 100;

    private static final long MAX_PATHS_TO_FIND_PAYING = 1 << 22;
    private static final double MAX_GROWTH = 64;

    public MainRun {
        sampled = List.copyOf(sampled);
        biases = List.copyOf(biases);
    }

    /** Each estimate, with the bias in its error. */
    public List<Estimate> estimates() {
        return biases.isEmpty()
                ? sampled
                : IntStream.range(0, sampled.size())
                        .mapToObj(i -> sampled.get(i).widenedBy(biases.get(i)))
                        .toList();
    }

    /** Runs the plan's valuation. With a tolerance, it starts afresh with more paths or steps until every error is within it. */
    public static MainRun of(SimulationPlan first, Job job) {
        OptionalDouble tolerance = first.settings().tolerance();
        SimulationPlan plan = first;
        Sampling sampling = plan.settings().sampling();
        if (tolerance.isEmpty()) {
            return of(plan, sampling, job);
        }
        while (true) {
            List<Estimate> sampled = sample(plan, sampling, job);
            double growth = growthNeeded(plan, sampling, sampled);
            if (growth <= 1) {
                MainRun run = withBiases(plan, sampling, sampled, job);
                if (run.estimates().stream().noneMatch(each -> each.standardError() > tolerance.getAsDouble())) {
                    return run;
                }
                double bias = run.biases.stream().mapToDouble(Math::abs).max().orElse(0) / tolerance.getAsDouble();
                plan = bias > 0.7
                        ? plan.onGrid(plan.valuation().simulator().grid().refined(bias > 3 ? 4 : 2))
                        : plan;
                growth = bias > 0.7 ? 1 : 2;
            }
            sampling = growth <= 1
                    ? sampling
                    : sampling.withPaths(sampling.paths()
                            * 2
                            * Long.highestOneBit((long) Math.ceil(Math.min(growth, MAX_GROWTH)) - 1));
        }
    }

    /** One run on just these paths. */
    static MainRun of(SimulationPlan plan, Sampling sampling, Job job) {
        return withBiases(plan, sampling, sample(plan, sampling, job), job);
    }

    private static List<Estimate> sample(SimulationPlan plan, Sampling sampling, Job job) {
        return RareEvents.coveredPrices(
                plan.sampler(plan.valuation(), sampling).run(job), plan.valuation(), sampling, job);
    }

    private static MainRun withBiases(SimulationPlan plan, Sampling sampling, List<Estimate> sampled, Job job) {
        MainRun run = new MainRun(plan, sampling, sampled, List.of());
        return plan.discretisation().stepsPerYear().isPresent()
                ? run
                : new MainRun(plan, sampling, sampled, run.measureBiases(job));
    }

    /** None if the steps are exact. */
    List<Double> measureBiases(Job job) {
        PathSimulator simulator = plan.valuation().simulator();
        if (!simulator.hasStepBias()) {
            return List.of();
        }
        return Pillars.list(StepBias.of(
                sampled,
                simulator,
                grid -> plan.onGrid(grid).valuation(),
                sampling,
                (integrand, fewer) -> plan.sampler(integrand, fewer).run(job)));
    }

    private static double growthNeeded(SimulationPlan plan, Sampling sampling, List<Estimate> estimates) {
        double tolerance = plan.settings().tolerance().orElseThrow();
        double worst = estimates.stream()
                        .mapToDouble(Estimate::standardError)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)
                / tolerance;
        // Low-discrepancy errors fall about as 1/paths at best, and others as 1/√paths.
        double growth = sampling.generator().isLowDiscrepancy() || sampling.uses(Sampling.Technique.STRATIFY)
                ? worst
                : worst * worst;
        if (growth
                        * (double) sampling.paths()
                        * Math.max(1, plan.valuation().steps().size())
                > Sampler.MAX_PATH_STEPS) {
            throw new InvalidInputException("tolerance is " + Decimals.exact(tolerance) + ", but the standard error is "
                    + Decimals.rounded(worst * tolerance, 3) + " with " + Decimals.grouped(sampling.paths())
                    + " paths, and reaching it would pass the limit of 10^11 path-steps");
        }
        boolean rare = estimates.size() == 1
                && plan.valuation().steps().size() > 0
                && estimates.get(0).nonZeroPaths() < ENOUGH_PAYING;
        return rare && sampling.paths() < MAX_PATHS_TO_FIND_PAYING ? Math.max(growth, 8) : growth;
    }
}
