package org.montecell.product;

import java.util.List;
import org.montecell.market.Schedule;
import org.montecell.numerics.formula.Amount;

/** A product that its holder may exercise once, on any of several dates. */
public interface Exercisable extends Product {
    /**
     * One chance to exercise.
     *
     * @param intrinsic what exercise is worth at that time, not deflated; it is not done unless this is positive
     * @param features the few quantities on which the decision depends, the most important first
     */
    record Chance(double time, Amount intrinsic, List<Amount> features) {
        public Chance {
            features = List.copyOf(features);
        }
    }

    /** When it may be exercised. There is at least one date. */
    Schedule exercises();

    Chance chance(double time, Ledger ledger);

    @Override
    default Amount presentValue(Ledger ledger) {
        double last = exercises().last();
        return ledger.paid(chance(last, ledger).intrinsic().positivePart(), last);
    }
}
