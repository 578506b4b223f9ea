package org.montecell.engine.exercise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.montecell.market.Schedule;
import org.montecell.numerics.formula.Amount;
import org.montecell.product.Exercisable;
import org.montecell.product.Ledger;

/** When to exercise. It is learnt on paths of its own, so the price that it gives is a lower bound. */
public interface ExerciseRule {
    /** 1 on the paths that exercise at this chance, the one of this index, and 0 on the others. */
    Amount exercises(int index, Exercisable.Chance chance);

    /**
     * What the rule makes of each chance.
     *
     * @param payment the intrinsic value if positive, deflated
     * @param exercised 1 where the rule exercises, if it has not before
     * @param value the deflated payment that the rule gives from this chance on
     */
    record Decision(Amount payment, Amount exercised, Amount value) {}

    /** A decision for each chance, in order. The first one's value is the product's. */
    default List<Decision> apply(Exercisable product, Ledger ledger) {
        Schedule dates = product.exercises();
        Deque<Decision> decisions = new ArrayDeque<>();
        for (int index = dates.size() - 1; index >= 0; index--) {
            Exercisable.Chance chance = product.chance(dates.get(index), ledger);
            Amount payment = ledger.paid(chance.intrinsic().positivePart(), chance.time());
            Amount exercised = decisions.isEmpty() ? ledger.constant(1) : exercises(index, chance);
            decisions.addFirst(new Decision(
                    payment,
                    exercised,
                    decisions.isEmpty()
                            ? payment
                            : exercised.choose(payment, decisions.getFirst().value())));
        }
        return List.copyOf(decisions);
    }
}
