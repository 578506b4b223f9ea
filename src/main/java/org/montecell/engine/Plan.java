package org.montecell.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.engine.exercise.ExerciseRule;
import org.montecell.engine.sampling.Integrand;
import org.montecell.engine.sampling.Sampler;
import org.montecell.engine.sampling.Sampling;
import org.montecell.engine.sampling.Tilt;
import org.montecell.engine.sampling.Valuation;
import org.montecell.execution.Job;
import org.montecell.model.Discretisation;
import org.montecell.model.Model;
import org.montecell.numerics.InvalidInputException;
import org.montecell.product.Product;
import org.montecell.random.Construction;
import org.montecell.random.Generator;

/**
 * Everything that is decided or learnt before the main run, for products valued on the same paths.
 *
 * @param discretisation that of the settings, with the treatment of barriers chosen
 * @param valuation a quantity for each product
 */
public record Plan(
        Settings settings, Discretisation discretisation, List<Treatment> treatments, Tilt tilt, Valuation valuation) {

    /** With fewer paths, the weights add more error than they remove. */
    private static final long MIN_STRETCHED_PATHS = 4096;

    public Plan {
        treatments = List.copyOf(treatments);
    }

    /** The plan with nothing learnt. It refuses whatever can be refused without simulating. */
    public static Plan draft(Model model, List<Product> products, Settings settings) {
        settings.algorithm().requireMonteCarlo();
        VarianceReduction.Importance importance = settings.reduction().importance();
        boolean steer = importance == VarianceReduction.Importance.SURVIVAL
                || (importance == VarianceReduction.Importance.AUTO && products.size() == 1);
        Discretisation discretisation =
                steer ? settings.discretisation().with(Discretisation.Barriers.STEERED) : settings.discretisation();
        List<Treatment> treatments = products.stream()
                .map(product -> Treatment.choose(model, product, settings.reduction()))
                .toList();
        Valuation valuation = value(model, products, treatments, discretisation);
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
        Plan plan = new Plan(settings, discretisation, treatments, Tilt.NONE, valuation);
        plan.sampler(valuation, settings.sampling());
        return plan;
    }

    /** Trains the exercise rules, and runs the pilots. */
    public static Plan prepare(Model model, List<Product> products, Settings settings, Job job) {
        return prepare(model, products, Optional.empty(), settings, job);
    }

    /** As {@link #prepare(Model, List, Settings, Job)}, perhaps for one product whose rule has been learnt already. */
    public static Plan prepare(
            Model model, List<Product> products, Optional<ExerciseRule> rule, Settings settings, Job job) {
        Plan draft = draft(model, products, settings);
        List<Treatment> trained = IntStream.range(0, products.size())
                .mapToObj(i -> rule.map(draft.treatments.get(i)::withRule)
                        .orElseGet(() -> draft.treatments.get(i).trained(model, products.get(i), settings, job)))
                .toList();
        Tilt tilt = settings.reduction().importance() == VarianceReduction.Importance.SHIFT
                        && model.dispersion(products.get(0).expiry()) > 0
                ? Pilots.findShift(value(model, products, trained, draft.discretisation), settings.sampling(), job)
                : Tilt.NONE;
        List<Treatment> fitted = Pilots.fitControls(
                model,
                products,
                trained,
                draft.discretisation,
                settings.sampling(),
                tilt.isNone()
                        ? draft.tiltFor(draft.valuation, settings.sampling().withPaths(MIN_STRETCHED_PATHS))
                        : tilt,
                job);
        return new Plan(
                settings,
                draft.discretisation,
                fitted,
                tilt,
                fitted.equals(draft.treatments)
                        ? draft.valuation
                        : value(model, products, fitted, draft.discretisation));
    }

    private static Valuation value(
            Model model, List<Product> products, List<Treatment> treatments, Discretisation discretisation) {
        return Valuation.of(
                model,
                discretisation,
                ledger -> IntStream.range(0, products.size())
                        .mapToObj(i -> treatments.get(i).value(model, products.get(i), ledger))
                        .toList());
    }

    /** The tilt for a run: the plan's own, or else stretched tails where they help. */
    public Tilt tiltFor(Integrand integrand, Sampling sampling) {
        int steps = integrand.steps().size();
        boolean even = sampling.generator().isLowDiscrepancy() || sampling.uses(Sampling.Technique.STRATIFY);
        boolean stretch = settings.reduction().importance() == VarianceReduction.Importance.AUTO
                && even
                && sampling.paths() >= MIN_STRETCHED_PATHS
                && (steps == 1 || (steps > 1 && sampling.construction() != Construction.INCREMENTAL))
                && integrand.summedQuantities() == 0;
        return stretch ? Tilt.tails(steps, integrand.factors()) : tilt;
    }

    public Sampler sampler(Integrand integrand, Sampling sampling) {
        return new Sampler(integrand, sampling, tiltFor(integrand, sampling));
    }

    /** The names of the techniques that a run of the first product uses. */
    List<String> techniques(Sampling sampling) {
        Treatment treatment = treatments.get(0);
        Tilt applied = tiltFor(valuation, sampling);
        List<String> names = sampling.techniques().stream()
                .sorted()
                .map(technique -> technique.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(ArrayList::new));
        if (sampling.generator() == Generator.LATIN_HYPERCUBE) {
            names.add("latin_hypercube");
        }
        if (!treatment.betas().isEmpty()) {
            names.add((treatment.control() == VarianceReduction.Control.AUTO
                            ? "geometric"
                            : treatment.control().name().toLowerCase(Locale.ROOT))
                    + " control");
        }
        if (treatment.isConditional()) {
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
