package org.montecell.finance.engine.greeks;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.montecarlo.SimulationPlan;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.finance.path.Observable;
import org.montecell.finance.product.PayoffShape;
import org.montecell.math.check.InvalidInputException;

/** Chooses, for each Greek, a method that is valid for the model and the product. */
final class MethodChoice {
    private final Scenario scenario;
    private final SimulationPlan plan;
    private final GreekMethod asked;
    private final boolean payoffJumps;
    private final Horizon horizon;

    /** Whether the slopes on the paths are known to show the whole of each first derivative. */
    private final boolean slopesSuffice;

    /** {@code isSteep} is asked only if a method that was wanted needs the answer. */
    MethodChoice(Scenario scenario, SimulationPlan plan, GreekMethod asked, BooleanSupplier isSteep) {
        this.scenario = scenario;
        this.plan = plan;
        this.asked = asked;
        Valuation valuation = plan.valuation();
        payoffJumps = !exercises()
                && (valuation.program().jumps()
                        || (barrierLevels()
                                        .anyMatch(barrierLevel ->
                                                barrierLevel.dates().isPresent())
                                && !valuation.simulator().steers()));
        horizon = horizon(scenario, valuation);
        requireValid();
        boolean insists = asked == GreekMethod.PATHWISE || wanted() == GreekMethod.ADJOINT;
        slopesSuffice = !payoffJumps && (!mayBeSteep() || (insists && !exercises() && !isSteep.getAsBoolean()));
    }

    static Horizon horizon(Scenario scenario, Valuation valuation) {
        Schedule dates = valuation.simulator().grid().dates();
        boolean jumpsEarly = valuation.program().jumps()
                && scenario.product().earlyExercise().isEmpty();
        return new Horizon(
                jumpsEarly && dates.size() > 0 ? dates.get(0) : smoothingTime(dates),
                scenario.product().expiry(),
                scenario.product().accruals().stream()
                        .mapToDouble(AccrualPeriod::end)
                        .reduce(Observable.reach(valuation.observables()), Math::max));
    }

    Horizon horizon() {
        return horizon;
    }

    private boolean hasDensity() {
        return LikelihoodRatio.hasDensity(plan.valuation().simulator());
    }

    private boolean isOfUnknownShape() {
        return scenario.product().shape() == PayoffShape.UNKNOWN;
    }

    /** A user's formula can be as steep as a jump. So can a chance of survival or of exercise, if its variance can vanish. */
    private boolean mayBeSteep() {
        return isOfUnknownShape()
                || scenario.model().smoothness(new RiskFactor.Spot(0)) == Smoothness.STEEP
                || plan.estimators().get(0).isConditional()
                || (barrierLevels().findAny().isPresent() && !hasDensity());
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
        if (!slopesSuffice
                || !derivative.isFirstOrder()
                || !smoothness(derivative).isContinuous()) {
            return GreekMethod.BUMP;
        }
        // A formula may depend on the time directly, which the sweep does not follow.
        return method == GreekMethod.ADJOINT && derivative.isInTime() && isOfUnknownShape()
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
                plan.weighting().isNone() && plan.estimators().get(0).betas().isEmpty();
        return scenario.model().assets() > 1 && unaided && !exercises() && Adjoint.supports(plan.valuation())
                ? GreekMethod.ADJOINT
                : GreekMethod.PATHWISE;
    }

    Smoothness smoothness(Derivative derivative) {
        return derivative.isInParameter()
                ? Smoothness.JUMPS
                : scenario.model().smoothness(derivative.input().factor());
    }

    /** Whether a bump can make the value of a path jump, so that a few paths may carry all of the Greek. */
    boolean valuesJump(Derivative derivative) {
        return payoffJumps || (exercises() && !keepsExercise(derivative, true));
    }

    /** Whether the value may be steep enough, or the paths may jump rarely enough, for no path to show the Greek. */
    boolean mayHideEvents(Derivative derivative) {
        return of(derivative) == GreekMethod.BUMP
                && (payoffJumps || isOfUnknownShape() || derivative.is(RiskFactor.Kind.INTENSITY));
    }

    /**
     * Whether each path keeps its date of exercise. A path that jumps slightly then loses a little either way, which
     * cancels only in a central difference.
     */
    boolean keepsExercise(Derivative derivative, boolean isCentral) {
        Smoothness smoothness = smoothness(derivative);
        return exercises()
                && wanted() == GreekMethod.PATHWISE
                && (smoothness.isContinuous() || (smoothness == Smoothness.SLIGHT_JUMPS && isCentral));
    }

    Stream<BarrierLevel> barrierLevels() {
        return Observable.barrierLevels(plan.valuation().observables());
    }

    boolean exercises() {
        return scenario.product().earlyExercise().isPresent();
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
