package org.montecell.finance.engine.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.exercise.ExerciseRule;
import org.montecell.finance.engine.sampling.ImportanceSampling;
import org.montecell.finance.engine.sampling.Integrand;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.random.Generator;
import org.montecell.math.random.construction.Construction;

/**
 * Everything that is decided or learnt before the main run, for products valued on the same paths.
 *
 * @param discretisation that of the settings, with the estimator of barriers chosen
 * @param valuation a quantity for each product
 */
public record SimulationPlan(
        Model model,
        Settings settings,
        Discretisation discretisation,
        List<PayoffEstimator> estimators,
        ImportanceSampling weighting,
        Valuation valuation) {

    /** With fewer paths, the weights add more error than they remove. */
    private static final long MIN_STRETCHED_PATHS = 4096;

    public SimulationPlan {
        estimators = List.copyOf(estimators);
    }

    /** The plan with nothing learnt. It refuses whatever can be refused without simulating. */
    public static SimulationPlan draft(Model model, List<Product> products, Settings settings) {
        settings.algorithm().requireMonteCarlo();
        VarianceReduction.Importance importance = settings.reduction().importance();
        boolean steer = importance == VarianceReduction.Importance.SURVIVAL
                || (importance == VarianceReduction.Importance.AUTO && products.size() == 1);
        Discretisation discretisation =
                steer ? settings.discretisation().with(Discretisation.Barriers.STEERED) : settings.discretisation();
        List<PayoffEstimator> estimators = products.stream()
                .map(product -> PayoffEstimator.choose(model, product, settings.reduction()))
                .toList();
        Valuation valuation = value(model, products, estimators, discretisation);
        if (importance == VarianceReduction.Importance.SURVIVAL
                && !valuation.simulator().steers()) {
            throw new InvalidInputException(
                    "importance is survival, but that needs a barrier with monitoring dates, under black_scholes");
        }
        if (importance == VarianceReduction.Importance.SHIFT && products.size() > 1) {
            throw new InvalidInputException(
                    "importance is shift, but trades that share their paths cannot each have a shift");
        }
        if (settings.tolerance().isEmpty()) {
            products.forEach(product -> Reliability.requireReachableTail(model, product, settings));
        }
        SimulationPlan plan =
                new SimulationPlan(model, settings, discretisation, estimators, ImportanceSampling.NONE, valuation);
        plan.sampler(valuation, settings.sampling());
        return plan;
    }

    /** Trains the exercise rules, and runs the pilots. */
    public static SimulationPlan prepare(Model model, List<Product> products, Settings settings, Job job) {
        return prepare(model, products, Optional.empty(), settings, job);
    }

    /** As {@link #prepare(Model, List, Settings, Job)}, perhaps for one product whose rule has been learnt already. */
    public static SimulationPlan prepare(
            Model model, List<Product> products, Optional<ExerciseRule> rule, Settings settings, Job job) {
        SimulationPlan draft = draft(model, products, settings);
        List<PayoffEstimator> trained = IntStream.range(0, products.size())
                .mapToObj(i -> rule.map(draft.estimators.get(i)::withRule)
                        .orElseGet(() -> draft.estimators.get(i).trained(model, products.get(i), settings, job)))
                .toList();
        ImportanceSampling weighting = settings.reduction().importance() == VarianceReduction.Importance.SHIFT
                        && model.totalVolatility(products.get(0).expiry()) > 0
                ? PilotRuns.findShift(value(model, products, trained, draft.discretisation), settings.sampling(), job)
                : ImportanceSampling.NONE;
        List<PayoffEstimator> fitted = PilotRuns.fitControls(
                model,
                products,
                trained,
                draft.discretisation,
                settings.sampling(),
                weighting.isNone()
                        ? draft.weightingFor(
                                draft.valuation, settings.sampling().withPaths(MIN_STRETCHED_PATHS))
                        : weighting,
                job);
        return new SimulationPlan(
                model,
                settings,
                draft.discretisation,
                fitted,
                weighting,
                fitted.equals(draft.estimators)
                        ? draft.valuation
                        : value(model, products, fitted, draft.discretisation));
    }

    private static Valuation value(
            Model model, List<Product> products, List<PayoffEstimator> estimators, Discretisation discretisation) {
        return Valuation.of(
                model,
                discretisation,
                builder -> IntStream.range(0, products.size())
                        .mapToObj(i -> estimators.get(i).value(model, products.get(i), builder))
                        .toList());
    }

    /** The same plan for other amounts. */
    SimulationPlan valuing(Valuation other) {
        return new SimulationPlan(model, settings, discretisation, estimators, weighting, other);
    }

    /** The same plan on other steps between the same dates. */
    SimulationPlan onGrid(TimeGrid grid) {
        Discretisation pinned = discretisation.pinnedTo(grid, valuation.factors());
        Valuation moved = new Valuation(
                model.simulator(valuation.observables(), pinned),
                valuation.observables(),
                valuation.program(),
                valuation.quantities());
        return new SimulationPlan(model, settings, pinned, estimators, weighting, moved);
    }

    /** The importance sampling for a run: the plan's own, or else stretched tails where they help. */
    public ImportanceSampling weightingFor(Integrand integrand, Sampling sampling) {
        int steps = integrand.steps().size();
        boolean even = sampling.generator().isLowDiscrepancy() || sampling.uses(Sampling.Technique.STRATIFY);
        boolean stretch = settings.reduction().importance() == VarianceReduction.Importance.AUTO
                && even
                && sampling.paths() >= MIN_STRETCHED_PATHS
                && (steps == 1 || (steps > 1 && sampling.construction() != Construction.INCREMENTAL))
                && integrand.summedQuantities() == 0;
        return stretch ? ImportanceSampling.tails(steps, integrand.factors()) : weighting;
    }

    public Sampler sampler(Integrand integrand, Sampling sampling) {
        return new Sampler(integrand, sampling, weightingFor(integrand, sampling));
    }

    /** The names of the techniques that a run of the first product uses. */
    public List<String> techniques(Sampling sampling) {
        PayoffEstimator estimator = estimators.get(0);
        ImportanceSampling applied = weightingFor(valuation, sampling);
        List<String> names = sampling.techniques().stream()
                .sorted()
                .map(technique -> technique.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(ArrayList::new));
        if (sampling.generator() == Generator.LATIN_HYPERCUBE) {
            names.add("latin_hypercube");
        }
        if (!estimator.betas().isEmpty()) {
            names.add((estimator.control() == VarianceReduction.Control.AUTO
                            ? "geometric"
                            : estimator.control().name().toLowerCase(Locale.ROOT))
                    + " control");
        }
        if (estimator.isConditional()) {
            names.add("conditional");
        }
        if (valuation.simulator().steers()) {
            names.add("survival");
        }
        if (!applied.isNone()) {
            names.add(applied.isCentred() ? "tail_stretch" : "shift");
        }
        return names;
    }
}
