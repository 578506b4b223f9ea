package org.montecell.finance.engine.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;

/** Prices many trades on shared paths. A trade that cannot be priced fails alone. */
public final class Book {
    /** A run takes trades until it has so many, or so many dates or operations. Later trades start another run. */
    private static final int MAX_TRADES = 2000;

    private static final int MAX_DATES = 1000;
    private static final int MAX_OPERATIONS = 100_000;

    /** A trade's price, or why it has none. */
    public sealed interface Result {}

    /** A trade that was priced. */
    public record Priced(Estimate price) implements Result {}

    /** A trade that was refused. */
    public record Refused(String message) implements Result {}

    private Book() {}

    /** A result for each trade, in order. */
    public static List<Result> price(Model model, List<Product> trades, Settings settings, Job job) {
        model.simulator(List.of(), settings.discretisation()); // a scheme that the model lacks is no one trade's fault
        settings.algorithm().requireMonteCarlo();
        Result[] results = new Result[trades.size()];
        List<List<Integer>> runs = new ArrayList<>();
        Set<Double> dates = new HashSet<>();
        long operations = 0;
        double steps = 0;
        for (int i = 0; i < results.length; i++) {
            job.checkpoint();
            try {
                Valuation alone = SimulationPlan.draft(model, List.of(trades.get(i)), settings)
                        .valuation();
                List<Double> own = Arrays.stream(
                                alone.simulator().grid().dates().toArray())
                        .boxed()
                        .toList();
                dates.addAll(own);
                operations +=
                        alone.program().size() * (trades.get(i).earlyExercise().isPresent() ? 8L : 1);
                if (runs.isEmpty()
                        || runs.get(runs.size() - 1).size() == MAX_TRADES
                        || dates.size() > MAX_DATES
                        || operations > MAX_OPERATIONS) {
                    runs.add(new ArrayList<>());
                    dates = new HashSet<>(own);
                    operations = alone.program().size();
                    steps += alone.steps().size();
                }
                runs.get(runs.size() - 1).add(i);
            } catch (InvalidInputException e) {
                results[i] = new Refused(String.valueOf(e.getMessage()));
            }
            Sampler.requireWithinLimit(steps * (double) settings.sampling().paths());
        }
        for (List<Integer> members : runs) {
            MainRun run = MainRun.of(
                    SimulationPlan.prepare(
                            model, members.stream().map(trades::get).toList(), settings, job),
                    job);
            List<Estimate> estimates = run.estimates();
            for (int k = 0; k < members.size(); k++) {
                try {
                    Product trade = trades.get(members.get(k));
                    Reliability.requireReachableTail(model, trade, settings.with(run.sampling()));
                    Reliability.requireReachableDiscounts(model, trade, settings.with(run.sampling()), job);
                    results[members.get(k)] = new Priced(estimates.get(k).requireFinite());
                } catch (InvalidInputException e) {
                    results[members.get(k)] = new Refused(String.valueOf(e.getMessage()));
                }
            }
        }
        return List.of(results);
    }
}
