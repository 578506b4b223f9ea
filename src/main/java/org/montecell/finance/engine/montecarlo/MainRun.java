package org.montecell.finance.engine.montecarlo;

import java.util.List;
import org.montecell.execution.Job;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/**
 * The estimates of a main run.
 *
 * @param sampling what it used, whose paths a tolerance may have raised
 */
public record MainRun(Sampling sampling, List<Estimate> estimates) {
    /** Until so many paths pay, a small standard error shows nothing. */
    private static final long ENOUGH_PAYING = 100;

    private static final long MAX_PATHS_TO_FIND_PAYING = 1 << 22;
    private static final double MAX_GROWTH = 64;

    public MainRun {
        estimates = List.copyOf(estimates);
    }

    /** Runs the plan's valuation. With a tolerance, it starts afresh with more paths until every error is within it. */
    public static MainRun of(SimulationPlan plan, Job job) {
        Sampling sampling = plan.settings().sampling();
        while (true) {
            List<Estimate> estimates = plan.sampler(plan.valuation(), sampling).run(job);
            double growth = plan.settings().tolerance().isEmpty() ? 1 : growthNeeded(plan, sampling, estimates);
            if (growth <= 1) {
                return new MainRun(sampling, estimates);
            }
            sampling = sampling.withPaths(
                    sampling.paths() * 2 * Long.highestOneBit((long) Math.ceil(Math.min(growth, MAX_GROWTH)) - 1));
        }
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
