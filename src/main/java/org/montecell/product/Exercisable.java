package org.montecell.product;

import java.util.List;
import java.util.Optional;
import org.montecell.market.Schedule;
import org.montecell.numerics.formula.Amount;

/** A product that its holder may exercise once, on any of several dates. Dates are given by their index. */
public interface Exercisable extends Product {
    /** When it may be exercised. There is at least one date. */
    Schedule exercises();

    /** What exercise pays on a date, not deflated. It may be negative, and is then not done. */
    Amount intrinsic(int date, Ledger ledger);

    /** The value on a date, not the last, of a promise to exercise on the next. Waiting is worth at least this. */
    default Optional<Amount> deferred(int date, Ledger ledger) {
        return Optional.empty();
    }

    /** About how far the deflated intrinsic value on the next date misses its expectation. Its mean must be exactly 0. */
    Amount surprise(int date, Ledger ledger);

    /** What the decision depends on besides the intrinsic value, the most important first. */
    List<Amount> features(int date, Ledger ledger);

    /** The one or two quantities in whose plane a parametric boundary is drawn. */
    List<Amount> boundaryAxes(int date, Ledger ledger);

    /** Whether its dates stand for exercise at any time, so that its gamma jumps at the exercise boundary. */
    default boolean isContinuous() {
        return false;
    }

    /** Positive where exercise could be right: it pays something, and more than a promise to exercise next time. */
    default Amount edge(int date, Ledger ledger) {
        Amount intrinsic = intrinsic(date, ledger);
        // With no carry the two are equal, and rounding must not decide.
        return deferred(date, ledger)
                .map(later -> intrinsic.min(intrinsic.times(1 - 1e-11).minus(later)))
                .orElse(intrinsic);
    }

    @Override
    default Amount presentValue(Ledger ledger) {
        return ledger.paid(
                intrinsic(exercises().size() - 1, ledger).positivePart(),
                exercises().last());
    }
}
