package org.montecell.finance.engine.greeks;

import java.util.Optional;
import java.util.function.Function;
import org.montecell.finance.engine.exercise.RegressionRule;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** Applies moves to a scenario, and refuses one that takes the spot across a level where the price is not smooth. */
final class AllowedMoves implements Function<Move, Scenario> {
    private final Scenario base;
    private final Horizon horizon;

    /** Present if the product could be exercised at any moment, and is not exercised today. */
    private final Optional<RegressionRule> waiting;

    AllowedMoves(Scenario base, Horizon horizon, Optional<RegressionRule> rule) {
        this.base = base;
        this.horizon = horizon;
        waiting = rule.filter(
                        any -> base.exercise().isContinuous() && base.product().expiry() > 0)
                .filter(any -> !exercisesToday(any, base));
    }

    private static boolean exercisesToday(RegressionRule rule, Scenario scenario) {
        return scenario.valueToday(builder -> rule.exercises(scenario.exercise(), 0, builder)) != 0;
    }

    @Override
    public Scenario apply(Move move) {
        Scenario moved = move.applied(base, horizon);
        Optional<BarrierLevel> limit = base.product().spotLimit();
        if (limit.isPresent() && limit.get().clearance(moved.today().spot()) < 0) {
            throw new InvalidInputException(
                    "the spot would cross " + Decimals.exact(limit.get().level()));
        }
        if (waiting.isPresent()
                && moved.today().spot() != base.today().spot()
                && exercisesToday(waiting.get(), moved)) {
            throw new InvalidInputException("the spot would cross the exercise boundary");
        }
        return moved;
    }
}
