package org.montecell.finance.engine.greeks;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Algorithm;
import org.montecell.finance.engine.PriceReport;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.exercise.ExerciseRule;
import org.montecell.finance.engine.exercise.RegressionRule;
import org.montecell.finance.engine.montecarlo.MonteCarloMethod;
import org.montecell.finance.engine.montecarlo.PayoffEstimator;
import org.montecell.finance.engine.montecarlo.SimulationPlan;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Integrand;
import org.montecell.finance.engine.sampling.RareEvents;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.StepBias;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.path.Observable;
import org.montecell.finance.product.Product;

/** The value and Greeks of a product. There is one run for each family of methods in use, all on the same draws. */
public final class GreeksCalculator {
    /** With more, a run for the value alone would add much to the cost of the adjoint. */
    private static final int MAX_ASSETS_PRICED_APART = 10;

    private static final String VALUE = "value";

    /** The product as it was given, which is what is priced. */
    private final Product product;

    /** With today's fixings written in, which is what is bumped. */
    private final Scenario scenario;

    private final Settings settings;
    private final Selection selection;
    private final Job job;

    /** The exercise rule and then its replicas, or none. */
    private final List<RegressionRule> rules;

    private final SimulationPlan plan;
    private final MethodChoice choice;
    private final BumpSizes sizes;
    private final Map<String, Sensitivity> found = new HashMap<>();
    private Sampling sampling;

    private GreeksCalculator(
            Model model, Product product, Settings settings, GreekMethod method, Selection selection, Job job) {
        this.product = product;
        this.settings = settings;
        this.selection = selection;
        this.job = job;
        sampling = settings.sampling();
        Valuation draft =
                SimulationPlan.draft(model, List.of(product), settings).valuation();
        scenario = new Scenario(model, product.fixedAt(new Scenario(model, product).today()));
        if (product.earlyExercise().isPresent()) {
            // Each Greek takes a pass of its own, so the limit can be checked before the rule is learnt.
            int count = selection
                    .among(model, MethodChoice.horizon(scenario, draft))
                    .size();
            Sampler.requireWithinLimit(draft, (double) sampling.paths() * count);
            rules = RegressionRule.learn(model, scenario.exercise(), settings.discretisation(), sampling, true, job);
        } else {
            rules = List.of();
        }
        // What suits a barrier may not suit the little that is left of one that has been hit.
        boolean settled =
                Observable.barrierLevels(draft.observables()).findAny().isPresent() && !watchesBarrier(scenario);
        plan = SimulationPlan.prepare(
                model,
                List.of(scenario.product()),
                rules.stream().findFirst().map(ExerciseRule.class::cast),
                settled ? settings.with(VarianceReduction.DEFAULT) : settings,
                job);
        choice = new MethodChoice(scenario, plan, settled ? GreekMethod.AUTO : method, this::isSteep);
        sizes = new BumpSizes(scenario, choice, plan.valuation());
    }

    /** The value, and then the selected Greeks. A tolerance applies to the value, and the Greeks use as many paths. */
    public static List<Sensitivity> of(
            Model model, Product product, Settings settings, GreekMethod method, Selection selection, Job job) {
        return new GreeksCalculator(model, product, settings, method, selection, job).table();
    }

    private static boolean watchesBarrier(Scenario scenario) {
        return Observable.barrierLevels(Valuation.observables(scenario.model(), scenario.product()))
                .findAny()
                .isPresent();
    }

    private boolean isSteep() {
        Valuation valuation = plan.valuation();
        // A model whose paths jump as time passes has draws that count jumps. Its first draw moves them continuously.
        int factors = scenario.model().smoothness(RiskFactor.TIME).isContinuous() ? valuation.factors() : 1;
        return Steepness.isShownBy(
                plan.sampler(new Steepness(valuation, factors), sampling).run(job));
    }

    private List<Sensitivity> table() {
        List<Derivative> wanted = selection.among(scenario.model(), choice.horizon());
        Map<GreekMethod, List<Derivative>> byMethod = wanted.stream()
                .collect(
                        Collectors.groupingBy(choice::of, () -> new EnumMap<>(GreekMethod.class), Collectors.toList()));
        List<Derivative> swept = byMethod.getOrDefault(GreekMethod.ADJOINT, List.of());
        Sampler.requireWithinLimit(plan.valuation(), (double) sampling.paths() * (wanted.size() - swept.size()));
        // The backward sweep gives the value too, but without the help that a price may have.
        if (swept.isEmpty()
                || settings.tolerance().isPresent()
                || !plan.estimators().get(0).betas().isEmpty()
                || scenario.model().assets() <= MAX_ASSETS_PRICED_APART) {
            price();
        }
        adjoints(swept);
        bumps(wanted.stream()
                .filter(each -> choice.of(each) == GreekMethod.BUMP || choice.of(each) == GreekMethod.PATHWISE)
                .toList());
        likelihoodRatios(byMethod.getOrDefault(GreekMethod.LIKELIHOOD_RATIO, List.of()));
        return Stream.concat(Stream.of(VALUE), wanted.stream().map(Derivative::name))
                .map(found::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The Greeks always use the regression rule, since they feel a rule's faults more than the price does. */
    private void price() {
        boolean same = scenario.product().equals(product)
                && (rules.isEmpty() || settings.algorithm().exercise() == Algorithm.Exercise.REGRESSION);
        PriceReport price = same
                ? MonteCarloMethod.price(product, plan, job)
                : new MonteCarloMethod().price(scenario.model(), product, settings, job);
        sampling = price.sampling();
        found.put(VALUE, new Sensitivity(VALUE, price.price(), "monte_carlo"));
    }

    private void bumps(List<Derivative> derivatives) {
        search(
                derivatives,
                (some, discretisation) -> revaluer(some, plan.estimators().get(0), discretisation),
                plan.discretisation(),
                same -> same);
    }

    private void likelihoodRatios(List<Derivative> derivatives) {
        PathSimulator simulator = plan.valuation().simulator();
        UnaryOperator<Integrand> steered = inner -> scenario.product()
                .knockOutLevel()
                .filter(level -> simulator.steers())
                .<Integrand>map(level ->
                        new SurvivalSampling(inner, simulator.lognormalSteps().orElseThrow(), level))
                .orElse(inner);
        search(
                derivatives,
                (some, discretisation) -> new LikelihoodRatio.Reweighting(
                        revaluer(some, plan.estimators().get(0).plain(), discretisation)),
                settings.discretisation(),
                steered);
    }

    private Revaluer revaluer(List<RegressionRule> some, PayoffEstimator estimator, Discretisation discretisation) {
        return some.isEmpty()
                ? new PlainRevaluer(scenario, estimator, discretisation)
                : new ExerciseRevaluer(scenario, some, discretisation);
    }

    /** Estimates by differences, and adds the errors of the time steps and of the exercise rule. */
    private void search(
            List<Derivative> derivatives,
            BiFunction<List<RegressionRule>, Discretisation, Revaluer> revaluers,
            Discretisation discretisation,
            UnaryOperator<Integrand> wrapped) {
        if (derivatives.isEmpty()) {
            return;
        }
        List<RegressionRule> rule = rules.stream().limit(1).toList();
        AllowedMoves moves =
                new AllowedMoves(scenario, choice.horizon(), rule.stream().findFirst());
        Revaluer revaluer = revaluers.apply(rule, discretisation);
        Estimate value = Objects.requireNonNull(found.get(VALUE)).estimate();
        List<BumpSearch.Result> results = new BumpSearch(
                        revaluer,
                        moves,
                        differences -> run(wrapped.apply(differences)),
                        new UnseenJumps(choice, revaluer, moves, sampling.paths(), job),
                        value)
                .estimate(derivatives.stream().map(sizes::alternatives).toList(), this::isOptional);
        Function<Revaluer, Integrand> again = other -> {
            Differences differences = new Differences(other, moves);
            results.forEach(result -> differences.add(
                    List.of(result.bump().estimate()),
                    !result.bump().derivative().isFirstOrder()));
            return differences;
        };
        List<Estimate> estimates =
                results.stream().map(BumpSearch.Result::estimate).toList();
        PathSimulator simulator = revaluer.base().simulator();
        double[] stepBiases = simulator.hasStepBias() && !results.isEmpty()
                ? StepBias.of(
                        estimates,
                        simulator,
                        grid -> again.apply(revaluers.apply(rule, discretisation.pinnedTo(grid, simulator.factors()))),
                        sampling,
                        (integrand, fewer) -> plan.sampler(integrand, fewer).run(job))
                : new double[results.size()];
        List<Estimate> byRule = rules.isEmpty() || results.isEmpty()
                ? List.of()
                : plan.sampler(again.apply(revaluers.apply(rules, discretisation)), RuleError.sampling(sampling))
                        .run(job);
        boolean steered = simulator.steers() || wrapped.apply(revaluer.base()) instanceof SurvivalSampling;
        for (int i = 0; i < results.size(); i++) {
            double ruleError =
                    byRule.isEmpty() ? 0 : RuleError.of(byRule.subList(i * rules.size(), (i + 1) * rules.size()));
            record(
                    results.get(i).bump().derivative(),
                    estimates.get(i).widenedBy(stepBiases[i]).widenedBy(ruleError),
                    steered);
        }
    }

    /** A pillar, a correlation or a rate product's dates may allow no bump. That Greek is left out, unless it was asked for by name. */
    private boolean isOptional(Derivative derivative) {
        return !selection.insistsOn(derivative)
                && (derivative.is(RiskFactor.Kind.PILLAR)
                        || derivative.is(RiskFactor.Kind.CORRELATION)
                        || (derivative.isInTime() && scenario.model().assets() == 0));
    }

    private void adjoints(List<Derivative> derivatives) {
        if (derivatives.isEmpty()) {
            return;
        }
        List<Derivative> ordered = derivatives.stream()
                .sorted(Comparator.comparing(each -> each.is(RiskFactor.Kind.CORRELATION)))
                .toList();
        List<Estimate> estimates = run(new Adjoint(
                scenario,
                plan.discretisation().pinnedTo(plan.valuation().simulator()),
                ordered,
                sizes.smoothTimeStep()));
        found.putIfAbsent(VALUE, new Sensitivity(VALUE, estimates.get(0).requireFinite(), "monte_carlo"));
        IntStream.range(0, ordered.size()).forEach(i -> record(ordered.get(i), estimates.get(i + 1), false));
    }

    private List<Estimate> run(Integrand integrand) {
        return RareEvents.covered(plan.sampler(integrand, sampling).run(job), integrand, sampling, job);
    }

    private void record(Derivative derivative, Estimate estimate, boolean steered) {
        String method = choice.of(derivative).name().toLowerCase(Locale.ROOT) + (steered ? "+survival" : "");
        found.put(derivative.name(), new Sensitivity(derivative.name(), estimate.requireFinite(), method));
    }
}
