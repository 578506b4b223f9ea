package org.montecell.product.rate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.montecell.market.Schedule;
import org.montecell.product.Exercisable;
import org.montecell.product.Ledger;

/** The right to enter what is left of the swap at any of its resets. */
public record BermudanSwaption(Swaption first) implements Exercisable {
    @Override
    public Schedule exercises() {
        return Schedule.of(
                "exercises",
                Arrays.copyOf(first.periods().dates().toArray(), first.periods().count()));
    }

    /** The features are the rate just fixed and the swap rate over the later periods (Jäckel, section 12.6). */
    @Override
    public Chance chance(double time, Ledger ledger) {
        Periods level = new Periods(
                first.periods().dates(),
                first.periods().tenor(),
                Collections.nCopies(first.periods().count(), 1.0));
        int period = level.dates().countUpTo(time) - 1;
        int later = Math.min(period + 1, level.count() - 1);
        return new Chance(
                time,
                first.swapValue(period, ledger),
                List.of(
                        level.floatingLeg(time, period, period + 1, ledger)
                                .over(level.annuity(time, period, period + 1, ledger)),
                        level.floatingLeg(time, later, level.count(), ledger)
                                .over(level.annuity(time, later, level.count(), ledger))));
    }

    @Override
    public double expiry() {
        return exercises().last();
    }

    @Override
    public BermudanSwaption aged(double years) {
        return new BermudanSwaption(first.aged(years));
    }

    @Override
    public boolean isBounded() {
        return true;
    }
}
