package org.montecell.finance.engine.greeks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;

/** Sizes the bumps for each Greek, from the model's own, which move the paths by a twentieth of their spread. */
final class BumpSizes {
    /** Steps as multiples of the model's bump. A value that jumps needs more paths within reach. */
    private static final double JUMPING_STEP = 5;

    /** So does the gamma of a kink. Delta has the same step, so that they share their bumps. */
    private static final double SPOT_STEP = 3;

    /** With early exercise, the rule must have been learnt where the bumps reach. */
    private static final double EXERCISE_SPOT_STEP = 2;

    private static final double PATHWISE_STEP = 1e-3;
    private static final double LIKELIHOOD_STEP = 4e-3;

    /** A one-sided stencil is of lower order, and so has a shorter step. */
    private static final double ONE_SIDED_FRACTION = 0.5;

    /** Steps in time, as fractions of the time to the first date. */
    private static final double SMOOTH_TIME_STEP = 1e-4;

    private static final double KINKED_TIME_STEP = 0.01;
    private static final double JUMPING_TIME_STEP = 0.08;

    /** A date this close to a break, in years, is on it. */
    private static final double SAME_TIME = 1e-6;

    private final Scenario scenario;
    private final MethodChoice choice;

    /** The times that move as the product ages, in order. */
    private final double[] dates;

    BumpSizes(Scenario scenario, MethodChoice choice, Valuation valuation) {
        this.scenario = scenario;
        this.choice = choice;
        DoubleStream observed =
                valuation.observables().stream().flatMapToDouble(each -> DoubleStream.of(each.time(), each.reach()));
        dates = scenario.product().hasFloatingDates()
                ? new double[] {choice.horizon().years()}
                : DoubleStream.concat(
                                Arrays.stream(
                                        valuation.simulator().grid().dates().toArray()),
                                observed)
                        .filter(time -> time > 0)
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /** The bumps to try in turn: the best, and then those for an input at the edge of its range or hemmed in on both sides. */
    List<Bump> alternatives(Derivative derivative) {
        if (derivative.isInTime()) {
            return inTime(derivative);
        }
        Bump central = bump(derivative, true, 1);
        double fraction = central.stencil().equals(Stencil.WIDE) ? ONE_SIDED_FRACTION : 1;
        return List.of(
                central,
                bump(derivative, false, fraction),
                bump(derivative, false, -fraction),
                central.scaled(0.1),
                central.scaled(0.01),
                central.scaled(0.001));
    }

    private Bump bump(Derivative derivative, boolean isCentral, double scale) {
        Shift<Model> factor = derivative.input();
        if (!derivative.isFirstOrder() && choice.keepsExercise(derivative, true)) {
            double inner = choice.smoothness(derivative).isContinuous() ? PATHWISE_STEP : 0.25;
            return new Bump(
                    derivative,
                    isCentral ? Stencil.NARROW : Stencil.oneSided(1),
                    scale * EXERCISE_SPOT_STEP * factor.step(),
                    scale * inner * derivative.second().orElseThrow().step(),
                    true);
        }
        boolean keepsExercise = choice.keepsExercise(derivative, isCentral);
        return new Bump(
                derivative,
                stencil(derivative, isCentral),
                scale * step(derivative, factor, keepsExercise),
                scale * step(derivative, derivative.second().orElse(factor), keepsExercise),
                keepsExercise);
    }

    private Stencil stencil(Derivative derivative, boolean isCentral) {
        boolean isWide = choice.of(derivative) == GreekMethod.BUMP;
        Stencil stencil = !isCentral
                ? Stencil.oneSided(derivative.isFirstOrder() ? 1 : 2)
                : isWide && !derivative.is(RiskFactor.Kind.BUCKET) ? Stencil.WIDE : Stencil.NARROW;
        return isWide ? stencil : stencil.unchecked();
    }

    private double step(Derivative derivative, Shift<Model> input, boolean keepsExercise) {
        boolean isSpot = input.factor() instanceof RiskFactor.Spot;
        double step = input.step() * (isSpot ? roomBesideBarriers(input) : 1);
        if (choice.of(derivative) != GreekMethod.BUMP) {
            return step * (choice.of(derivative) == GreekMethod.LIKELIHOOD_RATIO ? LIKELIHOOD_STEP : PATHWISE_STEP);
        }
        if (choice.exercises() && !keepsExercise) {
            // The rule knows only where its training paths went, which on a close first date is not far.
            double spread =
                    Math.min(1, Math.sqrt(24 * firstTime() / choice.horizon().years()));
            return step
                    * (isSpot && scenario.product().hasFloatingDates() ? EXERCISE_SPOT_STEP : JUMPING_STEP * spread);
        }
        return step * (choice.valuesJump(derivative) ? JUMPING_STEP : isSpot ? SPOT_STEP : 1);
    }

    /** A wide step is central where no break lies within its reach. Otherwise time only passes, and stops short of the next. */
    private List<Bump> inTime(Derivative theta) {
        if (choice.of(theta) != GreekMethod.BUMP) {
            return List.of(
                    new Bump(theta, stencil(theta, false), smoothTimeStep(), 0, choice.keepsExercise(theta, false)));
        }
        double usual =
                firstTime() * (choice.valuesJump(theta) || choice.exercises() ? JUMPING_TIME_STEP : KINKED_TIME_STEP);
        double forward = Math.min(usual, roomInTime(-1) / 4);
        double both = Math.min(forward, roomInTime(1) / 4);
        Bump oneSided = new Bump(theta, stencil(theta, false), forward, 0, choice.keepsExercise(theta, false));
        return both < forward / 3
                ? List.of(oneSided)
                : List.of(
                        new Bump(theta, Stencil.WIDE, both, 0, choice.keepsExercise(theta, true)),
                        oneSided,
                        oneSided.scaled(0.01));
    }

    double smoothTimeStep() {
        return Math.min(SMOOTH_TIME_STEP * firstTime(), roomInTime(-1) / 4);
    }

    private double firstTime() {
        return dates.length > 0 ? dates[0] : choice.horizon().years();
    }

    /** How far every date can move, later for 1 and earlier for -1, before one meets a break. A date on a break may move earlier. */
    private double roomInTime(int direction) {
        Schedule breaks = scenario.model().breakTimes();
        double room = Double.POSITIVE_INFINITY;
        for (double date : dates) {
            int nearest = breaks.countUpTo(date - SAME_TIME) - (direction > 0 ? 0 : 1);
            room = nearest >= 0 && nearest < breaks.size()
                    ? Math.min(room, Math.abs(breaks.get(nearest) - date))
                    : room;
        }
        return room;
    }

    /** Near a barrier with dates, the price curves on the scale of the distance to it, or of the total volatility by the first. */
    private double roomBesideBarriers(Shift<Model> spot) {
        Model model = scenario.model();
        double usual = model.totalVolatility(choice.horizon().smoothingTime());
        if (model.markets().size() != 1 || usual == 0) {
            return 1;
        }
        double priceScale = spot.step() / model.logBump(choice.horizon());
        return choice.barrierLevels()
                .filter(barrierLevel -> barrierLevel.dates().isPresent())
                .mapToDouble(barrierLevel -> Math.max(
                        Math.abs(barrierLevel.level() - model.markets().get(0).spot()) / priceScale,
                        model.totalVolatility(barrierLevel.dates().orElseThrow().get(0))))
                .map(room -> Math.max(1e-3, room / usual))
                .reduce(1, Math::min);
    }
}
