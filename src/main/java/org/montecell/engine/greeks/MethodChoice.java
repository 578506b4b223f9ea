package org.montecell.engine.greeks;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.montecell.engine.Plan;
import org.montecell.engine.VarianceReduction;
import org.montecell.engine.sampling.Valuation;
import org.montecell.market.Schedule;
import org.montecell.model.Horizon;
import org.montecell.model.RiskFactor;
import org.montecell.model.asset.AssetModel;
import org.montecell.model.rate.RateModel;
import org.montecell.numerics.InvalidInputException;
import org.montecell.path.Fence;
import org.montecell.path.Observable;
import org.montecell.product.Exercisable;
import org.montecell.product.FormulaProduct;

/** Chooses, for each Greek, a method that is valid for the model and the product, and the size of its step. */
final class MethodChoice {
    /** Steps as fractions of a model's own bump. A payoff that jumps needs more paths within reach of the bump. */
    private static final double JUMPING_STEP = 3;

    private static final double PATHWISE_STEP = 1e-3;
    private static final double LIKELIHOOD_STEP = 4e-3;

    /** Steps in time, as fractions of the time to the first date. */
    private static final double SMOOTH_TIME_STEP = 1e-4;

    private static final double BUMPED_TIME_STEP = 0.04;

    private final Scenario scenario;
    private final Plan plan;
    private final GreekMethod asked;
    private final boolean payoffJumps;
    private final Horizon horizon;

    MethodChoice(Scenario scenario, Plan plan, GreekMethod asked) {
        this.scenario = scenario;
        this.plan = plan;
        this.asked = asked;
        Valuation valuation = plan.valuation();
        payoffJumps = valuation.program().jumps()
                || (fences().anyMatch(fence -> fence.dates().isPresent())
                        && !valuation.simulator().steers());
        Schedule dates = valuation.simulator().grid().dates();
        boolean jumpsEarly = valuation.program().jumps() && !exercises();
        horizon = new Horizon(
                jumpsEarly && dates.size() > 0 ? dates.get(0) : smoothingTime(dates),
                scenario.product().expiry(),
                RateModel.reach(valuation.observables()));
        requireValid();
    }

    Horizon horizon() {
        return horizon;
    }

    private void requireValid() {
        boolean weighted = plan.settings().reduction().importance() == VarianceReduction.Importance.SHIFT;
        if ((asked == GreekMethod.PATHWISE || asked == GreekMethod.ADJOINT) && payoffJumps) {
            throw refusal("the payoff jumps, and the derivative on a path misses what the jump contributes");
        }
        if (asked == GreekMethod.LIKELIHOOD_RATIO && !LikelihoodRatio.hasDensity(plan.valuation())) {
            throw refusal(
                    "it needs a black_scholes model with positive volatilities, a correlation of full rank and a date to come");
        }
        if (asked == GreekMethod.ADJOINT && (!Adjoint.supports(plan.valuation()) || weighted)) {
            throw refusal(
                    "it needs a black_scholes model with positive volatilities and a correlation of full rank, a product that reads prices on dates, and no shift");
        }
    }

    private InvalidInputException refusal(String reason) {
        return new InvalidInputException(
                "greeks is " + asked.name().toLowerCase(Locale.ROOT) + ", but " + reason + ". Use greeks=auto");
    }

    /** The method for one Greek. Where the one asked for cannot give that Greek, it is a bump. */
    GreekMethod of(Derivative derivative) {
        boolean smooth = !payoffJumps
                && derivative.isFirstOrder()
                && !derivative.is(RiskFactor.Kind.KEY)
                && scenario.model().isSmoothIn(derivative.name());
        GreekMethod method = asked == GreekMethod.AUTO ? preferred() : asked;
        return switch (method) {
            case LIKELIHOOD_RATIO -> method;
            case PATHWISE -> smooth ? method : GreekMethod.BUMP;
            // A formula may depend on the time directly, which the sweep does not follow.
            case ADJOINT ->
                !smooth
                        ? GreekMethod.BUMP
                        : derivative.factor().isEmpty() && scenario.product() instanceof FormulaProduct
                                ? GreekMethod.PATHWISE
                                : method;
            default -> GreekMethod.BUMP;
        };
    }

    private GreekMethod preferred() {
        if (payoffJumps) {
            return !exercises() && LikelihoodRatio.hasDensity(plan.valuation())
                    ? GreekMethod.LIKELIHOOD_RATIO
                    : GreekMethod.BUMP;
        }
        boolean unaided =
                plan.tilt().isNone() && plan.treatments().get(0).betas().isEmpty();
        return scenario.model().assets() > 1 && unaided && Adjoint.supports(plan.valuation())
                ? GreekMethod.ADJOINT
                : GreekMethod.PATHWISE;
    }

    /** The step for an input, or for time if there is none. */
    double step(GreekMethod method, Optional<RiskFactor> factor) {
        if (factor.isEmpty()) {
            Schedule dates = plan.valuation().simulator().grid().dates();
            double first = dates.size() > 0 && !scenario.product().hasFloatingDates() ? dates.get(0) : horizon.years();
            return first
                    * (method == GreekMethod.BUMP ? BUMPED_TIME_STEP * (payoffJumps ? 1 : 0.25) : SMOOTH_TIME_STEP);
        }
        double step = factor.get().step() * (factor.get().kind() == RiskFactor.Kind.SPOT ? roomBesideFences() : 1);
        return step
                * switch (method) {
                    case BUMP -> payoffJumps ? JUMPING_STEP : 1;
                    case LIKELIHOOD_RATIO -> LIKELIHOOD_STEP;
                    default -> PATHWISE_STEP;
                };
    }

    /** Near a barrier the price curves on the scale of the distance to it, or of the dispersion by its first date. */
    private double roomBesideFences() {
        double usual = scenario.model().dispersion(horizon.smoothingTime());
        if (!(scenario.model() instanceof AssetModel model) || usual == 0) {
            return 1;
        }
        return fences().mapToDouble(fence -> {
                    double distance = Math.abs(fence.level() - model.market().spot()) / model.priceScale();
                    return Math.max(
                                    distance,
                                    model.dispersion(fence.dates()
                                            .map(dates -> dates.get(0))
                                            .orElse(0.0)))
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
