package org.montecell.product.rate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.market.Schedule;
import org.montecell.numerics.formula.Amount;
import org.montecell.path.Today;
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

    @Override
    public Amount intrinsic(int date, Ledger ledger) {
        return first.swapValue(date, date, ledger);
    }

    @Override
    public Optional<Amount> deferred(int date, Ledger ledger) {
        return Optional.of(first.swapValue(date, date + 1, ledger));
    }

    @Override
    public Amount surprise(int date, Ledger ledger) {
        Schedule resets = first.periods().dates();
        return ledger.paid(intrinsic(date + 1, ledger), resets.get(date + 1))
                .minus(ledger.paid(first.swapValue(date, date + 1, ledger), resets.get(date)));
    }

    /** The shape of the curve: how far the rate just fixed, and the next one, are above the swap rate after them. */
    @Override
    public List<Amount> features(int date, Ledger ledger) {
        int count = first.periods().count();
        return IntStream.of(date, date + 1)
                .mapToObj(period -> period + 1 < count
                        ? rate(date, period, period + 1, ledger).minus(rate(date, period + 1, count, ledger))
                        : ledger.constant(0))
                .toList();
    }

    /** The rate just fixed and the swap rate over the later periods (Jäckel, section 12.6). */
    @Override
    public List<Amount> boundaryAxes(int date, Ledger ledger) {
        int count = first.periods().count();
        return List.of(rate(date, date, date + 1, ledger), rate(date, Math.min(date + 1, count - 1), count, ledger));
    }

    /** The par rate on a date over the periods from one up to another, whatever their notionals. */
    private Amount rate(int date, int from, int to, Ledger ledger) {
        Periods level = first.periods().withUnitNotionals();
        double time = level.dates().get(date);
        return level.floatingLeg(time, from, to, ledger).over(level.annuity(time, from, to, ledger));
    }

    @Override
    public double expiry() {
        return exercises().last();
    }

    @Override
    public BermudanSwaption fixedAt(Today today) {
        return new BermudanSwaption(first.fixedAt(today));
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
