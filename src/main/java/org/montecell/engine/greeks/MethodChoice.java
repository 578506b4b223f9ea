package org.montecell.engine.greeks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.montecell.engine.Plan;
import org.montecell.engine.VarianceReduction;
import org.montecell.engine.sampling.Valuation;
import org.montecell.market.Schedule;
import org.montecell.model.Horizon;
import org.montecell.model.RiskFactor;
import org.montecell.model.Smoothness;
import org.montecell.model.asset.AssetModel;
import org.montecell.model.asset.sde.Sde;
import org.montecell.model.rate.RateModel;
import org.montecell.numerics.InvalidInputException;
import org.montecell.path.Fence;
import org.montecell.path.Observable;
import org.montecell.product.Exercisable;
import org.montecell.product.FormulaProduct;

/** Chooses, for each Greek, a method that is valid for the model and the product, and the size of its step. */
final class MethodChoice {
    /** Steps as fractions of a model's own bump. A payoff that jumps needs more paths within reach of the bump. */
    private static final double JUMPING_STEP = 5;

    /** So does the gamma of a kink. Delta has the same step, so that they share their bumps. */
    private static final double SPOT_STEP = 3;

    private static final double PATHWISE_STEP = 1e-3;
    private static final double LIKELIHOOD_STEP = 4e-3;

    /** Steps in time, as fractions of the time to the first date. */
    private static final double SMOOTH_TIME_STEP = 1e-4;

    private static final double BUMPED_TIME_STEP = 0.08;

    /** The outer step of an exercisable product's gamma. */
    private static final double EXERCISE_GAMMA_STEP = 2;

    private final Scenario scenario;
    private final Plan plan;
    private final GreekMethod asked;
    private final boolean payoffJumps;
    private final Horizon horizon;

    /** Whether the slopes on the paths are known to show the whole of each first derivative. */
    private final boolean slopesSuffice;

    /** {@code isSteep} is asked only if a method that was wanted needs the answer. */
    MethodChoice(Scenario scenario, Plan plan, GreekMethod asked, BooleanSupplier isSteep) {
        this.scenario = scenario;
        this.plan = plan;
        this.asked = asked;
        Valuation valuation = plan.valuation();
        payoffJumps = !exercises()
                && (valuation.program().jumps()
                        || (fences().anyMatch(fence -> fence.dates().isPresent())
                                && !valuation.simulator().steers()));
        horizon = horizon(scenario, valuation);
        requireValid();
        boolean insists = asked == GreekMethod.PATHWISE || wanted() == GreekMethod.ADJOINT;
        slopesSuffice = !payoffJumps && (!mayBeSteep() || (insists && !exercises() && !isSteep.getAsBoolean()));
    }

    static Horizon horizon(Scenario scenario, Valuation valuation) {
        Schedule dates = valuation.simulator().grid().dates();
        boolean jumpsEarly = valuation.program().jumps() && !(scenario.product() instanceof Exercisable);
        return new Horizon(
                jumpsEarly && dates.size() > 0 ? dates.get(0) : smoothingTime(dates),
                scenario.product().expiry(),
                RateModel.reach(valuation.observables()));
    }

    Horizon horizon() {
        return horizon;
    }

    private boolean hasDensity() {
        return LikelihoodRatio.hasDensity(plan.valuation().simulator());
    }

    /** A user's formula can be as steep as a jump. So can a chance of survival or of exercise, if its variance can vanish. */
    private boolean mayBeSteep() {
        return scenario.product() instanceof FormulaProduct
                || scenario.model() instanceof Sde
                || plan.treatments().get(0).isConditional()
                || (fences().findAny().isPresent() && !hasDensity());
    }

    private void requireValid() {
        boolean weighted = plan.settings().reduction().importance() == VarianceReduction.Importance.SHIFT;
        if ((asked == GreekMethod.PATHWISE || asked == GreekMethod.ADJOINT) && payoffJumps) {
            throw refusal("the payoff jumps, and the derivative on a path misses what the jump contributes");
        }
        if (asked == GreekMethod.LIKELIHOOD_RATIO && !hasDensity()) {
            throw refusal(
                    "it needs a black_scholes model with positive volatilities, a correlation of full rank and a date to come");
        }
        if (asked == GreekMethod.ADJOINT && (!Adjoint.supports(plan.valuation()) || weighted || exercises())) {
            throw refusal(
                    "it needs a black_scholes model with positive volatilities and a correlation of full rank, a product that reads prices on dates, no early exercise and no shift");
        }
    }

    private InvalidInputException refusal(String reason) {
        return new InvalidInputException(
                "greeks is " + asked.name().toLowerCase(Locale.ROOT) + ", but " + reason + ". Use greeks=auto");
    }

    /** The method for one Greek. Where the one asked for cannot give that Greek, it is a bump. */
    GreekMethod of(Derivative derivative) {
        GreekMethod method = wanted();
        if (method == GreekMethod.LIKELIHOOD_RATIO) {
            return method;
        }
        if (!slopesSuffice || !derivative.isFirstOrder() || smoothness(derivative) != Smoothness.SMOOTH) {
            return GreekMethod.BUMP;
        }
        // A formula may depend on the time directly, which the sweep does not follow.
        return method == GreekMethod.ADJOINT
                        && derivative.factor().isEmpty()
                        && scenario.product() instanceof FormulaProduct
                ? GreekMethod.PATHWISE
                : method;
    }

    private GreekMethod wanted() {
        if (asked != GreekMethod.AUTO) {
            return asked;
        }
        if (payoffJumps) {
            return hasDensity() ? GreekMethod.LIKELIHOOD_RATIO : GreekMethod.BUMP;
        }
        boolean unaided =
                plan.tilt().isNone() && plan.treatments().get(0).betas().isEmpty();
        return scenario.model().assets() > 1 && unaided && !exercises() && Adjoint.supports(plan.valuation())
                ? GreekMethod.ADJOINT
                : GreekMethod.PATHWISE;
    }

    private Smoothness smoothness(Derivative derivative) {
        return derivative.is(RiskFactor.Kind.KEY)
                ? Smoothness.JUMPS
                : scenario.model()
                        .smoothness(derivative.factor().map(RiskFactor::name).orElse(derivative.name()));
    }

    /** The first bump to try for a Greek that is not found by the adjoint. */
    Bump bump(Derivative derivative) {
        GreekMethod method = of(derivative);
        boolean keepsExercise =
                exercises() && wanted() == GreekMethod.PATHWISE && smoothness(derivative) != Smoothness.JUMPS;
        if (keepsExercise && !derivative.isFirstOrder()) {
            double inner = smoothness(derivative) == Smoothness.SMOOTH ? PATHWISE_STEP : 0.25;
            return new Bump(
                    derivative,
                    Stencil.NARROW,
                    EXERCISE_GAMMA_STEP * derivative.factor().orElseThrow().step(),
                    inner * derivative.second().orElseThrow().step(),
                    true);
        }
        boolean jumps = payoffJumps || (exercises() && !keepsExercise);
        Stencil stencil = method != GreekMethod.BUMP
                ? Stencil.NARROW.unchecked()
                : derivative.is(RiskFactor.Kind.BUCKET) ? Stencil.NARROW : Stencil.WIDE;
        return new Bump(
                derivative,
                stencil,
                step(method, derivative.factor(), jumps),
                step(method, derivative.second(), jumps),
                keepsExercise);
    }

    /** The step for an input, or for time if there is none. */
    double step(GreekMethod method, Optional<RiskFactor> factor, boolean jumps) {
        if (factor.isEmpty()) {
            return firstTime()
                    * (method == GreekMethod.BUMP ? BUMPED_TIME_STEP * (jumps ? 1 : 0.125) : SMOOTH_TIME_STEP);
        }
        double step = factor.get().step() * (factor.get().kind() == RiskFactor.Kind.SPOT ? roomBesideFences() : 1);
        return step
                * switch (method) {
                    case BUMP -> jumps ? JUMPING_STEP : factor.get().kind() == RiskFactor.Kind.SPOT ? SPOT_STEP : 1;
                    case LIKELIHOOD_RATIO -> LIKELIHOOD_STEP;
                    default -> PATHWISE_STEP;
                };
    }

    /** How much time can pass before something happens. */
    private double firstTime() {
        if (scenario.product().hasFloatingDates()) {
            return horizon.years();
        }
        return DoubleStream.concat(
                        Arrays.stream(
                                plan.valuation().simulator().grid().dates().toArray()),
                        plan.valuation().observables().stream()
                                .mapToDouble(each -> each.time() > 0 ? each.time() : RateModel.reach(List.of(each))))
                .filter(time -> time > 0)
                .min()
                .orElse(horizon.years());
    }

    /** Near a barrier with dates, the price curves on the scale of the distance to it, or of the dispersion by the first. */
    private double roomBesideFences() {
        double usual = scenario.model().dispersion(horizon.smoothingTime());
        if (!(scenario.model() instanceof AssetModel model) || usual == 0) {
            return 1;
        }
        return fences().filter(fence -> fence.dates().isPresent())
                .mapToDouble(fence -> {
                    double distance = Math.abs(fence.level() - model.market().spot()) / model.priceScale();
                    return Math.max(
                                    distance,
                                    model.dispersion(fence.dates().orElseThrow().get(0)))
                            / usual;
                })
                .map(room -> Math.max(1e-3, room))
                .reduce(1, Math::min);
    }

    private Stream<Fence> fences() {
        return plan.valuation().observables().stream()
                .filter(Observable.Survival.class::isInstance)
                .map(survival -> ((Observable.Survival) survival).fence())
                .distinct();
    }

    private boolean exercises() {
        return scenario.product() instanceof Exercisable;
    }

    /** The time at which a Brownian motion has the variance of its own average over the dates. */
    private static double smoothingTime(Schedule dates) {
        double time = 0;
        for (int i = 0; i < dates.size(); i++) {
            double remaining = (double) (dates.size() - i) / dates.size();
            time += (dates.get(i) - (i == 0 ? 0 : dates.get(i - 1))) * remaining * remaining;
        }
        return time;
    }
}
