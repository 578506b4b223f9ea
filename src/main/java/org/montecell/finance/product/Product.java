package org.montecell.finance.product;

import java.util.Optional;
import java.util.function.Function;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.math.expression.Expression;

/** A contract on a notional of 1. Immutable, valid once constructed, and unaware of any model. */
public interface Product {
    /** Its payments on a path, deflated to today. An {@link Exercisable} product gives those of holding it to the end. */
    Expression presentValue(PayoffBuilder builder);

    /** The time of the last payment, in years. */
    double expiry();

    /** The same contract {@code years} later, which is before its first future date. */
    Product aged(double years);

    /** The same contract with today's fixings written in, so that they stay as they are when the model is bumped. */
    default Product fixedAt(Today today) {
        return this;
    }

    /** The same contract, with any dates that only stand for continuous time laid on the times at which a model's curves break. */
    default Product alignedTo(Schedule breaks) {
        return this;
    }

    /** A level at which its value, as a function of today's spot, is not smooth. No bump may cross it. */
    default Optional<BarrierLevel> spotLimit() {
        return Optional.empty();
    }

    /** Whether its dates only approximate continuous time, and so shrink with the expiry as it ages. */
    default boolean hasFloatingDates() {
        return false;
    }

    /** Whether the payoff has a ceiling, so that paths too rare to be drawn cannot carry much of its value. */
    boolean isBounded();

    /** Its expected present value given a {@link Observable.ConditionalForward} and its variance, if it has a formula. */
    default Optional<Function<PayoffBuilder, Expression>> conditionalValue() {
        return Optional.empty();
    }
}
