package org.montecell.finance.product;

import java.util.List;
import java.util.Optional;
import org.montecell.finance.market.Schedule;
import org.montecell.math.expression.Expression;

/** The right to exercise once, on any of several dates. Dates are given by their index. */
public interface EarlyExercise {
    /** When it may be exercised. There is at least one date. */
    Schedule exercises();

    /** What exercise pays on a date, not deflated. It may be negative, and is then not done. */
    Expression intrinsic(int date, PayoffBuilder builder);

    /** The payments that follow from exercise on a date. */
    default List<CashFlow> cashFlowsOnExercise(int date, PayoffBuilder builder) {
        return List.of(CashFlow.at(exercises().get(date), intrinsic(date, builder)));
    }

    /** The value on a date, not the last, of a promise to exercise on the next. Waiting is worth at least this. */
    default Optional<Expression> deferred(int date, PayoffBuilder builder) {
        return Optional.empty();
    }

    /** About how far the deflated intrinsic value on the next date misses its expectation. Its mean must be exactly 0. */
    Expression surprise(int date, PayoffBuilder builder);

    /** What the decision depends on besides the intrinsic value, the most important first. */
    List<Expression> features(int date, PayoffBuilder builder);

    /** The one or two quantities in whose plane a parametric boundary is drawn. */
    List<Expression> boundaryAxes(int date, PayoffBuilder builder);

    /**
     * Whether its dates stand for exercise at any time, so that its gamma jumps at the exercise boundary. Exercise must
     * then always pay the same function of the price as on the first date.
     */
    default boolean isContinuous() {
        return false;
    }

    /** Positive where exercise could be right: it pays something, and more than a promise to exercise next time. */
    default Expression edge(int date, PayoffBuilder builder) {
        Expression intrinsic = intrinsic(date, builder);
        // With no carry the two are equal, and rounding must not decide.
        return deferred(date, builder)
                .map(later -> intrinsic.min(intrinsic.times(1 - 1e-11).minus(later)))
                .orElse(intrinsic);
    }
}
