package org.montecell.engine.greeks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.montecell.engine.Plan;
import org.montecell.engine.PriceReport;
import org.montecell.engine.Pricer;
import org.montecell.engine.Settings;
import org.montecell.engine.Treatment;
import org.montecell.engine.sampling.Estimate;
import org.montecell.engine.sampling.Integrand;
import org.montecell.engine.sampling.Sampler;
import org.montecell.engine.sampling.Sampling;
import org.montecell.engine.sampling.Valuation;
import org.montecell.execution.Job;
import org.montecell.model.Discretisation;
import org.montecell.model.Horizon;
import org.montecell.model.Model;
import org.montecell.model.RiskFactor;
import org.montecell.numerics.InvalidInputException;
import org.montecell.product.Exercisable;
import org.montecell.product.Product;
import org.montecell.product.asset.Barrier;

/** The value and Greeks of a product. There is one run for each family of methods in use, all on the same draws. */
public final class Greeks {
    /** Below this dispersion even the smallest bump is too wide to resolve the curvature at a kink. */
    private static final double NO_DISPERSION = 5e-5;

    /** With more, a run for the value alone would add much to the cost of the adjoint. */
    private static final int MAX_ASSETS_PRICED_APART = 10;

    private static final String VALUE = "value";

    private final Scenario scenario;
    private final Plan plan;
    private final MethodChoice choice;
    private final Selection selection;
    private final Job job;
    private final Map<String, Sensitivity> found = new HashMap<>();
    private Sampling sampling;

    private Greeks(Scenario scenario, Settings settings, GreekMethod method, Selection selection, Job job) {
        this.scenario = scenario;
        this.selection = selection;
        this.job = job;
        if (scenario.product() instanceof Exercisable
                && method != GreekMethod.ADJOINT
                && scenario.model().assets() <= 1) {
            // Each Greek then takes a pass of its own, so the limit can be checked before the rule is learnt.
            Plan draft = Plan.draft(scenario.model(), List.of(scenario.product()), settings);
            Horizon horizon = new MethodChoice(scenario, draft, GreekMethod.AUTO).horizon();
            Sampler.requireWithinLimit(
                    draft.valuation(),
                    (double) settings.sampling().paths()
                            * selection
                                    .among(scenario.model().riskFactors(horizon))
                                    .size());
        }
        plan = Plan.prepare(scenario.model(), List.of(scenario.product()), settings, job);
        choice = new MethodChoice(scenario, plan, method);
        sampling = settings.sampling();
    }

    /**
     * The value, and then the selected Greeks. An exercise rule stays as it was learnt for the unbumped model. A
     * tolerance applies to the value, and the Greeks use as many paths.
     */
    public static List<Sensitivity> of(
            Model model, Product product, Settings settings, GreekMethod method, Selection selection, Job job) {
        return new Greeks(new Scenario(model, product), settings, method, selection, job).table();
    }

    private List<Sensitivity> table() {
        List<Derivative> wanted = selection.among(scenario.model().riskFactors(choice.horizon()));
        Sampler.requireWithinLimit(
                plan.valuation(),
                (double) sampling.paths()
                        * wanted.stream()
                                .filter(each -> choice.of(each) != GreekMethod.ADJOINT)
                                .count());
        Map<GreekMethod, List<Derivative>> byMethod = wanted.stream()
                .collect(
                        Collectors.groupingBy(choice::of, () -> new EnumMap<>(GreekMethod.class), Collectors.toList()));
        List<Derivative> swept = byMethod.getOrDefault(GreekMethod.ADJOINT, List.of());
        // The backward sweep gives the value too, but without the help that a price may have.
        if (swept.isEmpty()
                || plan.settings().tolerance().isPresent()
                || !plan.treatments().get(0).betas().isEmpty()
                || scenario.model().assets() <= MAX_ASSETS_PRICED_APART) {
            PriceReport price = Pricer.price(scenario.model(), scenario.product(), plan, job);
            sampling = price.sampling();
            found.put(VALUE, new Sensitivity(VALUE, price.price(), "monte_carlo"));
        }
        differences(wanted.stream()
                .filter(each -> choice.of(each) == GreekMethod.BUMP || choice.of(each) == GreekMethod.PATHWISE)
                .toList());
        likelihoodRatios(byMethod.getOrDefault(GreekMethod.LIKELIHOOD_RATIO, List.of()));
        adjoints(swept);
        wanted.forEach(this::requireNoKink);
        return Stream.concat(Stream.of(VALUE), wanted.stream().map(Derivative::name))
                .map(found::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private void differences(List<Derivative> derivatives) {
        Treatment treatment = plan.treatments().get(0);
        Valuation base = plan.valuation();
        Differences differences = new Differences(
                scenario,
                choice.horizon(),
                base,
                moved -> revalued(moved, treatment, plan.discretisation(), base)::evaluate);
        run(differences, addTo(differences, derivatives), base.simulator().steers());
    }

    private void likelihoodRatios(List<Derivative> derivatives) {
        if (derivatives.isEmpty()) {
            return;
        }
        Treatment plain = plan.treatments().get(0).plain();
        Discretisation unsteered = plan.settings().discretisation();
        Valuation base = Valuation.of(
                scenario.model(),
                unsteered,
                ledger -> List.of(plain.value(scenario.model(), scenario.product(), ledger)));
        Differences differences = new Differences(
                scenario,
                choice.horizon(),
                base,
                moved -> new LikelihoodRatio(base, revalued(moved, plain, unsteered, base)));
        List<Derivative> added = addTo(differences, derivatives);
        if (plan.valuation().simulator().steers()
                && scenario.product() instanceof Barrier barrier
                && barrier.knock().isOut()
                && barrier.rebate() == 0) {
            run(
                    new SteeredNoise(differences, LikelihoodRatio.dynamics(base).orElseThrow(), barrier.fence()),
                    added,
                    true);
        } else {
            run(differences, added, false);
        }
    }

    private void adjoints(List<Derivative> derivatives) {
        if (derivatives.isEmpty()) {
            return;
        }
        List<Derivative> ordered = derivatives.stream()
                .sorted(Comparator.comparing(each -> each.is(RiskFactor.Kind.CORRELATION)))
                .toList();
        Adjoint adjoint = new Adjoint(
                scenario,
                plan.discretisation().pinnedTo(plan.valuation().simulator().grid()),
                ordered,
                choice.step(GreekMethod.ADJOINT, Optional.empty()));
        List<Estimate> estimates = plan.sampler(adjoint, sampling).run(job);
        found.putIfAbsent(VALUE, new Sensitivity(VALUE, estimates.get(0).requireFinite(), "monte_carlo"));
        record(ordered, estimates.subList(1, estimates.size()), false);
    }

    /** A pillar, a correlation or a rate product's dates may allow no bump. That Greek is left out, unless it was asked for by name. */
    private List<Derivative> addTo(Differences differences, List<Derivative> derivatives) {
        List<Derivative> added = new ArrayList<>();
        for (Derivative derivative : derivatives) {
            job.checkpoint();
            GreekMethod method = choice.of(derivative);
            try {
                differences.add(
                        derivative,
                        method == GreekMethod.BUMP && !derivative.is(RiskFactor.Kind.BUCKET)
                                ? Stencil.WIDE
                                : Stencil.NARROW,
                        factor -> choice.step(method, factor));
                added.add(derivative);
            } catch (InvalidInputException refused) {
                boolean optional = derivative.is(RiskFactor.Kind.PILLAR)
                        || derivative.is(RiskFactor.Kind.CORRELATION)
                        || (derivative.factor().isEmpty() && scenario.model().assets() == 0);
                if (selection.insistsOn(derivative) || !optional) {
                    throw refused;
                }
            }
        }
        return added;
    }

    private static Valuation revalued(
            Scenario moved, Treatment treatment, Discretisation discretisation, Valuation base) {
        Valuation valuation = Valuation.of(
                moved.model(),
                discretisation.pinnedTo(base.simulator().grid()),
                ledger -> List.of(treatment.value(moved.model(), moved.product(), ledger)));
        if (valuation.factors() != base.factors()
                || valuation.observables().size() != base.observables().size()) {
            throw new InvalidInputException("the bump changes what must be simulated");
        }
        return valuation;
    }

    private void run(Integrand integrand, List<Derivative> derivatives, boolean steered) {
        if (!derivatives.isEmpty()) {
            record(derivatives, plan.sampler(integrand, sampling).run(job), steered);
        }
    }

    private void record(List<Derivative> derivatives, List<Estimate> estimates, boolean steered) {
        for (int i = 0; i < derivatives.size(); i++) {
            Derivative derivative = derivatives.get(i);
            String method = choice.of(derivative).name().toLowerCase(Locale.ROOT) + (steered ? "+survival" : "");
            found.put(
                    derivative.name(),
                    new Sensitivity(derivative.name(), estimates.get(i).requireFinite(), method));
        }
    }

    /** With no randomness, a slope that changes noticeably within one bump is a kink, where the curvature is infinite. */
    private void requireNoKink(Derivative derivative) {
        Sensitivity gamma = found.get(derivative.name());
        if (gamma == null
                || derivative.isFirstOrder()
                || scenario.model().dispersion(choice.horizon().smoothingTime()) >= NO_DISPERSION) {
            return;
        }
        RiskFactor spot = derivative.factor().orElseThrow();
        Sensitivity delta = found.get(spot.name());
        if (Math.abs(gamma.estimate().value()) * spot.step()
                > 1e-3 * (delta == null ? 1 : Math.abs(delta.estimate().value()))) {
            throw new InvalidInputException(derivative.name()
                    + " is infinite, since the forward is at the strike and vol or expiry is about 0");
        }
    }
}
