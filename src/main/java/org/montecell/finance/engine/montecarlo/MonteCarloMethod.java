package org.montecell.finance.engine.montecarlo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.PriceAnalysis;
import org.montecell.finance.engine.PriceReport;
import org.montecell.finance.engine.PricingMethod;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.exercise.DualityGap;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.ImportanceSampling;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.random.Generator;

/** A single simulation, with the variance reduction that the settings ask for. It prices any product under any model that can serve it. */
public final class MonteCarloMethod implements PricingMethod {
    /** A convergence table starts at the smallest halving of the paths that is at least this. */
    private static final long FIRST_ROW_PATHS = 256;

    private static final long PLAIN_PATHS = 32_768;
    private static final int FOR_PLAIN_VARIANCE = 8;

    @Override
    public void check(Model model, Product product, Settings settings) {
        SimulationPlan.draft(model, List.of(product), settings);
    }

    @Override
    public PriceReport price(Model model, Product product, Settings settings, Job job) {
        return price(product, SimulationPlan.prepare(model, List.of(product), settings, job), job);
    }

    /** The price by a plan that was prepared for this product. */
    public static PriceReport price(Product product, SimulationPlan plan, Job job) {
        return checkedReport(product, MainRun.of(plan, job), job);
    }

    private static PriceReport checkedReport(Product product, MainRun run, Job job) {
        Model model = run.plan().model();
        Settings used = run.plan().settings().with(run.sampling());
        Reliability.requireReachableTail(model, product, used);
        double spread = Reliability.requireReachableDiscounts(model, product, used, job);
        return report(product, run).with(Reliability.discountWarnings(spread), List.of());
    }

    @Override
    public PriceAnalysis analyse(Model model, Product product, Settings settings, Job job) {
        if (settings.algorithm().upperBoundPaths() > 0) {
            EarlyExercise right = product.earlyExercise()
                    .orElseThrow(() ->
                            new InvalidInputException("upper_bound is true, but the product has no early exercise"));
            DualityGap.requireWithinLimit(
                    SimulationPlan.draft(model, List.of(product), settings).valuation(),
                    right,
                    settings.algorithm().upperBoundPaths());
        }
        SimulationPlan plan = SimulationPlan.prepare(model, List.of(product), settings, job);
        PayoffEstimator plain = plan.estimators().get(0).plain();
        Optional<DualityGap> gap = plain.rule()
                .filter(rule -> settings.algorithm().upperBoundPaths() > 0)
                .map(rule -> new DualityGap(
                        model,
                        product.earlyExercise().orElseThrow(),
                        rule,
                        settings.discretisation(),
                        settings.sampling(),
                        settings.algorithm().upperBoundPaths()));
        MainRun run = MainRun.of(plan, job);
        PriceReport report = withBias(checkedReport(product, run, job), run, job);
        Sampling crude = settings.sampling()
                .with(Set.of())
                .withGenerator(Generator.XOSHIRO)
                .independent(FOR_PLAIN_VARIANCE, PLAIN_PATHS);
        Valuation unaided = Valuation.of(
                model, settings.discretisation(), builder -> List.of(plain.value(model, product, builder)));
        double errors = new Sampler(unaided, crude, ImportanceSampling.NONE)
                        .run(job)
                        .get(0)
                        .standardError()
                / run.sampled().get(0).standardError();
        double ratio =
                errors * errors * PLAIN_PATHS / (double) report.sampling().paths();
        return new PriceAnalysis(
                report,
                ratio > 0 && Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty(),
                gap.map(dual -> dual.estimate(job)));
    }

    /** All take the same time steps, and so share their random numbers. */
    @Override
    public List<Estimate> ladder(
            Model model, int count, IntFunction<Model> variants, Product product, Settings settings, Job job) {
        Valuation base = SimulationPlan.draft(model, List.of(product), settings).valuation();
        Sampler.requireWithinLimit(base, (double) settings.sampling().paths() * count);

        // The variants that want the most steps and the most draws set them for all.
        TimeGrid finest = base.simulator().grid();
        int factors = 0;
        for (int row = 0; row < count; row++) {
            PathSimulator own = SimulationPlan.draft(variants.apply(row), List.of(product), settings)
                    .valuation()
                    .simulator();
            finest = row == 0 || own.grid().size() > finest.size() ? own.grid() : finest;
            factors = Math.max(factors, own.factors());
        }
        Settings pinned = settings.with(settings.discretisation().pinnedTo(finest, factors));
        return IntStream.range(0, count)
                .mapToObj(variants)
                .map(variant -> price(variant, product, pinned, job).price())
                .toList();
    }

    /** Prices at doubling path counts, up to that of the settings. Each is a whole simulation, under one plan. */
    public static List<PriceReport> convergence(Model model, Product product, Settings settings, Job job) {
        Sampler.requireWithinLimit(
                SimulationPlan.draft(model, List.of(product), settings).valuation(),
                2.0 * (double) settings.sampling().paths() - FIRST_ROW_PATHS);
        SimulationPlan plan = SimulationPlan.prepare(model, List.of(product), settings, job);
        Deque<PriceReport> rows = new ArrayDeque<>(List.of(price(product, plan, job)));
        for (long paths = rows.getFirst().sampling().paths() / 2;
                paths >= Math.max(FIRST_ROW_PATHS, settings.sampling().fewestPaths());
                paths /= 2) {
            rows.addFirst(report(product, MainRun.of(plan, settings.sampling().withPaths(paths), job)));
        }
        return List.copyOf(rows);
    }

    private static PriceReport report(Product product, MainRun run) {
        SimulationPlan plan = run.plan();
        Estimate price = run.estimates().get(0).requireFinite();
        return new PriceReport(
                price,
                run.sampling(),
                plan.valuation().steps().size(),
                plan.valuation().simulator().scheme(),
                plan.techniques(run.sampling()),
                Reliability.warnings(plan.model(), product, plan.valuation(), plan.weighting(), run.sampling(), price),
                List.of());
    }

    /** Steps that the user chose are taken as they are, so their bias is only reported. */
    private static PriceReport withBias(PriceReport report, MainRun run, Job job) {
        List<Double> biases = run.biases().isEmpty() ? run.measureBiases(job) : run.biases();
        if (biases.isEmpty()) {
            return report;
        }
        List<String> warnings = new ArrayList<>();
        if (Math.abs(biases.get(0)) > report.price().standardError()) {
            warnings.add(
                    "steps_per_year is set, so standard_error leaves out the bias of the steps, which estimated_bias shows to be the larger");
        }
        return report.with(
                warnings,
                List.of(
                        PriceReport.Figure.error(
                                "sampling_error", run.sampled().get(0).standardError()),
                        PriceReport.Figure.amount("estimated_bias", biases.get(0))));
    }
}
