package org.montecell.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.montecell.execution.Job;
import org.montecell.model.Model;
import org.montecell.product.Product;

/** Prices any product under any model that can serve it. Results depend on the arguments alone, not on the job. */
public final class Pricer {
    /** A convergence table starts at the smallest halving of the paths that is at least this. */
    private static final long FIRST_ROW_PATHS = 256;

    private Pricer() {}

    /** Refuses what {@link #price} would refuse before it starts, and simulates nothing. */
    public static void check(Model model, Product product, Settings settings) {
        prepare(model, product, Valuation.of(model, product), settings);
    }

    public static PriceReport price(Model model, Product product, Settings settings, Job job) {
        Valuation valuation = Valuation.of(model, product);
        return report(
                model,
                product,
                valuation,
                settings,
                prepare(model, product, valuation, settings).run(job).get(0));
    }

    /**
     * Prices at doubling path counts, up to that of the settings. Each is a whole simulation, and so is exactly what
     * {@link #price} gives for its count.
     */
    public static List<PriceReport> convergence(Model model, Product product, Settings settings, Job job) {
        Valuation valuation = Valuation.of(model, product);
        Deque<Settings> rows = new ArrayDeque<>(List.of(settings));
        for (long paths = settings.paths() / 2; paths >= FIRST_ROW_PATHS; paths /= 2) {
            rows.addFirst(settings.withPaths(paths));
        }
        Sampler.requireWithinLimit(
                valuation,
                rows.stream().mapToDouble(row -> (double) row.paths()).sum());
        Reliability.requireReachableTail(model, product, settings.paths());
        return rows.stream()
                .map(row -> report(
                        model,
                        product,
                        valuation,
                        row,
                        new Sampler(valuation, row).run(job).get(0)))
                .toList();
    }

    private static Sampler prepare(Model model, Product product, Integrand integrand, Settings settings) {
        Reliability.requireReachableTail(model, product, settings.paths());
        return new Sampler(integrand, settings);
    }

    private static PriceReport report(
            Model model, Product product, Valuation valuation, Settings settings, Estimate price) {
        return new PriceReport(
                price,
                settings,
                valuation.steps().size(),
                valuation.simulator().scheme(),
                TailStretch.applies(valuation, settings) ? "tail_stretch" : "none",
                Reliability.warnings(model, product, settings, price));
    }
}
