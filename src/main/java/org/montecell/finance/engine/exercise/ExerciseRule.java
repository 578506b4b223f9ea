package org.montecell.finance.engine.exercise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.math.expression.Expression;

/** When to exercise. It is learnt on paths of its own, so the price that it gives is a lower bound. */
public interface ExerciseRule {
    /** Exercises as soon as that could be right. It reads all that a learnt rule may, and so serves to check limits. */
    ExerciseRule UNTRAINED = (product, date, builder) -> {
        product.features(date, builder);
        return product.edge(date, builder).step();
    };

    /** 1 on the paths that exercise on the date of this index, which is not the last, and 0 on the others. */
    Expression exercises(EarlyExercise product, int date, PayoffBuilder builder);

    /**
     * What the rule makes of each date.
     *
     * @param payment the intrinsic value if positive, deflated
     * @param exercised 1 where the rule exercises, if it has not before
     * @param value the deflated payment that the rule gives from this date on
     */
    record Decision(Expression payment, Expression exercised, Expression value) {}

    /** A decision for each date, in order. The first one's value is the product's. */
    default List<Decision> apply(EarlyExercise product, PayoffBuilder builder) {
        Schedule dates = product.exercises();
        Deque<Decision> decisions = new ArrayDeque<>();
        for (int date = dates.size() - 1; date >= 0; date--) {
            Expression payment = builder.paid(product.intrinsic(date, builder).positivePart(), dates.get(date));
            Expression exercised = decisions.isEmpty() ? builder.constant(1) : exercises(product, date, builder);
            decisions.addFirst(new Decision(
                    payment,
                    exercised,
                    decisions.isEmpty()
                            ? payment
                            : exercised.choose(payment, decisions.getFirst().value())));
        }
        return List.copyOf(decisions);
    }

    /** The index of the date on which each path is exercised, or the number of dates if it never is. */
    default Expression stoppingDate(EarlyExercise product, PayoffBuilder builder) {
        int last = product.exercises().size() - 1;
        Expression stop = builder.constant(last + 1)
                .minus(product.intrinsic(last, builder).step());
        for (int date = last - 1; date >= 0; date--) {
            // In place of a selection, which cannot be vectorised.
            stop = stop.min(
                    exercises(product, date, builder).times(date - last - 1).plus(last + 1));
        }
        return stop;
    }
}
